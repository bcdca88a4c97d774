# A table of names, kept as a sorted list: verify's files, or run's variables.

ENTRY_NEXT = 0
ENTRY_NAME = 8
ENTRY_DATA = 16                         # two words for the program to use, at first 0
ENTRY_SIZE = 32

ENTRY_LIMIT = 10000

reserve table, 8                        # like an entry, it leads to the next: the first
reserve entry_count, 8

# next_entry: moves a register on from the table or an entry, and jumps if there is no more.
macro next_entry entry, address {
    load entry, entry, ENTRY_NEXT
    test entry, entry
    je address
}

# entry_for: returns the entry for the name in rdi, new if need be. Keeps rdx.
entry_for:
    mov r8, rdi
    mov_imm r9, table
.next:
    mov r10, r9                         # the entry before
    next_entry r9, .insert
    load rdi, r9, ENTRY_NAME
    mov rsi, r8
    call compare
    jb .next
    mov rax, r9
    je .done
.insert:
    count entry_count, 1
    cmp_imm rax, ENTRY_LIMIT
    fail_if above, "more than 10000 names"
    mov_imm rdi, ENTRY_SIZE
    call allocate
    store r10, ENTRY_NEXT, rax
    store rax, ENTRY_NEXT, r9
    store rax, ENTRY_NAME, r8
.done:
    ret
