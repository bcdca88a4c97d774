# Statements made of a few instructions: calls with arguments, branches and checks.

# ---- Calls ---------------------------------------------------------------------------------------
# An argument is an operand of mov, or a register plus a number. Arguments are moved from the last
# to the first, and no flag changes. The routine itself is read after that. A register plus 0 is
# shorter to move, so that number must be defined before its use.

# spare: refuses to change a register that the operand names.
macro spare register, operand {
    assert ((operand + BORROW) & CODE_BITS) != register, "an argument would be overwritten"
}

# move_value: a register plus a number takes a lea, and all else a mov.
macro move_value register, value, is_sum {
    if is_sum, lea register, [value]
    if is_sum == 0, mov register, value
}

# move_argument: the last three are the arguments that are yet to be read.
macro move_argument register, value, first, second, third {
    spare register, first
    spare register, second
    spare register, third
    move_value register, value, value > BORROW & value < NOTHING & (value & OFFSET_BITS) != 0
}

# pass: puts up to four arguments in rdi, rsi, rdx and rcx.
macro pass a, b, c, d {
    if d != NOTHING & d != rcx, move_argument rcx, d, a, b, c
    if c != NOTHING & c != rdx, move_argument rdx, c, a, b
    if b != NOTHING & b != rsi, move_argument rsi, b, a
    if a != NOTHING & a != rdi, move_argument rdi, a
}

# invoke, tail: do the same, and then call a routine, or jump to it so that it returns for this one.
macro invoke routine, a, b, c, d {
    pass a, b, c, d
    call routine
}
macro tail routine, a, b, c, d {
    pass a, b, c, d
    jmp routine
}

# These call the routines of messages.asm.
macro append pattern, a, b, c { invoke append, pattern, a, b, c }
macro format pattern, a, b, c { invoke format, pattern, a, b, c }
macro print  pattern, a, b, c { invoke print, pattern, a, b, c }
macro fail   pattern, a, b, c { invoke fail, pattern, a, b, c }

# system: makes a system call. Its result, negative on an error, is in rax and in the flags. The
# kernel takes a fourth argument and more in r10, r8 and r9, and clobbers only rcx and r11.
macro system number, a, b, c {
    pass a, b, c
    mov rax, number
    syscall
    test rax, rax
}

# save, restore: push and pop up to four operands. Both take them in the same order.
macro save a, b, c, d {
    push a
    if b != NOTHING, save b, c, d
}
macro restore a, b, c, d {
    if b != NOTHING, restore b, c, d
    pop a
}

# ---- Branches and checks -------------------------------------------------------------------------

# branch: jumps if the comparison holds. To return instead, jump to the label `return`.
macro branch left, condition, right, address {
    cmp left, right
    jump_if condition, address
}

# branch_is: jumps if two strings are equal. Clobbers what compare does.
macro branch_is string, other, address {
    invoke compare, string, other
    je address
}

# A macro has no labels, so a check jumps over a fixed length: that of the longest failure.
FAILURE_SIZE = 46

macro pad_to end {
    assert $ <= end, "the failure is too long"
    if $ < end, byte 0x90               # nop
    if $ < end, pad_to end
}

macro fail_unless condition, end, pattern, a, b, c {
    jump_if condition, end
    fail pattern, a, b, c
    pad_to end
}

# fail_if: fails if the flags meet the condition. Otherwise changes nothing. The opposite
# condition has bit 0 flipped.
macro fail_if condition, pattern, a, b, c {
    fail_unless (condition | 1) - (condition & 1), $ + FAILURE_SIZE, pattern, a, b, c
}

# require: fails unless the comparison holds.
macro require left, condition, right, pattern, a, b, c {
    cmp left, right
    fail_unless condition, $ + FAILURE_SIZE, pattern, a, b, c
}

# next_byte: loads a byte, and moves its pointer on.
macro next_byte register, pointer {
    mov register, byte[pointer]
    inc pointer
}
