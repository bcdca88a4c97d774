# The output: code, jumps, the source map and the finished file.

OUTPUT_LIMIT = 16 << 20

reserve output_start, 8

# ---- Quotation -----------------------------------------------------------------------------------
# The instructions between `quote` and `unquote` are not run, but copied to the output. Both keep
# every register except rcx and rdx. No quoted byte may equal the one that ends a quotation.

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

# emit_jump, emit_jump_if_true, emit_jump_if_zero: add a jump to the chain in rax. Return the chain.
emit_jump:
    quote
        jmp $
    unquote
    jmp extend_chain
emit_jump_if_true:
    quote
        test rax, rax
        jne $
    unquote
    jmp extend_chain
emit_jump_if_zero:
    quote
        test rax, rax
        je $
    unquote
extend_chain:
    store32 output, -4, rax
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

# ---- The source map ------------------------------------------------------------------------------

reserve map_path, 8                     # 0 if none is wanted
reserve map_start, 8
reserve map_size, 8
reserve unmapped, 8                     # the address of the first byte that has no line yet

# map_line: gives the output since the last call to the line of the token that was taken last.
map_line:
    call next_address
    get rsi, unmapped
    put unmapped, rax
    cmp rax, rsi
    je .done
    get rax, map_path
    test rax, rax
    je .done
    get rdx, source_file
    get rcx, taken_line
    format "%x %s:%d\n"
    get rdi, map_size
    mov rcx, rdx
    add rdx, rdi
    put map_size, rdx
    cmp_imm rdx, OUTPUT_LIMIT
    fail_if above, "the map is larger than 16 MB"
    get rdx, map_start
    add rdi, rdx
    mov rsi, rax
    rep_movsb
.done:
    ret

# ---- The file ------------------------------------------------------------------------------------

CODE_SIZE_IN_FILE   = 96                # the two fields of the headers that differ from b's
CODE_SIZE_IN_MEMORY = 104

# start_output: copies the library's code and b's strings, among which are the library's. In place
# of the compiler comes only a call of the program's main.
start_output:
    mov_imm rdi, OUTPUT_LIMIT
    call allocate
    put map_start, rax
    mov_imm rdi, OUTPUT_LIMIT
    call allocate
    put output_start, rax
    mov output, rax
    mov_imm rsi, elf_header
    mov_imm rdx, main - elf_header
    call emit_bytes
    quote
        push rdi
        push rsi
    unquote
    mov_imm rsi, "main"
    call intern_string
    mov_imm r9, 2
    call emit_call
    quote
        add_imm rsp, 16
        ret
    unquote
    get output, output_start
    add_imm output, compiler_end - elf_header
    mov_imm rsi, compiler_end
    mov_imm rdx, IMAGE_END - compiler_end
    call emit_bytes
    call next_address
    put unmapped, rax
    ret

# write_output: writes the map, if one is wanted, and then the program, to the path in rdi.
write_output:
    push rdi
    mov_imm rax, 0
    put source_file, rax
    put source_line, rax
    get rdi, map_path
    test rdi, rdi
    je .program
    get rsi, map_start
    get rdx, map_size
    mov_imm rcx, MODE_TEXT
    call write_file
.program:
    pop rdi
    get rsi, output_start
    mov rdx, output
    sub rdx, rsi
    store rsi, CODE_SIZE_IN_FILE, rdx
    store rsi, CODE_SIZE_IN_MEMORY, rdx
    mov_imm rcx, MODE_PROGRAM
    jmp write_file
