/* && || ?: and the comma evaluate only what they must, in order (3.3.13 to 3.3.15, 3.3.17). */
#include "check.h"

static char trace[16];
static int step(int name, int result) { trace[strlen(trace)] = name; return result; }
static int traced(const char *expected)
{
    int same = !strcmp(trace, expected);
    memset(trace, 0, sizeof trace);
    return same;
}
static int one(void) { return 1; }

int main(void)
{
    int yes = 2, no = 0, n, *p = &yes, *null = 0;
    const int *constant = &no;
    volatile int *changing = &no;
    void *v = p;
    double half = 0.5;
    long double tiny = 1e-4000L;
    long high = 1L << 32;

    CHECK((yes && 4) == 1 && (no || yes) == 1 && (half && p) == 1 && (null || tiny) == 1);
    CHECK((high && high) && (0.0 || 0.5) && (one && "") && sizeof(high && half) == 4);
    CHECK(!(null && *null) && (!null || *null) && (no ? 1 / no : 1));
    CHECK((step('a', 0) && step('b', 1) || step('c', 1) && step('d', 0)) == 0 && traced("acd"));
    CHECK(!(step('a', 1) && 0) && (step('b', 0) || 1) && traced("ab"));
    CHECK(step('a', 1) * 0 == 0 && (step('b', 1) & 0) == 0 && step('c', 5) % 1 == 0 && traced("abc"));
    CHECK((step('a', 0) ? 1 : 1) && (step('b', 0), 1) && traced("ab"));
    step('a', 1) && step('b', 0) || step('c', 0), step('d', 0) ? step('e', 0) : step('f', 0);
    CHECK(traced("abcdf"));
    CHECK((no ? 1 : no ? 2 : 3) == 3 && (yes ? no ? 1 : 2 : 3) == 2 && (yes ? 1, 5 : 6) == 5);
    CHECK((yes ? n = 7 : 0) == 7 && (n = no ? 1 : 2) == 2 && (half ? 1 : 0) && (tiny ? 1 : 0));
    CHECK((yes ? -1 : 1u) > 0 && (yes ? -1 : 1L) == -1 && (1 ? -1 : 1u) + 0L == 4294967295);
    CHECK((yes ? 1 : 0.5) / 2 == 0.5 && (1 ? 1 : 0.5f) / 2 == 0.5 && (no ? 1.5f : 1.L) == 1);
    CHECK(*(yes ? p : 0) == 2 && *(no ? 0 : p) == 2 && *(no ? (void *)0 : p) == 2);
    CHECK(*(yes ? constant : changing) == 0 && (yes ? v : constant) == p && !(yes ? 0 : v));
    CHECK((yes ? one : 0)() == 1 && (no ? (void *)0 : one)() == 1 && (yes ? "ab" : "c")[1] == 'b');
    *(no ? &yes : &n) = 9;
    CHECK(n == 9 && yes == 2);
    CHECK(half + (no ? 1 : half * (yes && half > 0 ? half : 3)) == 0.75);
    CHECK(tiny * 0 + (no ? tiny : 2) * (yes ? 3 : tiny) == 6);
    CHECK((n = 1, n += 2, n * 2) == 6 && (tiny, half) == 0.5);
    if (no, yes ? no || half : no)
        n = 0;
    CHECK(n == 0);
    return report();
}
