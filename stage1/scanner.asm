# From characters to symbols. The source text always ends with a newline and a zero.

start = r11                             # the start of the token that is being scanned

LOWER_CASE = 'a' - 'A'                  # the bit that makes a letter lower case; digits have it too

# if_within: jumps if rax is in a range. Less than `low` wraps around to a large number without
# sign, so one comparison is enough. Clobbers rcx.
macro if_within low, high, address {
    lea rcx, [rax - low]
    branch rcx, below_equal, high - low, address
}

# scan: reads the next token. The other routines in this file each finish that job for one kind of
# token, and have the same result and clobbers.
#   Out:       rax = its symbol
#   Clobbers:  the scratch registers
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
    tail intern_string, "the end of the file", NOTHING, END

# skip_comment: skips a comment, and scans the token after it.
#   In:        cursor = the comment's first star
skip_comment:
    mov rdx, [source_line]              # an error names the line on which the comment starts
    inc cursor

.next:
    require byte[cursor], not_equal, 0, "unterminated comment"
    branch word[cursor], equal, '*' | '/' << 8, .end
    next_byte rax, cursor
    branch rax, not_equal, '\n', .next
    inc rdx
    jmp .next

.end:
    add cursor, 2
    mov [source_line], rdx
    jmp scan

# scan_number: decimal | "0" octal | "0x" hexadecimal. Gives a word that starts with a digit its
# value.
#   In:        rax = the word's symbol, and its text runs from start to cursor
scan_number:
    mov r8, rax
    mov r10, 0                          # the value

    mov r9, 10                          # the base
    branch byte[start], not_equal, '0', .digit
    mov r9, 8
    branch byte[start + 1], not_equal, 'x', .digit
    mov r9, 16
    add start, 2

.digit:
    next_byte rsi, start
    or rsi, LOWER_CASE
    invoke search, "0123456789abcdef", rsi
    mov rcx, rax
    sub rcx, rdi                        # the digit's value, or 16 if it is none
    require rcx, below, r9, "invalid number %s", r8

    mov rax, r10
    mul r9
    fail_if overflow, "the number %s is too large", r8
    add rax, rcx
    fail_if below, "the number %s is too large", r8     # a carry
    mov r10, rax
    branch start, below, cursor, .digit

    mov rax, r8
    define NUMBER, r10
    ret

# scan_punctuation: reads the longest operator that is there, or else one character. It can go on a
# character at a time, because every start of an operator is an operator too, or a single character.
#   In:        cursor = start
scan_punctuation:
    next_byte rax, cursor
    if_within '!', '~', .try_longer
    fail "stray byte 0x%x", rax

.try_longer:
    invoke intern, start, cursor + 1, PUNCTUATION
    branch [rax + SYMBOL_PRECEDENCE], equal, 0, .done
    inc cursor
    jmp .try_longer

.done:
    tail intern, start, cursor, PUNCTUATION

# scan_quoted: reads a string or a character, and replaces its escapes in the source text itself.
# The symbol's text is the opening quote, which keeps it apart from any name, and then those bytes.
#   In:        cursor = just after the opening quote
scan_quoted:
    mov r10, cursor                     # where the next byte goes

.next:
    next_byte rax, cursor
    branch byte[start], equal, rax, .end
    require rax, not_equal, '\n', "unterminated string or character"
    branch rax, not_equal, '\\', .keep

    next_byte rsi, cursor
    invoke search, .escapes, rsi
    fail_if equal, "invalid escape sequence"
    sub rax, rdi
    mov rax, byte[rax + .meanings]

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

.escapes:
    byte 'a', 'b', 't', 'n', 'v', 'f', 'r', '0', '\\', '\'', '"', 0
.meanings:
    byte 7,   8,   9,   10,  11,  12,  13,  0,   '\\', '\'', '"'
