/* A negative floating constant keeps its sign when it is folded to an integer. */
#include <stdio.h>

static short in_data = -300.9f;

int main(void)
{
    printf("%d %d %d %d\n", in_data, (signed char)-128.5, (int)-0.75, (int)-2147483648.0);
    printf("%ld %lu\n", (long)-9223372036854775808.0L, (unsigned long)18446744073709551615.0L);
    return 0;
}
