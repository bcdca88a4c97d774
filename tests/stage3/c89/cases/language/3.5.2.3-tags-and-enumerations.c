/* Layout, enumerations, and when a tag names an old type or declares a new one (from 3.5.2.1). */
#include <limits.h>
#include <stddef.h>

#include "check.h"

struct padded { char a; short b; char c; double d; char e; };
union overlaid { char c[9]; int i; };
enum plain { ZERO, ONE, TEN = 10, ELEVEN, AGAIN = ONE, TWO, NEGATIVE = -2, MINUS_ONE };
enum extreme { LOWEST = INT_MIN, NEXT, ALMOST = INT_MAX - 1, HIGHEST };
enum positive { FROM_UNSIGNED = 1u, FROM_LONG = 2L, SIZE = sizeof(FROM_LONG) };
struct first { struct second *second; };
struct second { struct first *first; char c; };
struct second;
enum plain;
struct hidden { char c; };
typedef struct later later;
const later *early;
struct later { later *next; long n; };

int main(void)
{
    enum plain e = NEGATIVE, *p = &e;
    static const later node = {0, 4};

    CHECK(offsetof(struct padded, b) == 2 && offsetof(struct padded, d) == 8);
    CHECK(sizeof(struct padded) == 24 && sizeof(union overlaid) == 12);
    CHECK(ELEVEN == 11 && TWO == 2 && MINUS_ONE == -1 && NEXT == INT_MIN + 1 && HIGHEST == INT_MAX);
    CHECK(IS_INT(FROM_UNSIGNED) && IS_INT(FROM_LONG) && SIZE == 4);
    CHECK(*p < 0 && (e = 100) == 100 && (e += TEN) / 2.0 == 55);
    early = &node;
    CHECK(early->n == 4 && sizeof *early == 16);
    {
        struct hidden *outer = 0;
        struct hidden;
        struct user { struct hidden *inner; } user;
        struct hidden { long l[2]; };

        CHECK(sizeof *outer == 1 && sizeof *user.inner == 16);
    }
    {
        struct user { struct hidden *outer; } user;
        struct hidden { struct hidden *self; long l[2]; } inner;
        union first { int i; };
        enum second { THREE = 3 } three = THREE;

        CHECK(sizeof *user.outer == 1 && sizeof *inner.self == 24);
        CHECK(sizeof(union first) == 4 && three == 3);
    }
    {
        struct fresh *p;
        { struct fresh { char c; }; }
        {
            struct fresh *same = p = 0;
            CHECK(same == p);
        }
    }
    CHECK(sizeof(struct hidden) == 1 && sizeof(struct second) == 16);
    return report();
}
