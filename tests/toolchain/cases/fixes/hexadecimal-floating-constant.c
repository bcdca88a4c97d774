/* Hexadecimal constants have their type's whole range and precision, and are rounded once. */
#include <stdio.h>
#include <string.h>

static void show(long double x)
{
    unsigned short parts[5];
    memcpy(parts, &x, sizeof parts);
    printf("%04x %04x%04x%04x%04x\n", parts[4], parts[3], parts[2], parts[1], parts[0]);
}

int main(void)
{
    show(0x1p16383L);
    show(0x1p-16445L);
    show(0x1p-16446L);
    show(0x1.0001p-16446L);
    show(0x1.921fb54442d1846ap-1L);
    show(0xffffffffffffffff.8p0L);
    show(0x123456789abcdef0123456789abcdefp-100);
    show(0x0.00000000000000000000000000001p120);
    show(0x1.00000000000008p0);
    show(0x1.00000000000008000000000000001p0);
    show(0x1.000001000000000001p0f);
    show(0x1.7fffffffffffffffp-1074);
    show(0x1.ffffffp127f);
    show(0x1p4294967296);
    show(0x1p-4294967296);
    show(0x0p99999);
    return 0;
}
