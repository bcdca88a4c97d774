/* Each line is printed only if #if works in 64 bits, with the signs that C99 gives. */
#include <stdio.h>

int main(void)
{
#if 1 << 32 && 65536 * 65536 == 0x100000000 && 2147483647 + 1 > 0
    puts("wide constants");
#endif
#if (1 < 2) << 40 == 1099511627776 && !0 << 33 && defined __FILE__ << 35 && 'a' << 32
    puts("wide truth values");
#endif
#if -1 < 0xffffffff && -1 > 1u && -1 > 0x8000000000000000 && ~0u == 18446744073709551615u
    puts("signs of constants");
#endif
#if (1 ? -1 : 0u) > 0 && (1u > 0) - 2 < 0 && -8 >> 1u == -4 && -7 / 2 == -3 && -7 % 2 == -1
    puts("signs of results");
#endif
#if (0 && 1 / 0) + (1 || 1 % 0) + (0 ? 1 / 0 : 2) == 3
    puts("operands that are not evaluated");
#endif
    return 0;
}
