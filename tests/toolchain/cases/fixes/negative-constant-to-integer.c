/* A negative floating value keeps its sign when it becomes an integer, folded or at run time. */
#include <stdio.h>

static short in_data = -300.9f;

int main(void)
{
    volatile float f = -1;
    volatile double d = -2.5;
    volatile long double l = -3;

    printf("%d %d %d %d\n", in_data, (signed char)-128.5, (int)-0.75, (int)-2147483648.0);
    printf("%ld %lu\n", (long)-9223372036854775808.0L, (unsigned long)18446744073709551615.0L);
    printf("%lx %lx %lx\n", (unsigned long)f, (unsigned long)d, (unsigned long)l);
    return 0;
}
