# The heap, which only grows, and strings.

HEAP     = 0x10000000
HEAP_END = 0x2c000000

reserve heap_top, 8                     # all above it is zero
reserve spare_heap, 0x4000              # room to say that the heap is full

map_heap:
    mov_imm rdi, HEAP
    put heap_top, rdi
    mov_imm rsi, HEAP_END - HEAP
    mov_imm rdx, 3                      # readable and writable
    mov_imm r10, 0x4032                 # private, at that address, zeros, not reserved
    mov_imm r8, -1                      # no file
    mov_imm r9, 0
    system SYS_MMAP
    js out_of_memory
    ret

out_of_memory:
    assign heap_top, spare_heap
    fail "out of memory (the limit is 448 MB)"

# allocate: returns rdi bytes of zeros, aligned to 8. Clobbers only rdi.
allocate:
    get rax, heap_top
    add_imm rax, 7
    and_imm rax, -8
    add rdi, rax
    jb out_of_memory
# move_heap_top: sets it to rdi. Clobbers nothing.
move_heap_top:
    cmp_imm rdi, HEAP_END
    jae out_of_memory
    put heap_top, rdi
    ret

# append_byte: adds al at the top of the heap, and leaves the new top in rdi. Clobbers nothing else.
append_byte:
    get rdi, heap_top
    store_byte rdi, 0, rax
    inc rdi
    jmp move_heap_top

# length: returns that of the string in rdi. Clobbers only rcx.
length:
    lea rax, [rdi + -1]
.next:
    inc rax
    load_byte rcx, rax, 0
    test rcx, rcx
    jne .next
    sub rax, rdi
    ret

# compare: sets the flags by the order of the strings in rdi and rsi. Clobbers those, rax and rcx.
compare:
    call length
    lea rcx, [rax + 1]
    xchg rdi, rsi
    repe_cmpsb
    ret
