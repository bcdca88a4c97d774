# Lists of hashes, as sha256sum reads and writes them. A line has one of three forms:
#
#   HASH  NAME
#   HASH *NAME
#   SHA256 (NAME) = HASH
#
# If a backslash precedes the line, the name is escaped: in it, \\, \n and \r stand for a backslash,
# a newline and a carriage return.

HASH_DIGITS = 64

blanks      = " \t"
hash_digits = "0123456789abcdefABCDEF"

# ---- Reading. The lines are split in place, and the table keeps their parts. ---------------------

# read_list: enters a list's pins in the table. Blanks may start a line, but those that end it are
# part of the name. Empty lines, and those that start with #, are skipped.
#   In:        rdi = its text
#   Clobbers:  the scratch registers, rbx, rbp, r14
read_list:
    invoke span, rdi, blanks
    branch byte[rax], equal, 0, return

    mov rdi, rax
    invoke search, rdi, '\n'
    mov byte[rax], 0
    lea r14, [rax + 1]                  # the next line

    branch byte[rdi], equal, 0, .next
    branch byte[rdi], equal, '#', .next
    call read_pin

.next:
    inc [source_line]
    mov rdi, r14
    jmp read_list

# read_pin: enters one line's pin in the table.
#   In:        rdi = the line
#   Clobbers:  the scratch registers, rbx, rbp
read_pin:
    branch byte[rdi], equal, '\\', .escaped
    call split_line
    jmp .enter
.escaped:
    invoke split_line, rdi + 1
    invoke unescape, rbp

.enter:
    invoke entry_for, rbp
    require [rax + ENTRY_PINNED], equal, none, "%s is pinned twice", rbp
    mov [rax + ENTRY_PINNED], rbx
    mov [rax + ENTRY_ACTUAL], rbx

.lower_case:
    or byte[rbx], 'a' - 'A'             # the digits 0 to 9 have that bit already
    inc rbx
    branch byte[rbx], not_equal, 0, .lower_case
    ret

# split_line: finds the two parts of a line in any of the forms, and ends each with a zero.
#   In:        rdi = the line, after any backslash
#   Out:       rbx = the hash, rbp = the name
#   Clobbers:  the scratch registers
split_line:
    mov rbx, rdi
    invoke compare, rbx, "SHA256"
    branch byte[rsi], equal, 0, split_tagged_line   # all of the tag matched

    invoke span, rbx, hash_digits
    lea rcx, [rbx + HASH_DIGITS]
    branch rax, not_equal, rcx, .malformed
    branch byte[rax], not_equal, ' ', .malformed
    branch byte[rax + 1], equal, '*', .name
    branch byte[rax + 1], not_equal, ' ', .malformed

.name:
    mov byte[rax], 0
    lea rbp, [rax + 2]
    branch byte[rbp], equal, 0, .malformed
    ret

.malformed:
    fail "expected 64 hex digits, two spaces and a name"

# split_tagged_line: the same for the third form, in which the blanks may be left out.
#   In:        rdi = what follows the tag SHA256
#   Out:       rbx = the hash, rbp = the name
#   Clobbers:  the scratch registers
split_tagged_line:
    invoke span, rdi, " "
    branch byte[rax], not_equal, '(', .malformed
    lea rbp, [rax + 1]

    invoke search, rbp, 0               # the name may hold parentheses, and ends at the last one
.backwards:
    dec rax
    branch rax, below_equal, rbp, .malformed
    branch byte[rax], not_equal, ')', .backwards
    mov byte[rax], 0

    invoke span, rax + 1, blanks
    branch byte[rax], not_equal, '=', .malformed
    invoke span, rax + 1, blanks
    mov rbx, rax

    invoke span, rbx, hash_digits
    lea rcx, [rbx + HASH_DIGITS]
    branch rax, not_equal, rcx, .malformed
    branch byte[rax], not_equal, 0, .malformed
    ret

.malformed:
    fail "expected SHA256 (NAME) = and 64 hex digits"

# unescape: replaces the escapes in a name with their bytes, in place.
#   In:        rdi = the name
#   Clobbers:  rax, rcx, rsi, rdi
unescape:
    mov rsi, rdi                        # reading is at rsi, and writing at rdi

.next:
    next_byte rax, rsi
    branch rax, not_equal, '\\', .store
    next_byte rcx, rsi
    branch rcx, equal, '\\', .store
    mov rax, '\n'
    branch rcx, equal, 'n', .store
    mov rax, '\r'
    branch rcx, equal, 'r', .store
    fail "unknown escape in the name"

.store:
    mov byte[rdi], rax
    inc rdi
    branch rax, not_equal, 0, .next
    ret

# ---- Writing -------------------------------------------------------------------------------------

# make_list: lists the table's actual hashes, in the first form.
#   Out:       rax = the text, rdx = its length
#   Clobbers:  the scratch registers, rbx
make_list:
    mov rbx, table

.next:
    next_entry rbx, finish
    branch [rbx + ENTRY_ACTUAL], equal, none, .next

    invoke needs_escapes, [rbx + ENTRY_NAME]
    je .line
    append "\\"
.line:
    append "%s  ", [rbx + ENTRY_ACTUAL]
    invoke append_escaped, [rbx + ENTRY_NAME]
    append "\n"
    jmp .next

# needs_escapes: tests whether a name holds a byte that has an escape.
#   In:        rdi = the name
#   Out:       the zero flag, set if it holds none
#   Clobbers:  rax, rsi
needs_escapes:
    invoke search, rdi, '\\'
    jne return
    invoke search, rdi, '\n'
    jne return
    tail search, rdi, '\r'

# append_escaped: adds a name to the draft, with escapes for the bytes that have them.
#   In:        rdi = the name
#   Clobbers:  the scratch registers
append_escaped:
    mov r10, rdi

.next:
    next_byte rax, r10
    branch rax, equal, 0, return
    branch rax, equal, '\\', .backslash
    branch rax, equal, '\n', .newline
    branch rax, equal, '\r', .carriage_return
    call append_byte
    jmp .next

.backslash:
    append "\\\\"
    jmp .next
.newline:
    append "\\n"
    jmp .next
.carriage_return:
    append "\\r"
    jmp .next
