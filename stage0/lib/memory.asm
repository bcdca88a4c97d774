# The heap, which only grows, and strings.

HEAP     = 0x10000000
HEAP_END = 0x2c000000

reserve heap_top, 8                     # all above it is zero, but for the draft
reserve draft_size, 8
reserve spare_heap, 0x4000              # room to say that the heap is full

map_heap:
    mov [heap_top], HEAP
    mov r10, MAP_FIXED_ZEROS
    mov r8, -1                          # no file,
    mov r9, 0                           # and no offset in it
    system SYS_MMAP, HEAP, HEAP_END - HEAP, PROT_READ_WRITE
    jns return
out_of_memory:
    mov [heap_top], spare_heap
    fail "out of memory (the limit is 448 MB)"

# allocate: returns rdi bytes of zeros, aligned to 8. Clobbers only rdi.
allocate:
    mov rax, [heap_top]
    branch rdi, above, HEAP_END, out_of_memory
    add rdi, 7
    and rdi, -8
    add [heap_top], rdi
    branch [heap_top], below, HEAP_END, return
    jmp out_of_memory

# ---- The draft: a string that grows at the top of the heap. Meanwhile, allocate must wait. -------

# append_byte: adds al to the draft. Clobbers only rdi.
append_byte:
    mov rdi, [heap_top]
    add rdi, [draft_size]
    branch rdi, above_equal, HEAP_END, out_of_memory
    mov byte[rdi], rax
    inc [draft_size]
    ret

# finish: returns the draft as a string, and its length in rdx. Clobbers only rdi besides.
finish:
    mov rdx, [draft_size]
    mov rax, 0
    call append_byte
    mov [draft_size], 0
    tail allocate, rdx + 1

# ---- Strings -------------------------------------------------------------------------------------

# search: returns the first place in the string rdi that holds the byte in rsi. If there is none,
# returns the end, and sets the zero flag. Clobbers nothing else.
search:
    lea rax, [rdi - 1]
.next:
    inc rax
    branch byte[rax], equal, 0, return
    branch byte[rax], not_equal, rsi, .next
    cmp byte[rax], 0
    ret

# length: returns that of the string rdi. Clobbers only rsi.
length:
    invoke search, rdi, 0
    sub rax, rdi
    ret

# span: returns the first place in the string rdi whose byte is not in the string rsi. Clobbers
# those and rdx.
span:
    lea rdx, [rdi - 1]
    mov rdi, rsi
.next:
    inc rdx
    invoke search, rdi, byte[rdx]
    jne .next
    mov rax, rdx
    ret

# compare: sets the flags by the order of the strings rdi and rsi, and leaves both at the first
# place where they differ or end. Clobbers rax.
compare:
    mov rax, byte[rdi]
    branch rax, not_equal, byte[rsi], return
    branch rax, equal, 0, return
    inc rdi
    inc rsi
    jmp compare
