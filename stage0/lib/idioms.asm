# Short runs of instructions that recur.

# jump_if_is: jumps if the string in a register has this text. Clobbers what compare does.
macro jump_if_is string, text, address {
    mov rdi, string
    mov_imm rsi, text
    call compare
    je address
}

# count: adds to a variable, and leaves the sum in rax.
macro count variable, step {
    get rax, variable
    add_imm rax, step
    put variable, rax
}

# assign: gives a variable a constant value, which it leaves in rax.
macro assign variable, value {
    mov_imm rax, value
    put variable, rax
}

# take: loads the next of a program's or a statement's arguments, which r12 walks through.
macro take register {
    load register, r12, 0
    add_imm r12, 8
}

# next_byte: loads a byte, and moves its pointer on.
macro next_byte register, pointer {
    load_byte register, pointer, 0
    inc pointer
}
