/* A long double is cut toward zero with all its 64 bits, and the rounding mode is kept. */
#include <float.h>
#include <stdio.h>

int main(void)
{
    volatile long double most = 9223372036854775807.0L, below_one = 1 - LDBL_EPSILON;

    printf("%ld %ld\n", (long)most, (long)-most);
    printf("%d %d %u\n", (int)below_one, (short)(-300 * below_one), (unsigned)(4e9 * below_one));
    printf("%d\n", (double)below_one == 1);
    return 0;
}
