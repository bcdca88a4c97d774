#include <stdio.h>

static char array[4];

int main(void)
{
    long base = (long)array, above = (long)array + 0x7fffffff, below = (long)array - 0x7fffffff;
    printf("%ld %ld\n", above - base, below - base);
    return 0;
}
