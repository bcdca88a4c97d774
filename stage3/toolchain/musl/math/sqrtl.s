# sqrtl(x): x is on the stack, and the result goes to st(0).
.global sqrtl
sqrtl:
    fldt 8(%rsp)
    fsqrt
    ret
