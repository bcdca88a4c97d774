# From a line of a plan to its words. These routines read at `cursor`, and move it on. The text
# always ends with a newline and a zero.

WORD_LIMIT   = 1000
CONTINUATION = '\\' | '\n' << 8         # a backslash and a newline, read as one 16-bit word

name_characters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_"

reserve words, 8 * (WORD_LIMIT + 1)     # those of the current line, and then a 0

# read_words: reads a line, with any lines that continue it, into `words`.
#   Out:       words_end
#   Clobbers:  the scratch registers, r15
read_words:
    mov words_end, words

.next:
    branch word[cursor], equal, CONTINUATION, .continue
    branch byte[cursor], equal, '#', .comment
    branch byte[cursor], above, ' ', .word
    next_byte rax, cursor
    branch rax, not_equal, '\n', .next

    mov [words_end], 0
    ret

.continue:
    add cursor, 2
    inc [source_line]
    require byte[cursor], not_equal, 0, "the last line is continued"
    jmp .next

.comment:
    invoke search, cursor, '\n'
    mov cursor, rax
    jmp .next

.word:
    require words_end, below, words + 8 * WORD_LIMIT, "more than 1000 words"
    call read_word
    mov [words_end], rax
    add words_end, 8
    jmp .next

# read_word: reads one word, which is collected as the draft.
#   Out:       rax = the word, without its quotes, and with values in place of variables
#   Clobbers:  the scratch registers, r15
read_word:
    branch byte[cursor], below_equal, ' ', finish
    branch word[cursor], equal, CONTINUATION, finish

    next_byte rax, cursor
    branch rax, equal, '"', .quoted
    call append_part
    jmp read_word

.quoted:
    next_byte rax, cursor
    branch rax, equal, '"', read_word
    require rax, not_equal, '\n', "missing closing quote"
    call append_part
    jmp .quoted

# append_part: adds a character to the word. For a $, it reads a name, and adds that variable's
# value instead.
#   In:        rax = the character
#   Clobbers:  the scratch registers, r15
append_part:
    branch rax, not_equal, '$', append_byte

    invoke span, cursor, name_characters
    require rax, not_equal, cursor, "expected a name after $"
    mov rdi, cursor
    mov cursor, rax

    # The name cannot be copied while there is a draft, so a zero ends it in place for a moment.
    mov r15, byte[cursor]
    mov byte[cursor], 0
    call value_of
    mov byte[cursor], r15

    jmp append_string
