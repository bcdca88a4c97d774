# From characters to tokens. The source text always ends with a newline and a zero.

STACK_LIMIT = 512 << 10

reserve stack_start, 8
reserve taken_line, 8                   # that of the token before the one that is up next

# ---- What the parser uses ------------------------------------------------------------------------

# is_next: sets the flags by comparing the next token's kind with this one. Clobbers rax.
macro is_next kind {
    load rax, token, SYMBOL_KIND
    cmp_imm rax, kind
}

# accept: takes the next token if it is of this kind, and then sets the zero flag.
macro accept kind {
    is_next kind
    call advance_if_equal
}

# expect: takes the next token, which must be this character.
macro expect character {
    mov_imm rdi, character
    call expect
}

expect:
    load rax, token, SYMBOL_KIND
    cmp rax, rdi
    je advance
    push rdi                            # as a string of one character
    mov rsi, rsp
# fail_expecting: reports that the next token is not what the string in rsi describes.
fail_expecting:
    load rdx, token, SYMBOL_TEXT
    fail "expected %s but found %s"

advance_if_equal:
    jne .done
    call advance
    cmp rax, rax
.done:
    ret

# new_name: takes a name that has no meaning yet, and returns its symbol.
new_name:
    is_next UNDECLARED
    je advance
    load rsi, token, SYMBOL_TEXT
    cmp_imm rax, CONSTANT
    fail_if below_equal, "'%s' is declared twice"
    mov_imm rsi, "a name"
    jmp fail_expecting

# advance: takes the next token, and returns its symbol. Every recursion passes through here.
advance:
    get rax, stack_start
    sub rax, rsp
    cmp_imm rax, STACK_LIMIT
    fail_if above, "nested too deeply"
    get rax, source_line
    get rcx, taken_line
    cmp rax, rcx
    je .take
    call map_line
    get rax, source_line
    put taken_line, rax
.take:
    push token
    call scan
    mov token, rax
    pop rax
    ret

# ---- Scanning ------------------------------------------------------------------------------------

# next_character: returns it and moves past it, counting lines. Clobbers only rcx.
next_character:
    load_byte rax, cursor, 0
    inc cursor
    cmp_imm rax, '\n'
    jne .done
    load_byte rcx, cursor, 0
    test rcx, rcx
    je .done
    count source_line, 1
    mov_imm rax, '\n'
.done:
    ret

# scan: returns the next token's symbol. The routines that it jumps to do the same, given the
# token's start in rsi and the cursor past its first character, which is in rax.
scan:
    mov rsi, cursor
    call next_character
    cmp_imm rax, ' '
    je scan
    lea rcx, [rax + -'\t']
    cmp_imm rcx, '\r' - '\t'
    jbe scan
    load32 rcx, rsi, 0
    and_imm rcx, 0xffff
    cmp_imm rcx, '/' | '*' << 8
    je skip_comment
    cmp_imm rax, '"'
    je scan_quoted
    cmp_imm rax, '\''
    je scan_quoted
    call digit_value
    cmp_imm rcx, 10
    jb scan_number
    cmp_imm rcx, NOT_IN_WORD
    jb scan_word
    test rax, rax
    jne scan_operator
    dec cursor
    mov_imm rsi, "the end of the file"
    jmp intern_string

skip_comment:
    get rdi, source_line
    inc cursor
.next:
    mov rdx, rax
    call next_character
    test rax, rax
    je .unterminated
    cmp_imm rdx, '*'
    jne .next
    cmp_imm rax, '/'
    jne .next
    jmp scan
.unterminated:
    put source_line, rdi
    fail "unterminated comment"

# digit_value: leaves in rcx that of the character in rax: 0 to 9 for a digit, 10 to 35 for a
# letter, 36 for an underscore, and more for anything else. Clobbers nothing else.
NOT_IN_WORD = 37
digit_value:
    lea rcx, [rax + -'0']
    cmp_imm rcx, 10
    jb .done
    mov_imm rcx, 36
    cmp_imm rax, '_'
    je .done
    mov rcx, rax
    or_imm rcx, 'a' - 'A'
    sub_imm rcx, 'a' - 10
    cmp_imm rcx, 10
    jl .other
    cmp_imm rcx, 36
    jl .done
.other:
    mov_imm rcx, NOT_IN_WORD
.done:
    ret

scan_word:
    load_byte rax, cursor, 0
    call digit_value
    cmp_imm rcx, NOT_IN_WORD
    je intern_token
    inc cursor
    jmp scan_word

# intern_token: returns the symbol for the text from rsi to the cursor.
intern_token:
    mov rdx, cursor
    sub rdx, rsi
    jmp intern

# number: decimal | "0" octal | "0x" hexadecimal
scan_number:
    call scan_word
    mov r8, rax
    load rsi, r8, SYMBOL_TEXT
    mov rdi, rsi                        # the next digit
    mov_imm r9, 10                      # the base
    mov_imm r10, 0                      # the value
    load_byte rax, rdi, 0
    cmp_imm rax, '0'
    jne .digit
    mov_imm r9, 8
    load_byte rax, rdi, 1
    cmp_imm rax, 'x'
    jne .digit
    mov_imm r9, 16
    add_imm rdi, 2
.digit:
    load_byte rax, rdi, 0
    call digit_value
    cmp rcx, r9
    fail_if above_equal, "invalid number %s"
    mov rax, r10
    mul r9
    fail_if overflow, "the number %s is too large"
    add rax, rcx
    fail_if below, "the number %s is too large"
    mov r10, rax
    inc rdi
    load_byte rax, rdi, 0
    test rax, rax
    jne .digit
    mov rax, r8
    set_symbol LITERAL, r10
    ret

# The longest operator wins. Every start of one is an operator too, or a single character.
scan_operator:
    lea rdx, [cursor + 1]
    sub rdx, rsi
    call find_symbol
    je .longest
    inc cursor
    jmp scan_operator
.longest:
    call intern_token
    load rcx, rax, SYMBOL_KIND
    test rcx, rcx
    jne .done
    load_byte rsi, cursor, -1
    lea rcx, [rsi + -' ']
    cmp_imm rcx, '~' - ' '
    fail_if above, "stray byte 0x%x"
    store rax, SYMBOL_KIND, rsi
.done:
    ret

# A string or character is decoded in place. Its spelling is the opening quote and its bytes.
scan_quoted:
    mov r9, rax
    mov r10, cursor                     # where the next byte goes
.next:
    load_byte rax, cursor, 0
    inc cursor
    cmp rax, r9
    je .end
    cmp_imm rax, '\n'
    fail_if equal, "unterminated string or character"
    cmp_imm rax, '\\'
    jne .keep
    call scan_escape
.keep:
    store_byte r10, 0, rax
    inc r10
    jmp .next
.end:
    mov rdx, r10
    sub rdx, rsi
    call intern
    cmp_imm r9, '"'
    je place_string
    cmp_imm rdx, 2
    fail_if not_equal, "a character constant must be one byte"
    load_byte rdx, r10, -1
    set_symbol LITERAL, rdx
    ret

# scan_escape: returns the byte that the character after a backslash stands for. Clobbers only rcx
# and rdx.
scan_escape:
    load_byte rcx, cursor, 0
    inc cursor
    mov_imm rdx, .pairs - 2
.next:
    add_imm rdx, 2
    load_byte rax, rdx, 0
    test rax, rax
    fail_if equal, "invalid escape sequence"
    cmp rax, rcx
    jne .next
    load_byte rax, rdx, 1
    ret
.pairs:
    byte 'a', 7, 'b', 8, 't', 9, 'n', 10, 'v', 11, 'f', 12, 'r', 13
    byte '0', 0, '\\', '\\', '\'', '\'', '"', '"', 0

# place_string: the first time that a string is met, its bytes go into the code, behind a jump.
# From then on it is just a number: their address. Takes and returns its symbol.
place_string:
    push rax
    load rcx, rax, SYMBOL_KIND
    test rcx, rcx
    jne .done
    forward emit_jump
    call next_address
    mov rdx, rax
    load rax, rsp, 8
    set_symbol LITERAL, rdx
    load rsi, rax, SYMBOL_TEXT
    inc rsi                             # without the quote, but with the final zero
    load rdx, rax, SYMBOL_LENGTH
    call emit_bytes
    pop rax
    call land
.done:
    pop rax
    ret
