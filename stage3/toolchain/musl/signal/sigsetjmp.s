# sigsetjmp(buffer, save_mask): setjmp, then __sigsetjmp_tail, which saves the signal mask on the
# first return and restores it on the second. By then our frame is gone, so the return address and
# rbx wait in the buffer, in __fl and the unused second word of __ss.
.global sigsetjmp, __sigsetjmp
sigsetjmp: __sigsetjmp:
    test %esi, %esi
    jnz 1f
    jmp setjmp
1:  pop %rax
    mov %rax, 64(%rdi)
    mov %rbx, 80(%rdi)
    mov %rdi, %rbx          # setjmp keeps rbx for both returns
    call setjmp
    mov %eax, %esi
    mov %rbx, %rdi
    mov 80(%rdi), %rbx
    pushq 64(%rdi)
    jmp __sigsetjmp_tail
