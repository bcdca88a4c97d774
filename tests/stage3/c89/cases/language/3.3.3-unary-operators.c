/* & * + - ~ ! and sizeof. */
#include "check.h"

static int calls;
static long call(void) { return ++calls; }
static int parameter_sizes(char a[100], int f(void)) { return sizeof a + sizeof f + sizeof *&a; }
typedef short T;

int main(void)
{
    int i = 5, *p = &i, a[3];
    unsigned u = 1;
    unsigned char c = 1;
    long high = 1L << 32;
    double half = 0.5;
    float f = 0;
    long double l = 1e-4000L;

    CHECK(*&i == 5 && &*p == p && **&p == 5 && &(i) == p && &*a == &a[0]);
    CHECK(+i == 5 && -i == -5 && - - -i == -5 && ~i == -6 && +half == 0.5 && -l < 0);
    CHECK(-u == 4294967295L && ~u == 4294967294L && -c == -1 && ~c == -2 && -high == -4294967296);
    CHECK(!i == 0 && !!i == 1 && !high == 0 && !half == 0 && !f == 1 && !l == 0 && !p == 0);
    CHECK(!0.5 == 0 && !0.0 == 1 && !a == 0 && !call == 0 && !(1L << 32) == 0);
    CHECK(sizeof !high == 4 && sizeof !l == 4 && sizeof !p == 4 && sizeof -f == 4);
    CHECK(sizeof i++ == 4 && sizeof(i = 9) == 4 && sizeof call() == 8 && sizeof(1 / 0) == 4);
    CHECK(i == 5 && calls == 0);
    CHECK(IS_UNSIGNED_LONG(sizeof i) && sizeof sizeof c == 8 && sizeof(int) - 5 > 0);
    CHECK(sizeof c + 1 == 2 && sizeof(c) + 1 == 2 && sizeof(c + 1) == 4 && sizeof(T) * 2 == 4);
    CHECK(sizeof(a)[0] == 4 && sizeof(call)() == 8 && sizeof(i)++ == 4 && sizeof(T) - 1 == 1);
    CHECK(sizeof((char)i) == 1 && sizeof(c = i) == 1 && sizeof(i, c) == 1 && sizeof(i ? c : c) == 4);
    CHECK(sizeof(int[3][5]) == 60 && sizeof(struct { char c; long l; }) == 16);
    CHECK(sizeof(char[1L << 24]) == 16777216 && sizeof(const) == 4);
    CHECK(parameter_sizes(0, 0) == 24);
    return report();
}
