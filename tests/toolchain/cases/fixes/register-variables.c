#include <stdio.h>

int main(void)
{
    register long wide __asm__("r10") = 1L << 40;
    register int narrow __asm__("%r9") = 5;
    register long saved __asm__("r12");
    long seen;

    __asm__("mov %%r10, %0" : "=a"(seen) : "r"(wide));
    __asm__("add $2, %0" : "+r"(narrow));
    __asm__("lea 3(%1), %%r12" : "=r"(saved) : "r"(wide));
    printf("%ld %d %ld\n", seen, narrow, saved);
    return 0;
}
