# What run and verify share: a table of names, and two helpers for their arguments.
#
# The table's entries form a list that is sorted by name, so it can be walked in order even while
# entries are added. An index, which is an array of the same entries, lets a name be found by
# binary search.

ENTRY_NEXT   = 0
ENTRY_NAME   = 8
ENTRY_FIRST  = 16                       # two values for the program to use, at first `none`
ENTRY_SECOND = 24
ENTRY_SIZE   = 32

ENTRY_LIMIT = 100000

none = "none"                           # a missing value, which is told by its address

reserve table, 8                        # like an entry, it has an ENTRY_NEXT: the first one
reserve index, 8 * ENTRY_LIMIT
reserve index_size, 8                   # the bytes of it that are in use

# next_entry: moves a register from `table` or an entry to the next entry. Jumps if there is none.
macro next_entry entry, address {
    mov entry, [entry + ENTRY_NEXT]
    branch entry, equal, 0, address
}

# find_entry: looks up a name.
#   In:        rdi = the name
#   Out:       rax = its entry, or 0. If it is 0, rdx = the offset in the index at which the name
#              belongs. r8 = the name.
#   Clobbers:  rcx, rdx, rsi, rdi, r9, r10
find_entry:
    mov r8, rdi
    mov rdx, 0                          # the name is at this offset or later,
    mov r9, [index_size]                # and before this one

.halve:
    branch rdx, equal, r9, .missing
    mov r10, rdx
    add r10, r9
    shr r10, 1
    and r10, -8                         # the middle
    mov rcx, [index + r10]

    invoke compare, [rcx + ENTRY_NAME], r8
    je .found
    jb .later
    mov r9, r10
    jmp .halve
.later:
    lea rdx, [r10 + 8]
    jmp .halve

.found:
    mov rax, rcx
    ret

.missing:
    mov rax, 0
    ret

# entry_for: looks up a name, and adds it if it is new. The table keeps the string itself.
#   In:        rdi = the name
#   Out:       rax = its entry
#   Clobbers:  the scratch registers
entry_for:
    call find_entry
    branch rax, not_equal, 0, return
    require [index_size], below, 8 * ENTRY_LIMIT, "more than 100000 names"

    invoke allocate, ENTRY_SIZE
    mov [rax + ENTRY_NAME], r8
    mov [rax + ENTRY_FIRST], none
    mov [rax + ENTRY_SECOND], none

    mov rcx, table                      # what precedes it in the list
    branch rdx, equal, 0, .link
    mov rcx, [index + rdx - 8]
.link:
    mov rsi, [rcx + ENTRY_NEXT]
    mov [rax + ENTRY_NEXT], rsi
    mov [rcx + ENTRY_NEXT], rax

    mov rsi, [index_size]               # the index gets a gap at its end, which moves down to rdx
    add [index_size], 8
.move_gap:
    branch rsi, equal, rdx, .fill_gap
    mov rcx, [index + rsi - 8]
    mov [index + rsi], rcx
    sub rsi, 8
    jmp .move_gap
.fill_gap:
    mov [index + rdx], rax
    ret

# ---- Arguments -----------------------------------------------------------------------------------

next_word = r12                         # walks through an array of strings that ends with 0

# take: loads the next of those strings.
macro take register {
    mov register, [next_word]
    add next_word, 8
}

# trim_slashes: removes the slashes that end a path, in place. The path "/" stays.
#   In:        rdi = the path
#   Clobbers:  rax, rsi
trim_slashes:
    invoke search, rdi, 0
    dec rax                             # the last byte
    branch rax, below_equal, rdi, return
    branch byte[rax], not_equal, '/', return

    mov byte[rax], 0
    jmp trim_slashes
