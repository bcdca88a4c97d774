# verify check|update LIST PATH...
# verify print PATH...
#
# Gathers the pins of LIST and the hashes of the files in one table, sorted by name, and then
# compares them. The files that this one includes at its end do the gathering:
#
#   lists.asm     reads and writes sha256sum's format
#   folders.asm   finds the files that the PATHs stand for
#   sha256.asm    hashes a file

include "lib/program.asm"
include "table.asm"

list_path = r13                         # LIST; the PATHs are at `next_word`

# An entry has two hashes, each a string of hex digits or `none`. Until a PATH covers its file, the
# actual hash is taken to be the pinned one.
ENTRY_PINNED = ENTRY_FIRST
ENTRY_ACTUAL = ENTRY_SECOND

usage = "usage: verify check|update LIST PATH..., or verify print PATH..."

# main: goes on to one of the three commands. Each may clobber any register.
#   In:        rdi = the number of arguments, rsi = their vector
main:
    mov [source_file], "verify"
    require rdi, above_equal, 3, usage
    lea next_word, [rsi + 8]

    take rbx
    branch_is rbx, "print", do_print

    take list_path
    require [next_word], not_equal, 0, usage
    branch_is rbx, "check", do_check
    branch_is rbx, "update", do_update
    fail usage

# print PATH...
do_print:
    call visit_paths
    call make_list
    tail print, "%s", rax

# check LIST PATH...
do_check:
    invoke with_text, list_path, read_list
    require [table + ENTRY_NEXT], not_equal, 0, "%s holds no pins", list_path
    call visit_paths

    invoke for_differences, report_mismatch
    branch rax, equal, 0, return
    system SYS_EXIT, 1

# update LIST PATH...
do_update:
    system SYS_ACCESS, list_path, F_OK
    js .visit                           # a list that does not exist yet has no pins
    invoke with_text, list_path, read_list
.visit:
    call visit_paths

    invoke for_differences, report_change
    branch rax, equal, 0, return

    call make_list
    tail write_file, list_path, rax, rdx, MODE_TEXT

# for_differences: calls a routine for each entry whose two hashes differ.
#   In:        rdi = the routine, which gets the entry in rdi
#   Out:       rax = the number of those entries
#   Clobbers:  the scratch registers, rbx, rbp, r14
for_differences:
    mov rbp, rdi
    mov rbx, table
    mov r14, 0

.next:
    next_entry rbx, .done
    branch_is [rbx + ENTRY_PINNED], [rbx + ENTRY_ACTUAL], .next
    invoke rbp, rbx
    inc r14
    jmp .next

.done:
    mov rax, r14
    ret

# report_mismatch: says on standard error how a file differs from its pin.
#   In:        rdi = its entry
#   Clobbers:  the scratch registers
report_mismatch:
    mov rsi, [rdi + ENTRY_NAME]
    mov rdx, [rdi + ENTRY_PINNED]
    mov rcx, [rdi + ENTRY_ACTUAL]
    branch rcx, equal, none, .missing
    branch rdx, equal, none, .unpinned
    tail complain, "%s does not match its pin\n  expected %s\n  actual   %s", rsi, rdx, rcx

.missing:
    tail complain, "%s is missing\n  expected %s", rsi, rdx

.unpinned:
    tail complain, "%s has no pin in %s\n  actual   %s", rsi, list_path, rcx

# report_change: says on standard output that a pin changes.
#   In:        rdi = its entry
#   Clobbers:  the scratch registers
report_change:
    mov rsi, [rdi + ENTRY_NAME]
    mov rdx, [rdi + ENTRY_PINNED]
    mov rcx, [rdi + ENTRY_ACTUAL]
    tail print, "pin changed: %s\n  from %s\n  to   %s\n", rsi, rdx, rcx

include "lists.asm"
include "folders.asm"
include "sha256.asm"
