/* Clauses 3.3.5 to 3.3.12 on numbers, with each operand as a constant and as a variable. */
#include "check.h"

#define GIVES(type, a, op, b, expected) \
    { \
        static long double folded = (type)(a) op (type)(b); \
        type x = (a), y = (b); \
        CHECK(folded == (expected) && (x op y) == (expected)); \
        CHECK((x op (type)(b)) == (expected) && ((type)(a) op y) == (expected)); \
        CHECK((x op y ? 1 : 0) == ((expected) != 0) && !(x op (type)(b)) == !(expected)); \
    }

#define ORDERED(type, low, high) \
    GIVES(type, low, <, high, 1) GIVES(type, high, <, low, 0) GIVES(type, low, <, low, 0) \
    GIVES(type, low, >, high, 0) GIVES(type, high, >, low, 1) GIVES(type, low, >, low, 0) \
    GIVES(type, low, <=, high, 1) GIVES(type, high, <=, low, 0) GIVES(type, low, <=, low, 1) \
    GIVES(type, low, >=, high, 0) GIVES(type, high, >=, low, 1) GIVES(type, low, >=, low, 1) \
    GIVES(type, low, ==, high, 0) GIVES(type, low, ==, low, 1) GIVES(type, low, !=, high, 1)

typedef unsigned long ulong;

static void multiplicative(void)
{
    GIVES(int, -46341, *, 46340, -2147441940)
    GIVES(unsigned, 65536, *, 65537, 65536L)
    GIVES(long, 3, *, 0x100000001, 0x300000003)
    GIVES(ulong, -1, *, -1, 1)
    GIVES(int, -7, /, 2, -3) GIVES(int, 7, /, -2, -3) GIVES(int, -7, /, -1, 7) GIVES(int, -1, /, 4, 0)
    GIVES(int, -7, %, 2, -1) GIVES(int, 7, %, -4, 3) GIVES(int, -8, %, 4, 0) GIVES(int, 7, %, 1, 0)
    GIVES(int, -2147483647 - 1, /, -2147483647 - 1, 1)
    GIVES(unsigned, -7, /, 2, 2147483644) GIVES(unsigned, -7, %, 10, 9)
    GIVES(unsigned, -1, /, 0x80000000, 1) GIVES(unsigned, -1, %, 0x80000000, 0x7fffffff)
    GIVES(long, -0x700000001, /, 0x100000000, -7) GIVES(long, -0x700000001, %, 0x100000000, -1)
    GIVES(ulong, -1, /, 10, 1844674407370955161) GIVES(ulong, -1, %, 0x100000000, 0xffffffff)
    GIVES(ulong, 5, /, -1, 0) GIVES(ulong, -1, %, 0x8000000000000000, 0x7fffffffffffffff)
    GIVES(char, -128, /, -1, 128)
    GIVES(float, 1, /, 3, 0.3333333432674407958984375L)
    GIVES(double, 0.1, *, 3, 0.30000000000000004)
    GIVES(long double, 1, /, 4, 0.25)
}

static void additive_and_bitwise(void)
{
    GIVES(int, 127, +, 128, 255) GIVES(int, 0, -, -128, 128) GIVES(int, -1, -, -2147483647 - 1, 2147483647)
    GIVES(unsigned, -1, +, 1, 0L) GIVES(unsigned, 0, -, 1, 4294967295L)
    GIVES(long, 1, +, 0x80000000, 0x80000001) GIVES(long, 0, -, -2147483648, 2147483648)
    GIVES(float, 16777216, +, 1, 16777216.L) GIVES(double, 1, -, 0.25, 0.75)
    GIVES(long double, 1e19L, -, 1, 9999999999999999999.L)
    GIVES(int, 1, <<, 30, 1073741824) GIVES(unsigned, 3, <<, 31, 2147483648L)
    GIVES(long, 1, <<, 62, 0x4000000000000000) GIVES(int, 5, <<, 0, 5)
    GIVES(int, -7, >>, 1, -4) GIVES(unsigned, -1, >>, 31, 1)
    GIVES(long, -1, >>, 63, -1) GIVES(ulong, -1, >>, 63, 1)
    GIVES(long, -1, &, 0xffffffff, 0xffffffff) GIVES(long, 0x1ffffffff, &, -2, 0x1fffffffe)
    GIVES(long, 1, |, 0x80000000, 0x80000001) GIVES(unsigned, 1, |, 0x80000000, 0x80000001L)
    GIVES(int, 5, ^, -1, -6) GIVES(unsigned, 5, ^, -1, 0xfffffffaL)
    GIVES(long, 0x100000000, &, 0x100000000, 0x100000000)
}

static void comparisons(void)
{
    ORDERED(char, -1, 1)
    ORDERED(unsigned char, 1, 255)
    ORDERED(int, -2147483647 - 1, 2147483647)
    ORDERED(unsigned, 0, 0x80000000)
    ORDERED(long, -0x100000000, 0)
    ORDERED(long, 0x7fffffff, 0x80000000)
    ORDERED(ulong, 0xffffffff, -1)
    ORDERED(float, -2, -1)
    ORDERED(double, 1, 1.0000000000000002)
    ORDERED(long double, 1, 1.0000000000000000002L)
}

int main(void)
{
    int one = 1, two = 2, three = 3;

    multiplicative();
    additive_and_bitwise();
    comparisons();
    CHECK(IS_INT(one << 1ul) && IS_UNSIGNED(1u >> 1L) && -two >> 1u == -1 && IS_INT(1.0 < 2L));
    CHECK(three - two - one == 0 && 12 / three / two == 2 && 7 % three * two == 2);
    CHECK(one << two + one == 8 && (one | two ^ three & one) == 3 && (one & two == two) == 1);
    CHECK((three > two > one) == 0 && (one == two < three) == 1 && (one || one && 0) == 1);
    CHECK((100 / three) << (7 % (three + one)) >> (three / two) == 132);
    return report();
}
