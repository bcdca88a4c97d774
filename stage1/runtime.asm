# A b program is loaded at the same addresses as b itself. So it can start with a copy of all that
# precedes the compiler: the ELF headers, the entry point, the library, and these additions to it.

STACK_LIMIT = 512 << 10

reserve stack_start, 8
reserve program_variables, 8            # the first that the library does not use

# get_byte: returns the byte at rdi.
get_byte:
    mov rax, byte[rdi]
    ret

# set_byte: stores the low byte of rsi at rdi.
set_byte:
    mov byte[rdi], rsi
    ret

# copy: moves rdx bytes from rsi to rdi, which it returns. Leaves rsi past them. Keeps r8 to r11.
copy:
    mov rax, rdi
    mov rcx, rdx
    rep_movsb
    ret

# fail_if_zero: if rdi is, fails with the four arguments that follow it.
fail_if_zero:
    branch rdi, not_equal, 0, return
    save rsi, rdx, rcx, rbx
    restore rdi, rsi, rdx, rcx
    jmp fail

# check_nesting: fails before a recursion can overflow the stack. Clobbers only rax.
check_nesting:
    lea rax, [rsp + STACK_LIMIT]
    require rax, above, [stack_start], "nested too deeply"
    ret

# main: runs on into what follows this file: the compiler, or a call of the program's own main.
main:
    mov [stack_start], rsp
