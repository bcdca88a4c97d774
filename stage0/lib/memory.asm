# The heap, which only grows, and the draft, a string that is being built at its top.
#
#   HEAP            heap_top                        heap_mapped                HEAP_END
#   | allocated ... | the draft | zeros ...         | not asked for yet ...    |
#
# Memory is asked of the kernel only as it is needed, so that a program with small inputs also runs
# where its address space is limited.

HEAP       = 0x10000000
HEAP_END   = 0x2c000000                 # 448 MB further
HEAP_STEP  = 0x100000                   # the heap is mapped in multiples of this
HEAP_SLACK = 0x1000                     # also mapped, so that a string's end can be read as a word

reserve heap_top, 8
reserve heap_mapped, 8
reserve draft_size, 8
reserve spare_heap, 0x4000              # room to format the message that memory has run out

# start_heap: makes the heap empty. The entry point calls it.
#   Clobbers:  nothing
start_heap:
    mov [heap_top], HEAP
    mov [heap_mapped], HEAP
    ret

# allocate: takes zeroed memory from the heap, aligned to 8. There must be no draft.
#   In:        rdi = the size in bytes
#   Out:       rax = the address
#   Clobbers:  rdi
allocate:
    branch rdi, above, HEAP_END, out_of_memory      # so that the sum below cannot wrap around
    add rdi, 7
    and rdi, -8

    mov rax, [heap_top]
    add rdi, rax
    mov [heap_top], rdi
    jmp map_heap_through

# map_heap_through: makes sure that the heap is mapped up to an address, that one included.
#   In:        rdi = the address
#   Clobbers:  nothing
map_heap_through:
    branch rdi, below, [heap_mapped], return
    branch rdi, above_equal, HEAP_END, out_of_memory
    save rax, rcx, rdx, rsi
    save rdi, r8, r9, r10
    push r11

    mov rsi, rdi
    or rsi, HEAP_STEP - 1
    inc rsi                             # the new end: the next multiple of the step
    mov rdi, [heap_mapped]              # the old end
    mov [heap_mapped], rsi
    sub rsi, rdi

    mov r10, MAP_FIXED_ZEROS
    mov r8, -1                          # no file,
    mov r9, 0                           # and no offset in it
    system SYS_MMAP, rdi, rsi + HEAP_SLACK, PROT_READ_WRITE
    js .refused

    pop r11
    restore rdi, r8, r9, r10
    restore rax, rcx, rdx, rsi
    ret

.refused:
    call use_spare_heap
    fail "out of memory (the system refused more: see ulimit -v)"

# out_of_memory: fails because the heap has reached its own limit.
out_of_memory:
    call use_spare_heap
    fail "out of memory (the program's own limit is 448 MB)"

# use_spare_heap: moves the heap's top to where one last message has room.
#   Clobbers:  nothing
use_spare_heap:
    mov [heap_top], spare_heap
    mov [heap_mapped], HEAP_END         # so that nothing more is asked of the kernel
    ret

# ---- The draft -----------------------------------------------------------------------------------

# append_byte: adds a byte to the draft.
#   In:        rax = the byte
#   Clobbers:  rdi
append_byte:
    mov rdi, [heap_top]
    add rdi, [draft_size]
    branch rdi, below, [heap_mapped], .store
    call map_heap_through

.store:
    mov byte[rdi], rax
    inc [draft_size]
    ret

# finish: makes the draft an allocated string. The next draft starts empty.
#   Out:       rax = the string, rdx = its length
#   Clobbers:  rdi
finish:
    mov rdx, [draft_size]
    mov rax, 0
    call append_byte

    mov [draft_size], 0
    tail allocate, rdx + 1              # the draft lies just where the next allocation goes
