# The code for each operator.

# emit_operation: applies the operator whose symbol is in rax to the pushed value and the last one.
emit_operation:
    quote
        mov rcx, rax
        pop rax
    unquote
    load rax, rax, SYMBOL_VALUE
    jmp_reg rax

# Each of these routines is one quotation, whose code combines rax and rcx into rax.
macro done {
    unquote
    ret
}

emit_add:           quote
    add rax, rcx
    done
emit_subtract:      quote
    sub rax, rcx
    done
emit_multiply:      quote
    imul rax, rcx
    done
emit_divide:        quote
    cqo
    idiv rcx
    done
emit_remainder:     quote
    cqo
    idiv rcx
    mov rax, rdx
    done
emit_and:           quote
    and rax, rcx
    done
emit_or:            quote
    or rax, rcx
    done
emit_xor:           quote
    xor rax, rcx
    done
emit_shift_left:    quote
    shl_cl rax
    done
emit_shift_right:   quote
    sar_cl rax
    done

macro comparison condition {
    quote
        cmp rax, rcx
        mov_imm rax, 0
        set_if condition, rax
    done
}

emit_equal:         comparison equal
emit_not_equal:     comparison not_equal
emit_less:          comparison less
emit_greater:       comparison greater
emit_less_equal:    comparison less_equal
emit_greater_equal: comparison greater_equal

# compare_with_zero: prepares for one of the comparisons.
compare_with_zero:  quote
    mov_imm rcx, 0
    done

# emit_increment: applies the ++ or -- whose symbol is in rax to an address. Returns the step.
emit_increment:
    load rax, rax, SYMBOL_VALUE
    quote
        mov rcx, rax
        load rax, rcx, 0
        add_imm rax, OPERAND
    unquote_with rax
    quote
        store rcx, 0, rax
    done
