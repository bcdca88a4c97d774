# What run and verify share: a table of names, kept as a sorted list, and a way to take words.

ENTRY_NEXT = 0
ENTRY_NAME = 8
ENTRY_DATA = 16                         # two words for the program to use, at first `none`
ENTRY_SIZE = 32

ENTRY_LIMIT = 10000

none = "none"

reserve table, 8                        # like an entry, it leads to the next: the first
reserve entry_count, 8

# next_entry: moves a register on from the table or an entry, and jumps if there is no more.
macro next_entry entry, address {
    mov entry, [entry + ENTRY_NEXT]
    branch entry, equal, 0, address
}

# find_entry: sets the zero flag if the name rdi has an entry. Leaves the name in r8, and that entry
# or the next in r9, and the one before it in r10. Keeps rdx.
find_entry:
    mov r8, rdi
    mov r9, table
.next:
    mov r10, r9
    next_entry r9, .end
    invoke compare, [r9 + ENTRY_NAME], r8
    jb .next
    ret
.end:
    test r8, r8                         # clears the zero flag
    ret

# entry_for: returns the entry for the name rdi, new if need be. Keeps rdx.
entry_for:
    call find_entry
    mov rax, r9
    je return
    inc [entry_count]
    require [entry_count], below_equal, ENTRY_LIMIT, "more than 10000 names"
    invoke allocate, ENTRY_SIZE
    mov [r10 + ENTRY_NEXT], rax
    mov [rax + ENTRY_NEXT], r9
    mov [rax + ENTRY_NAME], r8
    mov [rax + ENTRY_DATA], none
    mov [rax + ENTRY_DATA + 8], none
    ret

# take: loads the next of a program's or a statement's words, which r12 walks through up to a 0.
macro take register {
    mov register, [r12]
    add r12, 8
}

# trim_slashes: drops those that end the path rdi, short of "/". Keeps rdi and rdx.
trim_slashes:
    invoke search, rdi, 0
    dec rax
    branch rax, below_equal, rdi, return
    branch byte[rax], not_equal, '/', return
    mov byte[rax], 0
    jmp trim_slashes
