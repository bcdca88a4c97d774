# lrintl(x), lroundl(x) and their long long twins: x is on the stack, and the result goes to rax.
# In C, TinyCC would convert by way of double, and lose 11 bits.
.global lrintl, llrintl, lroundl, llroundl
lrintl: llrintl:
    fldt 8(%rsp)
1:  fistpll -8(%rsp)
    mov -8(%rsp), %rax
    ret
lroundl: llroundl:
    push %rax               # aligns the stack
    pushq 24(%rsp)          # the two halves of x
    pushq 24(%rsp)
    call roundl
    add $24, %rsp
    jmp 1b
