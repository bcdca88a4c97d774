# The earlier spellings of instructions, for the sources that still use them.

macro mov_imm    target, value        { mov target, value }
macro mov_imm64  target, value        { movabs target, value }
macro load       target, base, offset { mov target, [base + offset] }
macro load32     target, base, offset { mov target, dword[base + offset] }
macro load_byte  target, base, offset { mov target, byte[base + offset] }
macro store      base, offset, source { mov [base + offset], source }
macro store32    base, offset, source { mov dword[base + offset], source }
macro store_byte base, offset, source { mov byte[base + offset], source }
macro add32_load target, base, offset { add target, dword[base + offset] }
macro get        target, address      { mov target, [address] }
macro put        address, source      { mov [address], source }
macro add_imm    target, value        { add target, value }
macro or_imm     target, value        { or target, value }
macro and_imm    target, value        { and target, value }
macro sub_imm    target, value        { sub target, value }
macro cmp_imm    target, value        { cmp target, value }
macro shl_imm    target, count        { shl target, count }
macro shr_imm    target, count        { shr target, count }
macro ror32_imm  target, count        { ror dword + target, count }
macro add32      target, source       { add dword + target, source }
macro bswap32    target               { encode_short dword, 0x0fc8, target }
macro shl_cl     target               { shl target, rcx }
macro sar_cl     target               { sar target, rcx }
macro call_reg   source               { call source }
macro jmp_reg    source               { jmp source }
macro jae        address              { jump_if above_equal, address }
macro jbe        address              { jump_if below_equal, address }
macro jl         address              { jump_if less, address }
macro jump_if_is string, text, address { branch_is string, text, address }

macro count variable, step {
    mov rax, [variable]
    add rax, step
    mov [variable], rax
}

macro assign variable, value {
    mov rax, value
    mov [variable], rax
}
