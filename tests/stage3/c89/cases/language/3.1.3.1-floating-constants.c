/* Every spelling, and correct rounding straight to the constant's own type. */
#include "check.h"

static unsigned long bits(double d) { unsigned long b; memcpy(&b, &d, 8); return b; }
static unsigned float_bits(float f) { unsigned b; memcpy(&b, &f, 4); return b; }
static unsigned long mantissa(long double l) { unsigned long b; memcpy(&b, &l, 8); return b; }

int main(void)
{
    CHECK(1. == 1 && .5 == 0.5 && 1e1 == 10 && 1.E+1 == 10 && .1e1 == 1 && 100e-2 == 1);
    CHECK(09.5 == 9.5 && 010e0 == 10 && 08e1 == 80 && 00.0 == 0 && 1e0000000000000000000001 == 10);
    CHECK(0e999999 == 0 && 0.0000000000000000000000000000000000000001e40 == 1);
    CHECK(sizeof 1.f == 4 && sizeof 1e0F == 4 && sizeof 1. == 8);
    CHECK(sizeof 1.l == 16 && sizeof .1L == 16);
    CHECK(0.1f != 0.1 && 0.1 != 0.1L && 0.1f == (float)0.1);
    CHECK(bits(0.1) == 0x3fb999999999999a && float_bits(0.1f) == 0x3dcccccd);
    CHECK(mantissa(0.1L) == 0xcccccccccccccccd);
    CHECK(bits(1e23) == 0x44b52d02c7e14af6);
    CHECK(bits(1.7976931348623157e308) == 0x7fefffffffffffff);
    CHECK(bits(2.2250738585072011e-308) == 0x000fffffffffffff);
    CHECK(bits(4.9406564584124654e-324) == 1 && bits(2.4703282292062328e-324) == 1);
    CHECK(float_bits(1.4e-45f) == 1 && float_bits(3.4028235e38f) == 0x7f7fffff);
    CHECK(mantissa(3.6451995318824746025e-4951L) == 1);
    CHECK(mantissa(1.18973149535723176502e4932L) == 0xffffffffffffffff);
    CHECK(9007199254740993.0 == 9007199254740992.0 && 9007199254740995.0 == 9007199254740996.0);
    /* Rounding to a wider type first would give the even neighbour. */
    CHECK(9007199254740993.00000000000000000000000000000001 == 9007199254740994.0);
    CHECK(16777217.00000000000000000000000000000001f == 16777218.0f);
    CHECK(18446744073709551615.0L - 18446744073709551614.0L == 1);
    return report();
}
