# scalbnl(x, n): x times 2 to the n. x is on the stack, n in edi, and the result goes to st(0).
.global scalbnl
scalbnl:
    mov %edi, -4(%rsp)
    fildl -4(%rsp)
    fldt 8(%rsp)
    fscale
    fstp %st(1)
    ret
