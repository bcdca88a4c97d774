# __syscallN(number, N arguments): makes a system call and returns the kernel's result. The kernel
# ignores surplus arguments, so one routine serves all. Clobbers what a C function may.
.global __syscall0, __syscall1, __syscall2, __syscall3, __syscall4, __syscall5, __syscall6
__syscall0: __syscall1: __syscall2: __syscall3: __syscall4: __syscall5: __syscall6:
    mov %rdi, %rax
    mov %rsi, %rdi
    mov %rdx, %rsi
    mov %rcx, %rdx
    mov %r8, %r10
    mov %r9, %r8
    mov 8(%rsp), %r9
    syscall
    ret
