/* <limits.h> and <float.h> describe the types, have the right types, and work in #if. */
#include <float.h>
#include <limits.h>

#include "check.h"

#if CHAR_BIT != 8 || SCHAR_MIN != -128 || SCHAR_MAX != 127 || UCHAR_MAX != 255 || CHAR_MIN >= 0 || \
    CHAR_MAX != 127 || SHRT_MIN != -32768 || SHRT_MAX != 32767 || USHRT_MAX != 65535 || \
    INT_MIN + INT_MAX != -1 || UINT_MAX != 4294967295 || LONG_MIN + LONG_MAX != -1 || \
    ULONG_MAX / 2 != LONG_MAX || MB_LEN_MAX < 1 || FLT_RADIX != 2
#error wrong limits
#endif

static long double power_of_two(int exponent)
{
    long double power = 1;

    for (; exponent > 0; exponent--)
        power *= 2;
    for (; exponent < 0; exponent++)
        power /= 2;
    return power;
}

int main(void)
{
    CHECK(IS_INT(CHAR_MIN) && IS_INT(UCHAR_MAX) && IS_INT(USHRT_MAX) && IS_INT(INT_MIN));
    CHECK(IS_UNSIGNED(UINT_MAX) && IS_LONG(LONG_MIN) && IS_UNSIGNED_LONG(ULONG_MAX));
    CHECK(UINT_MAX == ~0u && ULONG_MAX == ~0ul && INT_MAX == ~0u / 2);
    CHECK(sizeof FLT_MAX == 4 && sizeof DBL_MAX == 8 && sizeof LDBL_MAX == 16);
    CHECK(FLT_MANT_DIG == 24 && DBL_MANT_DIG == 53 && LDBL_MANT_DIG == 64 && FLT_ROUNDS == 1);
    CHECK(FLT_DIG == 6 && DBL_DIG == 15 && LDBL_DIG == 18);
    CHECK(FLT_MIN_10_EXP == -37 && DBL_MIN_10_EXP == -307 && LDBL_MIN_10_EXP == -4931);
    CHECK(FLT_MAX_10_EXP == 38 && DBL_MAX_10_EXP == 308 && LDBL_MAX_10_EXP == 4932);
    CHECK(FLT_EPSILON == power_of_two(-23));
    CHECK(DBL_EPSILON == power_of_two(-52));
    CHECK(LDBL_EPSILON == power_of_two(-63));
    CHECK(FLT_MIN == power_of_two(FLT_MIN_EXP - 1));
    CHECK(DBL_MIN == power_of_two(DBL_MIN_EXP - 1));
    CHECK(LDBL_MIN == power_of_two(LDBL_MIN_EXP - 1));
    CHECK(FLT_MAX == (2 - FLT_EPSILON) * power_of_two(FLT_MAX_EXP - 1));
    CHECK(DBL_MAX == (2 - DBL_EPSILON) * power_of_two(DBL_MAX_EXP - 1));
    CHECK(LDBL_MAX == (2 - LDBL_EPSILON) * power_of_two(LDBL_MAX_EXP - 1));
    return report();
}
