# The routines that b programs need beyond stage 0's library.
#
# A b program is loaded at the same addresses as b itself. So b can start its output with a copy of
# its own first part: the ELF headers, the entry point, the library and this file.

STACK_LIMIT = 512 << 10

reserve stack_start, 8
reserve program_variables, 8            # a program's globals start here, after the library's

# get_byte: b's byte(address).
#   In:        rdi = the address
#   Out:       rax = the byte there
#   Clobbers:  nothing
get_byte:
    mov rax, byte[rdi]
    ret

# set_byte: b's set_byte(address, value).
#   In:        rdi = the address, rsi = the value
#   Clobbers:  nothing
set_byte:
    mov byte[rdi], rsi
    ret

# copy: b's copy(to, from, size).
#   In:        rdi = where to, rsi = where from, rdx = the number of bytes
#   Out:       rax = where to, rsi = the end of the source
#   Clobbers:  rcx, rdi
copy:
    mov rax, rdi
    mov rcx, rdx
    rep_movsb
    ret

# fail_if_zero: b's require(condition, pattern, ...).
#   In:        rdi = the condition, rsi = the pattern, rdx, rcx, rbx = its arguments
#   Clobbers:  nothing
fail_if_zero:
    branch rdi, not_equal, 0, return

    mov rdi, rsi
    mov rsi, rdx
    mov rdx, rcx
    mov rcx, rbx
    jmp fail

# check_nesting: fails before a recursion can overflow the stack.
#   Clobbers:  rax
check_nesting:
    lea rax, [rsp + STACK_LIMIT]
    require rax, above, [stack_start], "nested too deeply"
    ret

# main: notes where the stack starts, and runs on into whatever follows this file. In b itself that
# is the compiler. In a program that b has compiled, it is a call of that program's main.
#   In:        rdi = the number of arguments, rsi = their vector
main:
    mov [stack_start], rsp
