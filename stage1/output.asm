# The output: code, jumps, the source map and the finished file.

OUTPUT_LIMIT = 16 << 20

reserve output_start, 8

# ---- Quotation -----------------------------------------------------------------------------------
# The instructions between `quote` and `unquote` are not run, but copied to the output. Both keep
# every register except rcx, rdx and r8. No quoted byte may equal the one that ends a quotation.

END_OF_QUOTE = 0xcc

macro quote   { call emit_quoted }
macro unquote { byte END_OF_QUOTE }

# unquote_with: puts a register's value in place of the last operand, which is written as OPERAND.
OPERAND = 0
macro unquote_with source {
    unquote
    store32 output, -4, source
}

# emit_quoted: copies the bytes at its return address, and returns to just after them.
emit_quoted:
    call map_line
    pop rdx
.next:
    load_byte rcx, rdx, 0
    inc rdx
    cmp_imm rcx, END_OF_QUOTE
    je .done
    call emit_byte
    jmp .next
.done:
    jmp_reg rdx

# emit_byte: adds the byte in cl to the output. Clobbers only rcx.
emit_byte:
    store_byte output, 0, rcx
    inc output
    get rcx, output_start
    add_imm rcx, OUTPUT_LIMIT
    cmp output, rcx
    fail_if above_equal, "the output is larger than 16 MB"
    ret

# emit_bytes: adds rdx bytes, at least one, from rsi. Clobbers only those and rcx.
emit_bytes:
    load_byte rcx, rsi, 0
    call emit_byte
    inc rsi
    dec rdx
    jne emit_bytes
    ret

# next_address: returns where the next byte will be when the program runs. Clobbers nothing else.
next_address:
    get rax, output_start
    neg rax
    add rax, output
    add_imm rax, elf_header
    ret

# ---- Jumps ---------------------------------------------------------------------------------------
# A jump or call is known by its end in the output. Those that wait for one target form a chain:
# each holds the one before it as its operand, and the first holds 0.

# emit_jump and the next two: add a jump to the chain in rax, and return the new chain.
emit_jump:
    quote
        jmp $
    unquote_with rax
    mov rax, output
    ret

emit_jump_if_zero:
    quote
        test rax, rax
        je $
    unquote_with rax
    mov rax, output
    ret

emit_jump_if_true:
    quote
        test rax, rax
        jne $
    unquote_with rax
    mov rax, output
    ret

# emit_jump_back: adds a jump to the earlier output at rdi.
emit_jump_back:
    mov_imm rax, 0
    call emit_jump
    jmp aim

# land: aims the chain in rax at the next byte of output.
land:
    mov rdi, output
# aim: aims the chain in rax at the output at rdi. Clobbers only rax, rcx and rdx.
aim:
    test rax, rax
    je .done
    load32 rcx, rax, -4
    mov rdx, rdi
    sub rdx, rax
    store32 rax, -4, rdx
    mov rax, rcx
    jmp aim
.done:
    ret

# forward: emits one of those jumps as a chain of its own, and pushes it.
macro forward emitter {
    mov_imm rax, 0
    call emitter
    push rax
}

# ---- The source map: a list of entries, which starts with an empty one ---------------------------

ENTRY_NEXT    = 0
ENTRY_ADDRESS = 8
ENTRY_FILE    = 16
ENTRY_LINE    = 24
ENTRY_BYTES   = 32

reserve first_entry, ENTRY_BYTES
reserve last_entry, 8
reserve mapped_line, 8

# map_line: notes the line of the token taken last, if it is a new one. Clobbers only rcx, rdx, r8.
map_line:
    get rcx, mapped_line
    get rdx, taken_line
    cmp rcx, rdx
    je .done
    put mapped_line, rdx
    push rax
    push rdi
    mov_imm rdi, ENTRY_BYTES
    call allocate
    mov r8, rax
    store r8, ENTRY_LINE, rdx
    get rax, source_file
    store r8, ENTRY_FILE, rax
    call next_address
    store r8, ENTRY_ADDRESS, rax
    get rax, last_entry
    store rax, ENTRY_NEXT, r8
    put last_entry, r8
    pop rdi
    pop rax
.done:
    ret

# write_map: writes it to the path in rdi. Clobbers rbp too.
write_map:
    push rdi
    get rax, heap_top
    push rax
    mov_imm rbp, first_entry
.next:
    load rbp, rbp, ENTRY_NEXT
    test rbp, rbp
    je .write
    load rsi, rbp, ENTRY_ADDRESS
    load rdx, rbp, ENTRY_FILE
    load rcx, rbp, ENTRY_LINE
    format "%x %s:%d\n"
    count heap_top, -1                  # the next line replaces this one's final zero
    jmp .next
.write:
    pop rsi
    pop rdi
    get rdx, heap_top
    sub rdx, rsi
    mov_imm rcx, MODE_TEXT
    jmp write_file

# ---- The file ------------------------------------------------------------------------------------
# It has b's own ELF headers: one segment for code and constants, one for variables, and the entry
# point right after the headers. Only the first segment's size differs.

CODE_SIZE_IN_FILE   = 96
CODE_SIZE_IN_MEMORY = 104

start_output:
    mov_imm rax, first_entry
    put last_entry, rax
    mov_imm rdi, OUTPUT_LIMIT
    call allocate
    put output_start, rax
    mov output, rax
    mov_imm rsi, elf_header
    mov_imm rdx, entry_point - elf_header
    jmp emit_bytes

# write_program: writes the output to the path in rdi.
write_program:
    get rsi, output_start
    mov rdx, output
    sub rdx, rsi
    store rsi, CODE_SIZE_IN_FILE, rdx
    store rsi, CODE_SIZE_IN_MEMORY, rdx
    mov_imm rcx, MODE_PROGRAM
    jmp write_file
