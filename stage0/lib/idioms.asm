# Statements made of a few instructions: calls with arguments, branches and checks.

# ---- Calls ---------------------------------------------------------------------------------------
# An argument is anything that mov can load, or a register plus a number. Arguments are moved from
# the last to the first, without changing any flag, and the routine's address is read after that.
# `rbx + 0` is the same as `rbx`, which takes a shorter instruction. So the number that is added to
# a register must be defined before its use, or the first pass would get the size wrong.

# spare: refuses to overwrite a register that an operand still needs.
macro spare register, operand {
    assert ((operand + BORROW) & CODE_BITS) != register, "an argument would be overwritten"
}

# move_value: a register plus a number takes a lea, and everything else a mov.
macro move_value register, value, is_sum {
    if is_sum, lea register, [value]
    if is_sum == 0, mov register, value
}

# move_argument: loads one argument. The last three parameters are those that are yet to be loaded.
macro move_argument register, value, first, second, third {
    spare register, first
    spare register, second
    spare register, third

    # It is a sum if it is greater than any number, has no brackets, and has an offset.
    move_value register, value, (value > BORROW) & (value < NOTHING) & ((value & OFFSET_BITS) != 0)
}

# pass: puts up to four arguments in rdi, rsi, rdx and rcx. NOTHING leaves a register as it is.
macro pass a, b, c, d {
    if (d != NOTHING) & (d != rcx), move_argument rcx, d, a, b, c
    if (c != NOTHING) & (c != rdx), move_argument rdx, c, a, b
    if (b != NOTHING) & (b != rsi), move_argument rsi, b, a
    if (a != NOTHING) & (a != rdi), move_argument rdi, a
}

# invoke: calls a routine with up to four arguments.
macro invoke routine, a, b, c, d {
    pass a, b, c, d
    call routine
}

# tail: jumps to a routine with up to four arguments, so that it returns to this routine's caller.
macro tail routine, a, b, c, d {
    pass a, b, c, d
    jmp routine
}

# These call the routines of the same names in messages.asm.
macro append pattern, a, b, c { invoke append, pattern, a, b, c }
macro format pattern, a, b, c { invoke format, pattern, a, b, c }
macro print  pattern, a, b, c { invoke print, pattern, a, b, c }
macro fail   pattern, a, b, c { invoke fail, pattern, a, b, c }

# system: makes a system call. Its result, negative on an error, is in rax and sets the flags. The
# kernel takes any further arguments from r10, r8 and r9, and clobbers only rcx and r11.
macro system number, a, b, c {
    pass a, b, c
    mov rax, number
    syscall
    test rax, rax
}

# save: pushes up to four operands.
macro save a, b, c, d {
    push a
    if b != NOTHING, save b, c, d
}

# restore: pops up to four operands, which are listed in the same order as for `save`.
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

# branch_is: jumps if two strings are equal. Clobbers rax, rsi and rdi.
macro branch_is string, other, address {
    invoke compare, string, other
    je address
}

# A check jumps over its call of `fail`. A macro cannot have a label for the jump's target, so every
# check is padded to the same size: that of the jump and a call with the longest arguments.
FAILURE_SIZE = 46

# pad_to: emits nop instructions up to an address.
macro pad_to end {
    assert $ <= end, "the failure is too long"
    if $ < end, byte 0x90
    if $ < end, pad_to end
}

# fail_unless: goes on at the address `end` if the flags meet the condition, and otherwise fails.
macro fail_unless condition, end, pattern, a, b, c {
    jump_if condition, end
    fail pattern, a, b, c
    pad_to end
}

# fail_if: fails if the flags meet the condition, and otherwise changes nothing. Conditions come in
# pairs of opposites: an even number, and the next one.
macro fail_if condition, pattern, a, b, c {
    if (condition & 1) == 0, fail_unless condition + 1, $ + FAILURE_SIZE, pattern, a, b, c
    if (condition & 1) == 1, fail_unless condition - 1, $ + FAILURE_SIZE, pattern, a, b, c
}

# require: fails unless the comparison holds. If it does, only the flags change.
macro require left, condition, right, pattern, a, b, c {
    cmp left, right
    fail_unless condition, $ + FAILURE_SIZE, pattern, a, b, c
}

# next_byte: loads the byte that a register points to, and moves that register on.
macro next_byte register, pointer {
    mov register, byte[pointer]
    inc pointer
}
