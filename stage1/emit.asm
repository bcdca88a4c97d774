# Emitting code. The output is the first thing that b allocates, so its place is a constant.

OUTPUT_START = HEAP
OUTPUT_LIMIT = 16 << 20
TO_ADDRESS   = elf_header - OUTPUT_START    # from a byte of output to where it is when it runs

# ---- Quotation -----------------------------------------------------------------------------------
# b writes the code that it emits in the same assembly language as its own:
#
#     quote
#         neg rax
#     unquote
#
# The instructions between the two are not run, but copied to the output. That clobbers rcx, rsi and
# rdi. A quotation is ended by the byte END_OF_QUOTE, so no instruction in it may hold that byte.

END_OF_QUOTE = 0xcc
OPERAND      = 0                        # stands for an operand that is filled in later

macro quote   { call emit_quoted }
macro unquote { byte END_OF_QUOTE }

# unquote_with: also fills in the last instruction's operand, which is its last four bytes.
macro unquote_with value {
    unquote
    mov dword[output - 4], value
}

# emit_quoted: emits the quotation that follows the call, and returns to just after that.
#   Clobbers:  rcx, rsi, rdi
emit_quoted:
    pop rdi
    call emit_quotation
    inc rsi
    jmp rsi

# emit_quotation: emits a quotation.
#   In:        rdi = its start
#   Out:       rsi = the address of its END_OF_QUOTE
#   Clobbers:  rcx, rdi
emit_quotation:
    lea rsi, [rdi - 1]
.next:
    inc rsi
    branch byte[rsi], not_equal, END_OF_QUOTE, .next
    jmp emit_bytes

# emit_bytes: copies bytes to the output.
#   In:        rdi = their start, rsi = their end
#   Clobbers:  rcx, rdi
emit_bytes:
    mov rcx, rsi
    sub rcx, rdi
    mov rsi, rdi
    mov rdi, output

    add output, rcx
    require output, below, OUTPUT_START + OUTPUT_LIMIT, "the output is larger than 16 MB"
    rep_movsb
    ret

# ---- Jumps ---------------------------------------------------------------------------------------
# A jump is known by where it ends in the output, so `output` names the one just emitted. Jumps that
# wait for the same target form a chain: the operand of each holds the jump before it, and that of
# the first holds 0.

# emit_jump: emits a jump that starts a new chain.
#   Clobbers:  rcx, rsi, rdi
emit_jump:
    quote
        jmp $
    unquote_with 0
    ret

# emit_jump_if_zero: the same, for a jump that is taken if the program's rax is 0.
#   Clobbers:  rcx, rsi, rdi
emit_jump_if_zero:
    quote
        test rax, rax
        je $
    unquote_with 0
    ret

# emit_jump_back: emits a jump to earlier output.
#   In:        rdi = the target
#   Clobbers:  rax, rcx, rdx, rsi, rdi
emit_jump_back:
    mov rdx, rdi
    call emit_jump
    tail aim, output, rdx

# land: aims a chain of jumps at the next byte of output.
#   In:        rdi = the chain
#   Clobbers:  rax, rcx, rsi, rdi
land:
    mov lvalue_end, 0                   # two paths meet here, and only one of them ends in a load
    tail aim, rdi, output

# aim: gives every jump of a chain its target.
#   In:        rdi = the chain, rsi = the target in the output
#   Clobbers:  rax, rcx, rdi
aim:
    mov rcx, dword[rdi - 4]             # the jump before this one

    mov rax, rsi
    sub rax, rdi
    mov dword[rdi - 4], rax

    mov rdi, rcx
    branch rdi, not_equal, 0, aim
    ret
