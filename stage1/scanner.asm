# From characters to symbols. The source text always ends with a newline and a zero.

start = r11                             # that of the token which is being scanned
LOWER_CASE = 'a' - 'A'                  # the bit that makes a letter so

# if_within: jumps if rax is in this range. Clobbers rcx.
macro if_within low, high, address {
    lea rcx, [rax - low]
    branch rcx, below_equal, high - low, address
}

# scan: returns the next token's symbol. So do the routines that it jumps to.
scan:
    mov start, cursor
    next_byte rax, cursor
    branch rax, equal, ' ', scan
    branch rax, equal, '\n', .newline
    if_within '\t', '\r', scan
    branch word[start], equal, '/' | '*' << 8, skip_comment
    branch rax, equal, '"', scan_quoted
    branch rax, equal, '\'', scan_quoted
    branch rax, equal, 0, .end
    mov cursor, start
.word:
    next_byte rax, cursor
    branch rax, equal, '_', .word
    if_within '0', '9', .word
    or rax, LOWER_CASE
    if_within 'a', 'z', .word
    dec cursor
    branch cursor, equal, start, scan_punctuation
    invoke intern, start, cursor, UNDECLARED
    branch byte[start], below_equal, '9', scan_number
    ret
.newline:
    branch byte[cursor], equal, 0, scan # the end of the file belongs to its last line
    inc [source_line]
    jmp scan
.end:
    tail intern_string, "the end of the file", rsi, END

skip_comment:
    mov rdx, [source_line]              # which stays at its start until its end is found
    inc cursor
.next:
    require byte[cursor], not_equal, 0, "unterminated comment"
    inc cursor
    branch byte[cursor - 1], not_equal, '\n', .same_line
    inc rdx
.same_line:
    branch word[cursor - 1], not_equal, '*' | '/' << 8, .next
    inc cursor
    mov [source_line], rdx
    jmp scan

# number: decimal | "0" octal | "0x" hexadecimal. Gives the word whose symbol is in rax its value.
scan_number:
    mov r8, rax
    mov r9, 10                          # the base
    mov r10, 0                          # the value
    branch byte[start], not_equal, '0', .digit
    mov r9, 8
    branch byte[start + 1], not_equal, 'x', .digit
    mov r9, 16
    add start, 2
.digit:
    next_byte rsi, start
    or rsi, LOWER_CASE
    invoke search, "0123456789abcdef", rsi
    sub rax, rdi
    require rax, below, r9, "invalid number %s", r8
    xchg rax, r10
    mul r9
    fail_if overflow, "the number %s is too large", r8
    add r10, rax
    fail_if below, "the number %s is too large", r8
    branch start, below, cursor, .digit
    mov rax, r8
    define NUMBER, r10
    ret

# The longest operator wins. Every start of one is an operator too, or a single character.
scan_punctuation:
    next_byte rax, cursor
    if_within '!', '~', .next
    fail "stray byte 0x%x", rax
.longer:
    inc cursor
.next:
    invoke intern, start, cursor + 1, PUNCTUATION
    branch [rax + SYMBOL_PRECEDENCE], not_equal, 0, .longer
    tail intern, start, cursor, PUNCTUATION

# A string or character is decoded in place. Its spelling is the opening quote and its bytes.
scan_quoted:
    mov r10, cursor                     # where the next byte goes
.next:
    next_byte rax, cursor
    branch byte[start], equal, rax, .end
    require rax, not_equal, '\n', "unterminated string or character"
    branch rax, not_equal, '\\', .keep
    next_byte rsi, cursor
    invoke search, "abtnvfr0\\'\"", rsi
    fail_if equal, "invalid escape sequence"
    sub rax, rdi
    mov rax, byte[rax + .escaped]
.keep:
    mov byte[r10], rax
    inc r10
    jmp .next
.end:
    invoke intern, start, r10, STRING
    branch byte[start], equal, '"', return
    require [rax + SYMBOL_LENGTH], equal, 2, "a character constant must be one byte"
    mov rdx, byte[rax + 1]
    define NUMBER, rdx
    ret
.escaped:
    byte 7, 8, 9, 10, 11, 12, 13, 0, '\\', '\'', '"'
