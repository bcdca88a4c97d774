# verify check|update LIST PATH...
# verify print PATH...
#
# Gathers the pins and the files' hashes in one table, sorted by name, and then compares them. r12
# is the next argument, and r13 is LIST.

include "lib/program.asm"
include "table.asm"
include "sha256.asm"

# A hash is a string of hex digits, or `none`. A file that no PATH covers is taken to match its pin.
ENTRY_PINNED = ENTRY_DATA
ENTRY_ACTUAL = ENTRY_DATA + 8           # or TO_VISIT

TO_VISIT    = 0
HASH_DIGITS = 64

DIRENT_LENGTH = 16
DIRENT_NAME   = 19

usage = "usage: verify check|update LIST PATH..., or verify print PATH..."

reserve files_hashed, 8

main:
    mov [source_file], "verify"
    require rdi, above_equal, 3, usage
    lea r12, [rsi + 8]
    take rbx
    branch_is rbx, "print", do_print
    take r13
    require [r12], not_equal, 0, usage
    branch_is rbx, "check", do_check
    branch_is rbx, "update", do_update
    fail usage

do_print:
    call visit_paths
    call make_list
    tail print, "%s", rax

do_check:
    invoke with_text, r13, read_list
    require [table], not_equal, 0, "%s holds no pins", r13
    call visit_paths
    invoke for_differences, report_mismatch
    branch rax, equal, 0, return
    system SYS_EXIT, 1

do_update:
    system SYS_ACCESS, r13, F_OK
    js .new_list
    invoke with_text, r13, read_list
.new_list:
    call visit_paths
    invoke for_differences, report_change
    branch rax, equal, 0, return
    call make_list
    tail write_file, r13, rax, rdx, MODE_TEXT

# ---- Lists. These routines clobber rbx, rbp and r14. ---------------------------------------------

# read_list: enters the pins in the text rdi. As for sha256sum, blanks may start a line, but those
# that end it belong to the name. Blank lines and those that start with # do not count.
read_list:
    invoke span, rdi, " \t"
    branch byte[rax], equal, 0, return
    invoke search, rax, '\n'
    mov byte[rax], 0
    push rax
    branch byte[rdi], equal, 0, .next
    branch byte[rdi], equal, '#', .next
    call read_pin
.next:
    inc [source_line]
    pop rdi
    inc rdi
    jmp read_list

# read_pin: enters the line rdi: 64 hex digits, a space, a space or a star, and a name.
read_pin:
    mov rbx, rdi
    lea rbp, [rdi + HASH_DIGITS]
    invoke span, rbx, "0123456789abcdefABCDEF"
    branch rax, not_equal, rbp, .malformed
    branch word[rbp], equal, ' ' | ' ' << 8, .name
    branch word[rbp], not_equal, ' ' | '*' << 8, .malformed
.name:
    branch byte[rbp + 2], equal, 0, .malformed
    mov byte[rbp], 0
    invoke entry_for, rbp + 2
    require [rax + ENTRY_PINNED], equal, none, "%s is pinned twice", rbp + 2
    mov [rax + ENTRY_PINNED], rbx
    mov [rax + ENTRY_ACTUAL], rbx
.lower:
    or byte[rbx], 'a' - 'A'             # decimal digits have that bit already
    inc rbx
    branch rbx, not_equal, rbp, .lower
    ret
.malformed:
    fail "expected 64 hex digits, two spaces and a name"

# make_list: returns the actual hashes as a list, and its length in rdx.
make_list:
    mov rbx, table
.next:
    next_entry rbx, finish
    branch [rbx + ENTRY_ACTUAL], equal, none, .next
    append "%s  %s\n", [rbx + ENTRY_ACTUAL], [rbx + ENTRY_NAME]
    jmp .next

# for_differences: for each entry whose two hashes differ, calls the routine rdi with the name in
# rsi, the pin in rdx and the actual hash in rcx. Returns how many there were.
for_differences:
    mov rbp, rdi
    mov rbx, table
    mov r14, 0
.next:
    mov rax, r14
    next_entry rbx, return
    branch_is [rbx + ENTRY_PINNED], [rbx + ENTRY_ACTUAL], .next
    invoke rbp, NOTHING, [rbx + ENTRY_NAME], [rbx + ENTRY_PINNED], [rbx + ENTRY_ACTUAL]
    inc r14
    jmp .next

report_mismatch:
    pass "%s is missing\n  expected %s"
    branch rcx, equal, none, complain
    pass "%s does not match its pin\n  expected %s\n  actual   %s"
    branch rdx, not_equal, none, complain
    tail complain, "%s has no pin in %s\n  actual   %s", rsi, r13

report_change:
    tail print, "pin changed: %s\n  from %s\n  to   %s\n"

# ---- Files and folders. These routines clobber rbx, rbp, r14 and r15. ----------------------------

# visit_paths: visits each PATH. A folder without files would pass unchecked, so it is refused.
# A folder marks its contents TO_VISIT. They sort after it, so one walk down the table meets all
# that is below a PATH, and any pin there that is not so marked has lost its file.
visit_paths:
    take rbp
    branch rbp, equal, 0, return
    mov [files_hashed], 0
    invoke trim_slashes, rbp
    invoke entry_for, rbp
    mov rbx, rax
.visit:
    call visit
.next:
    next_entry rbx, .done
    branch [rbx + ENTRY_ACTUAL], equal, TO_VISIT, .visit
    invoke compare, rbp, [rbx + ENTRY_NAME]
    branch byte[rdi], not_equal, 0, .done
    branch byte[rsi], not_equal, '/', .next
    mov [rbx + ENTRY_ACTUAL], none
    jmp .next
.done:
    require [files_hashed], above, 0, "%s holds no files", rbp
    jmp visit_paths

# visit: hashes the file of the entry rbx, or lists the folder. Links may lead to files only.
visit:
    system SYS_OPEN, [rbx + ENTRY_NAME], O_RDONLY | O_DIRECTORY | O_NOFOLLOW
    jns list_folder
    mov rsi, rdi
.character:
    next_byte rax, rsi
    branch rax, above_equal, ' ', .character
    require rax, equal, 0, "a list cannot hold the control character in this name: %s", rdi
    call hash_file
    mov [rbx + ENTRY_ACTUAL], rax
    inc [files_hashed]
    ret

# list_folder: marks what is in the folder of the entry rbx, which has path rdi and descriptor rax.
list_folder:
    mov [rbx + ENTRY_ACTUAL], none
    mov [input_path], rdi
    mov [input], rax
.read:
    system SYS_GETDENTS, [input], buffer, BUFFER_SIZE
    js cannot_read
    je .done
    mov r14, buffer                     # the next record,
    lea r15, [buffer + rax]             # and the end of them
.record:
    branch r14, equal, r15, .read
    lea rdx, [r14 + DIRENT_NAME]
    mov rax, word[r14 + DIRENT_LENGTH]
    add r14, rax
    branch_is rdx, ".", .record
    branch_is rdx, "..", .record
    format "%s/%s", [input_path], rdx
    invoke entry_for, rax
    mov [rax + ENTRY_ACTUAL], TO_VISIT
    jmp .record
.done:
    system SYS_CLOSE, [input]
    ret
