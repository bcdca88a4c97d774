# How the parser takes tokens. A symbol's first two bytes tell whether it is a given character.

reserve taken_line, 8                   # that of the token before the one that is up next

# if_next, if_kind: jump if the next token is this character, or of this kind. They do not take it.
macro if_next character, address { branch word[token], equal, character, address }
macro if_kind kind, address      { branch [token + SYMBOL_KIND], equal, kind, address }

# accept_or: takes the next token if it is this character, and otherwise jumps.
macro accept_or character, address {
    branch word[token], not_equal, character, address
    call advance
}

# expect: takes the next token, which must be the character in rdi.
expect:
    if_next rdi, advance
    push rdi                            # as a string of one character
    fail "expected %s but found %s", rsp, token

# new_name: takes a name that has no meaning yet, and returns its symbol.
new_name:
    require [token + SYMBOL_KIND], below_equal, CONSTANT, "expected a name but found %s", token
    require [token + SYMBOL_KIND], equal, UNDECLARED, "'%s' is declared twice", token
# advance: takes the next token, and returns its symbol. Every recursion passes through here.
advance:
    call check_nesting
    mov rax, [source_line]
    branch rax, equal, [taken_line], .take
    push rax
    call map_line
    pop [taken_line]
.take:
    call scan
    xchg token, rax
    ret

# follow: takes a keyword or an operator, and runs its routine with its symbol in `held`.
follow:
    push held
    call advance
    mov held, rax
    call [held + SYMBOL_VALUE]
    pop held
    ret

# list: [item {"," item}] end. The routine in rdi reads an item, and rsi holds the last character.
# Returns the number of items.
list:
    save 0, rsi, rdi
    if_next rsi, .end
.next:
    call [rsp]
    inc [rsp + 16]                      # the number
    accept_or ',', .end
    jmp .next
.end:
    restore rdi, rsi
    call expect
    pop rax
    ret
