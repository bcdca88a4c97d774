/* Promotions and conversions, each done on constants and again at run time. */
#include "check.h"

/* A value of one type, converted to another by a cast, an assignment and an initializer. */
#define CONVERTS(from, value, to, expected) \
    { \
        static to folded = (from)(value); \
        from source = (value); \
        to assigned; \
        CHECK((to)(from)(value) == (expected) && folded == (expected)); \
        CHECK((to)source == (expected) && (assigned = source) == (expected)); \
    }

typedef unsigned char uchar;
typedef unsigned short ushort;
typedef unsigned long ulong;

static void integers(void)
{
    CONVERTS(int, 0x1280, char, -128)
    CONVERTS(int, -1, uchar, 255)
    CONVERTS(char, -1, ushort, 65535)
    CONVERTS(char, -1, unsigned, 4294967295)
    CONVERTS(char, -1, ulong, 18446744073709551615u)
    CONVERTS(uchar, 255, long, 255)
    CONVERTS(uchar, 255, signed char, -1)
    CONVERTS(ushort, 65535, short, -1)
    CONVERTS(short, -2, long, -2)
    CONVERTS(int, -1, ulong, 18446744073709551615u)
    CONVERTS(int, -1, unsigned, 4294967295L)
    CONVERTS(unsigned, 4294967295u, long, 4294967295)
    CONVERTS(unsigned, 4294967295u, int, -1L)
    CONVERTS(long, 0x1ffffffff, int, -1L)
    CONVERTS(long, -1, unsigned, 4294967295L)
    CONVERTS(long, 0x100000000, int, 0L)
}

static void floats_to_integers(void)
{
    CONVERTS(double, 2.9, int, 2)
    CONVERTS(double, -2.9, int, -2)
    CONVERTS(float, -0.9f, unsigned, 0)
    CONVERTS(long double, -2.9L, short, -2)
    CONVERTS(long double, 0.99999999999999999995L, int, 0)
    CONVERTS(double, 255.9, uchar, 255)
    CONVERTS(float, -128.5f, char, -128)
    CONVERTS(double, 4294967295.5, unsigned, 4294967295)
    CONVERTS(float, 4294967040.f, unsigned, 4294967040)
    CONVERTS(long double, 4294967295.5L, unsigned, 4294967295)
    CONVERTS(double, -9223372036854775808.0, long, -9223372036854775807 - 1)
    CONVERTS(double, 9223372036854775808.0, ulong, 9223372036854775808u)
    CONVERTS(double, 18446744073709549568.0, ulong, 18446744073709549568u)
    CONVERTS(float, 18446742974197923840.f, ulong, 18446742974197923840u)
    CONVERTS(long double, 18446744073709551615.L, ulong, 18446744073709551615u)
    CONVERTS(long double, 9223372036854775807.5L, ulong, 9223372036854775807u)
    CONVERTS(double, 1.5, ulong, 1)
}

static void to_floats(void)
{
    CONVERTS(char, -3, float, -3.L)
    CONVERTS(ushort, 65535, long double, 65535.L)
    CONVERTS(int, 16777217, float, 16777216.L)
    CONVERTS(unsigned, 4294967295u, float, 4294967296.L)
    CONVERTS(unsigned, 4294967295u, double, 4294967295.L)
    CONVERTS(unsigned, 4294967295u, long double, 4294967295.L)
    CONVERTS(long, 9007199254740993, double, 9007199254740992.L)
    CONVERTS(long, -9007199254740993, long double, -9007199254740993.L)
    CONVERTS(long, 0x4000004000000001, float, 4611686568183201792.L)
    CONVERTS(ulong, 0xffffffffffffffff, double, 18446744073709551616.L)
    CONVERTS(ulong, 0xffffffffffffffff, long double, 18446744073709551615.L)
    CONVERTS(ulong, 0x8000000000000400, double, 9223372036854775808.L)
    CONVERTS(ulong, 0x8000000000000401, double, 9223372036854777856.L)
    CONVERTS(ulong, 0x8000008000000001, float, 9223373136366403584.L)
    CONVERTS(double, 0.1, float, 0.100000001490116119384765625L)
    CONVERTS(float, 0.1f, double, 0.100000001490116119384765625L)
    CONVERTS(long double, 0.1L, double, 0.1)
    CONVERTS(long double, 16777217.000000000004L, float, 16777218.L)
    CONVERTS(double, 1e-60, float, 0)
}

static void usual_conversions(void)
{
    char c = -1; uchar uc = 255; short s = -1; ushort us = 65535;
    int i = -1; unsigned u = 1; long l = -1; ulong ul = 1;
    float f = 16777216; double d = 1; long double ld = 1;

    CHECK(IS_INT(c) && IS_INT(uc) && IS_INT(s) && IS_INT(us) && IS_INT(us * uc));
    CHECK(sizeof(c + c) == 4 && sizeof +c == 4 && sizeof -uc == 4 && sizeof ~s == 4);
    CHECK(IS_UNSIGNED(i + u) && IS_LONG(l + u) && IS_LONG(i + l) && IS_UNSIGNED_LONG(l + ul));
    CHECK(i > u && l < u && l > ul && i > ul && c < uc && s < us && c > u);
    CHECK(i + u == 0 && i * u == 4294967295L && l * u == -1 && u - 2 + 0L == 4294967295);
    CHECK(~uc == -256 && -us == -65535 && uc << 8 == 65280);
    CHECK(sizeof(f + f) == 4 && sizeof(f * ul) == 4 && sizeof(f + d) == 8 && sizeof(ld + c) == 16);
    CHECK(f == 16777217 && f != 16777217.0 && f + u == f && f + d != f);
    CHECK(ld / 3 != d / 3 && (double)(ld / 3) == d / 3);
}

int main(void)
{
    integers();
    floats_to_integers();
    to_floats();
    usual_conversions();
    return report();
}
