/* A negative floating value wraps round when it becomes an unsigned long. */
#include <stdio.h>

int main(void)
{
    volatile float f = -1;
    volatile double d = -2.5;
    volatile long double l = -3;

    printf("%lx %lx %lx\n", (unsigned long)f, (unsigned long)d, (unsigned long)l);
    return 0;
}
