/* The result of "&" against zero, under every relation (also 3.3.8 and 3.3.9). */
#include <limits.h>

#include "check.h"

/* One bit for each of <, <=, ==, !=, >= and >. */
#define RELATIONS(e, zero) \
    (((e) < (zero)) << 5 | ((e) <= (zero)) << 4 | ((e) == (zero)) << 3 | \
     ((e) != (zero)) << 2 | ((e) >= (zero)) << 1 | ((e) > (zero)))
enum { LESS = 064, EQUAL = 032, GREATER = 007 };

static int same(int n) { return n; }
static int of_ints(int a, int b) { return RELATIONS(a & b, 0); }
static int of_calls(int a, int b) { return RELATIONS(same(a) & same(b), 0); }
static int of_chars(signed char a, signed char b) { return RELATIONS(a & b, 0); }
static int of_unsigneds(unsigned a, unsigned b) { return RELATIONS(a & b, 0); }
static int of_longs(long a, long b) { return RELATIONS(a & b, 0); }
static int of_unsigned_longs(unsigned long a, unsigned long b) { return RELATIONS(a & b, 0); }
static int of_low_halves(long a, long b) { return RELATIONS((int)(a & b), 0); }
static int made_unsigned(int a, int b) { return RELATIONS(a & b, 0u); }
static int against_one(int a, int b) { return RELATIONS(a & b, 1); }

int main(void)
{
    CHECK(of_ints(INT_MIN, -1) == LESS && of_ints(5, 2) == EQUAL && of_ints(-1, 2) == GREATER);
    CHECK(of_calls(INT_MIN, -1) == LESS && of_calls(5, 2) == EQUAL && of_calls(-1, 2) == GREATER);
    CHECK(of_chars(-128, -1) == LESS && of_chars(-128, 127) == EQUAL);
    CHECK(of_unsigneds(UINT_MAX, 1u << 31) == GREATER && of_unsigneds(1, 2) == EQUAL);
    CHECK(of_longs(LONG_MIN, -1) == LESS && of_longs(-1, 1L << 31) == GREATER);
    CHECK(of_longs(-1, 1L << 32) == GREATER && of_longs(1L << 32, 1) == EQUAL);
    CHECK(of_unsigned_longs(ULONG_MAX, 1UL << 63) == GREATER);
    CHECK(of_low_halves(-1, 1L << 32) == EQUAL && of_low_halves(-1, 1L << 31) == LESS);
    CHECK(made_unsigned(INT_MIN, -1) == GREATER);
    CHECK(against_one(3, 1) == EQUAL && against_one(2, 1) == LESS);
    return report();
}
