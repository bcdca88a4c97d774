/* A negative char becomes an unsigned short modulo 65536. */
#include <stdio.h>

static long widen(unsigned short value)
{
    return value;
}

int main(void)
{
    signed char bytes[] = {-1, -128};

    printf("%d %d %ld\n", (unsigned short)bytes[0], (unsigned short)bytes[1] > 0, widen(bytes[1]));
    return 0;
}
