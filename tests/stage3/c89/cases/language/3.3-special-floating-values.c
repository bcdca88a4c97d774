/* NaNs, infinities and negative zero, which IEEE 754 adds to every operator. */
#include "check.h"

#define SPECIAL_VALUES(type) \
    { \
        volatile type source = 0; \
        type zero = source, one = 1, nan = zero / zero, minus_zero = -zero, infinity = one / zero; \
        static type static_minus_zero = -0.0, folded = 0.0 * -1, positive = 0.0 - 0.0; \
        int taken = 0; \
        CHECK(nan != nan && !(nan == nan) && (nan == nan) + (nan != one) == 1); \
        CHECK(!(nan < one) && !(nan <= one) && !(nan > one) && !(nan >= one)); \
        CHECK((nan < 0) + (0 <= nan) + (one > nan) + (one >= nan) == 0); \
        CHECK(nan && (nan || 0) && !nan == 0 && (nan ? 1 : 0)); \
        if (nan < one || nan >= one || nan == one || !nan) \
            taken = 1; \
        while (nan <= one && !taken) \
            taken = 1; \
        do \
            taken += 2; \
        while (nan > one && taken < 9); \
        CHECK(taken == 2 && nan * 0 != 0 && infinity - infinity != 0); \
        CHECK(minus_zero == 0 && !minus_zero && !(minus_zero < 0) && (minus_zero ? 0 : 1)); \
        CHECK(one / minus_zero == -infinity && one / (0 - zero) == infinity); \
        CHECK(one / (minus_zero + 0) > 0 && one / (minus_zero - 0) < 0 && one / +minus_zero < 0); \
        CHECK(one / static_minus_zero < 0 && one / folded < 0 && one / positive > 0); \
        CHECK(one / (float)minus_zero < 0 && one / (long double)minus_zero < 0); \
        CHECK(one / -0.0 < 0 && one / 0.0 > 0 && one / (type)-0 > 0 && (-0.0 ? 0 : 1)); \
    }

int main(void)
{
    SPECIAL_VALUES(float)
    SPECIAL_VALUES(double)
    SPECIAL_VALUES(long double)
    return report();
}
