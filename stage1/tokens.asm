# How the parser looks at tokens, and takes them.

reserve taken_line, 8                   # the line of the token before the one that is up next

# if_next: jumps if the next token is this one character. That is so if its symbol's first two
# bytes, read as one number, are the character and a zero.
macro if_next character, address {
    branch word[token], equal, character, address
}

# if_kind: jumps if the next token is of this kind.
macro if_kind kind, address {
    branch [token + SYMBOL_KIND], equal, kind, address
}

# accept_or: takes the next token if it is this character, and otherwise jumps.
macro accept_or character, address {
    branch word[token], not_equal, character, address
    call advance
}

# advance: takes the next token. Every recursion of the parser passes through here, so this is
# where the stack is checked.
#   Out:       rax = its symbol
#   Clobbers:  the scratch registers
advance:
    call check_nesting

    mov rax, [source_line]
    branch rax, equal, [taken_line], .take
    push rax
    call map_line                       # the code so far belongs to the line that is left now
    pop [taken_line]

.take:
    call scan
    xchg token, rax
    ret

# expect: takes the next token, which must be a given character.
#   In:        rdi = the character
#   Clobbers:  the scratch registers
expect:
    if_next rdi, advance

    push rdi                            # on the stack, it is a string of one character
    fail "expected %s but found %s", rsp, token

# new_name: takes a name that has no meaning yet.
#   Out:       rax = its symbol
#   Clobbers:  the scratch registers
new_name:
    require [token + SYMBOL_KIND], below_equal, LAST_NAME, "expected a name but found %s", token
    require [token + SYMBOL_KIND], equal, UNDECLARED, "'%s' is declared twice", token
    jmp advance

# follow: takes a keyword or an operator, and calls its routine. That finds the symbol in `held`,
# and may clobber that register, since it is restored here.
#   Clobbers:  the scratch registers
follow:
    push held
    call advance
    mov held, rax

    call [held + SYMBOL_VALUE]
    pop held
    ret

# list: [item {"," item}] closer
#   In:        rdi = the routine that reads an item, rsi = the closing character
#   Out:       rax = the number of items
#   Clobbers:  the scratch registers, and whatever the routine does
list:
    push 0
    push rsi
    push rdi
    if_next rsi, .end

.next:
    call [rsp + .ROUTINE]
    inc [rsp + .COUNT]
    accept_or ',', .end
    jmp .next

.end:
    invoke expect, [rsp + .CLOSER]
    mov rax, [rsp + .COUNT]
    add rsp, .FRAME_SIZE
    ret

# What it keeps on the stack, since lists nest.
.ROUTINE    = 0
.CLOSER     = 8
.COUNT      = 16
.FRAME_SIZE = 24
