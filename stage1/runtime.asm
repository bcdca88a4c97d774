# The code that every program starts with: the entry point and the three built-in functions.

# with_function: calls a routine that takes a function's symbol in r8 and its arity in r9.
macro with_function routine, name, arity {
    mov_imm rsi, name
    call intern_string
    mov r8, rax
    mov_imm r9, arity
    call routine
}

emit_runtime:
    quote
        lea rax, rsp, 8                 # the kernel has pushed the arguments, and then their number
        push rax
    unquote
    with_function emit_call, "main", 2
    quote
        mov rdi, rax
        system SYS_EXIT
    unquote

    with_function define_function, "byte", 1
    quote
        load_byte rax, rax, 0           # a call's last argument is still in rax
        ret
    unquote

    with_function define_function, "set_byte", 2
    quote
        load rcx, rsp, 16
        store_byte rcx, 0, rax
        ret
    unquote

    with_function define_function, "syscall", 7
    quote
        mov r9, rax
        load r8, rsp, 16
        load r10, rsp, 24
        load rdx, rsp, 32
        load rsi, rsp, 40
        load rdi, rsp, 48
        load rax, rsp, 56
        syscall
        ret
    unquote
    ret
