/* Objects at a constant address above 4 GiB. */
#include <stdio.h>
#include <sys/mman.h>

#define BASE 0x123400000000

int main(void)
{
    long back = 8;
    double two = 2;

    if (mmap((void *)BASE, 4096, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_FIXED,
             -1, 0) == MAP_FAILED)
        return 1;
    *(long *)BASE = 11;
    *(short *)(BASE + 8) = 22;
    *(double *)(BASE + 16) = 1.5;
    printf("%ld\n", *(long *)(BASE + 8 - back));
    printf("%g %d\n", two * *(double *)(BASE + 16), two > *(double *)(BASE + 16));
    return 0;
}
