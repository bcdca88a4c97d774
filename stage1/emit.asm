# Emitting code. The output is the first thing on the heap, so its place is a constant.

OUTPUT_START = HEAP
OUTPUT_LIMIT = 16 << 20
TO_ADDRESS   = elf_header - OUTPUT_START    # from a byte of output to where it is when it runs

# ---- Quotation -----------------------------------------------------------------------------------
# The instructions between `quote` and `unquote` are not run, but copied to the output. That
# clobbers only rcx, rsi and rdi, as do these routines. No quoted byte may equal END_OF_QUOTE.

END_OF_QUOTE = 0xcc
OPERAND      = 0                        # stands for one that is filled in later

macro quote   { call emit_quoted }
macro unquote { byte END_OF_QUOTE }

# unquote_with: also fills in the last operand, which is the last four bytes.
macro unquote_with value {
    unquote
    mov dword[output - 4], value
}

# emit_quoted: emits the quotation at its return address, and returns to just after it.
emit_quoted:
    pop rdi
    call emit_quotation
    inc rsi
    jmp rsi

# emit_quotation: emits the one at rdi, and leaves its end in rsi.
emit_quotation:
    lea rsi, [rdi - 1]
.next:
    inc rsi
    branch byte[rsi], not_equal, END_OF_QUOTE, .next
# emit_bytes: emits those from rdi up to rsi.
emit_bytes:
    mov rcx, rsi
    sub rcx, rdi
    pass output, rdi
    add output, rcx
    require output, below, OUTPUT_START + OUTPUT_LIMIT, "the output is larger than 16 MB"
    rep_movsb
    ret

# ---- Jumps ---------------------------------------------------------------------------------------
# A jump is known by its end in the output. Those that wait for one target form a chain: each holds
# the one before it as its operand, and the first holds 0.

# emit_jump, emit_jump_if_zero: start a chain.
emit_jump:
    quote
        jmp $
    unquote_with 0
    ret
emit_jump_if_zero:
    quote
        test rax, rax
        je $
    unquote_with 0
    ret

# emit_jump_back: emits a jump to the earlier output at rdi.
emit_jump_back:
    mov rdx, rdi
    call emit_jump
    tail aim, output, rdx

# land: aims the chain in rdi at the next byte of output.
land:
    mov lvalue_end, 0                   # two paths meet here
    mov rsi, output
# aim: aims the chain in rdi at the output at rsi.
aim:
    mov rax, rsi
    sub rax, rdi
    xchg dword[rdi - 4], rax
    mov rdi, rax
    branch rdi, not_equal, 0, aim
    ret
