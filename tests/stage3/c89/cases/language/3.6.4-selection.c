/* if and switch, with labels anywhere (also 3.6.1 to 3.6.3). */
#include <limits.h>

#include "check.h"

static int falls(int n)
{
    int total = 0;
    switch (n) {
        int declared = 1000;
        static int kept = 7;
        total = 5000;
    case 1: total += 1;
    default: total += 10;
    case 2: case 3: total += 100; break;
    case 5: declared = kept; total = declared;
    }
    return total;
}

static int buried(int n)
{
    int i = 0, total = 0;
    switch (n)
        if (0) {
        case 0: total += 1;
        } else if (0)
        case 1: total += 10;
        else
            for (; i < 2; i++) {
                while (0) { default: total += 100; break; }
            case 2:
                switch (i) { case 0: continue; case 2: default: total += 1000; break; }
                total += 10000;
            }
    return total;
}

static void duff(char *to, const char *from, int count)
{
    int rounds = (count + 3) / 4;
    switch (count % 4) {
    case 0: do { *to++ = *from++;
    case 3:      *to++ = *from++;
    case 2:      *to++ = *from++;
    case 1:      *to++ = *from++;
            } while (--rounds > 0);
    }
}

static int wide(long n)
{
    switch (n) {
    case LONG_MIN: return 1;
    case -1: return 2;
    case 0: return 3;
    case 0xffffffff: return 4;
    case 0x100000000: return 5;
    case LONG_MAX: return 6;
    }
    return 0;
}

#define DENSE(name, type, base) \
    static int name(type n) \
    { \
        switch (n) { \
        case base + 0: return 1; case base + 1: return 2; case base + 2: return 3; \
        case base + 4: return 5; case base + 5: return 6; case base + 6: return 7; \
        case base + 7: return 8; case base + 8: return 9; case base + 9: return 10; \
        } \
        return 0; \
    }
DENSE(around_zero, int, -4)
DENSE(at_the_bottom, int, INT_MIN)
DENSE(wrapping, unsigned, 0xfffffffc)
DENSE(across_the_sign, unsigned long, 0x7ffffffffffffffcu)
DENSE(small_long, long, 0)
DENSE(at_the_top, long, LONG_MAX - 9)

static int converted(unsigned u, char c)
{
    switch (c) { case 255: return -1; case -1: break; case 1 ? 'a' : 'b': return -2; }
    switch (u) { case -1: return 1; case 2L: return 2; }
    return 0;
}

int main(void)
{
    char copy[8] = "";
    int n = 0;

    if (1) if (0) n = 1; else n = 2;
    if (0) if (1) n = 3; else n = 4;
    if (0) ; else ;
    if (0.1) { ; {} ; } else n = 5;
    CHECK(n == 2);
    CHECK(falls(1) == 111 && falls(4) == 110 && falls(3) == 100 && falls(5) == 7);
    CHECK(buried(0) == 1 && buried(1) == 10 && buried(2) == 11000 && buried(3) == 11100);
    duff(copy, "abcdefgh", 6);
    CHECK_TEXT(copy, "abcdef");
    CHECK(wide(LONG_MIN) == 1 && wide(-1) == 2 && wide(0) == 3 && wide(0xffffffff) == 4);
    CHECK(wide(0x100000000) == 5 && wide(LONG_MAX) == 6 && wide(0x200000000) == 0);
    CHECK(around_zero(-4) == 1 && around_zero(5) == 10 && !around_zero(-5) && !around_zero(-1));
    CHECK(!around_zero(6) && !around_zero(INT_MIN) && !around_zero(INT_MAX));
    CHECK(at_the_bottom(INT_MIN + 1) == 2 && !at_the_bottom(INT_MAX) && !at_the_bottom(0));
    CHECK(wrapping(-4) == 1 && wrapping(0) == 5 && !wrapping(-1) && !wrapping(6));
    CHECK(across_the_sign(0x7ffffffffffffffe) == 3 && across_the_sign(0x8000000000000001) == 6);
    CHECK(small_long(1) == 2 && !small_long(0x100000001) && !small_long(-0xffffffffL));
    CHECK(at_the_top(LONG_MAX) == 10 && !at_the_top(LONG_MIN) && !at_the_top(-1));
    CHECK(converted(-1, -1) == 1 && converted(2, 0) == 2 && converted(0, 'a') == -2);
    switch (n++) ;
    switch (n++) {}
    switch (n++) n = 100;
    switch (n) default: n++;
    switch (3) { case 2: n = 100; case 3: one: two: n++; }
    switch (0xffffffff) { case 0xffffffff: n++; }
    switch (-0x100000000) { case 0: n = 100; case -0x100000000: n++; }
    CHECK(n == 9);
    return report();
}
