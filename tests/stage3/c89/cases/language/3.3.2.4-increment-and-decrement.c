/* Prefix and postfix forms on every scalar type, wherever the object lives. */
#include "check.h"

#define STEPS(type, low, high) \
    { \
        type automatic = low, array[3] = {0, low, 0}, *p = array + 1; \
        register type in_register = low; \
        static volatile type in_memory = low; \
        CHECK(automatic++ == low && automatic-- == high && ++automatic == high && --automatic == low); \
        CHECK(in_register++ == low && in_register-- == high && ++in_register == high); \
        CHECK(in_memory++ == low && in_memory-- == high && ++in_memory == high); \
        CHECK((*p)++ == low && --*p == low && ++*p++ == high && !array[0] && !*p); \
        CHECK(sizeof automatic++ == sizeof(type) && sizeof --automatic == sizeof(type)); \
    }

int main(void)
{
    struct big { char c[24]; } bigs[3], *p = bigs;
    int rows[2][5], (*row)[5] = rows;
    enum { A, B } e = A;
    float stuck = 16777216;
    double tiny = 1e-20;

    STEPS(char, -1, 0)
    STEPS(signed char, 127, -128)
    STEPS(unsigned char, 255, 0)
    STEPS(short, 32767, -32768)
    STEPS(unsigned short, 65535, 0)
    STEPS(int, -1, 0)
    STEPS(unsigned, 4294967295, 0L)
    STEPS(long, 4294967295, 4294967296)
    STEPS(unsigned long, 18446744073709551615u, 0)
    STEPS(float, 0.5, 1.5)
    STEPS(double, -0.25, 0.75)
    STEPS(long double, 9007199254740992.L, 9007199254740993.L)
    CHECK(p++ == bigs && ++p == bigs + 2 && p-- == bigs + 2 && --p == bigs && *++row == rows[1]);
    CHECK(e++ == A && (e)-- == B && ++(e) == B);
    /* The old value cannot be worked out from the new one. */
    CHECK(stuck++ == 16777216 && stuck == 16777216 && tiny++ == 1e-20 && tiny == 1);
    return report();
}
