# A b program is loaded at the same addresses as b itself. So it can start with a copy of all that
# precedes b's main: the ELF headers, the entry point, the library, and these additions to it.

# get_byte: returns the byte at rdi.
get_byte:
    mov rax, byte[rdi]
    ret

# set_byte: stores the low byte of rsi at rdi.
set_byte:
    mov byte[rdi], rsi
    ret

# fail_if_zero: if rdi is, fails with the four arguments that follow it.
fail_if_zero:
    branch rdi, not_equal, 0, return
    save rsi, rdx, rcx, rbx
    restore rdi, rsi, rdx, rcx
    jmp fail

reserve program_variables, 8            # the first that the library does not use
