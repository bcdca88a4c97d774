/* Storage classes, type specifiers and qualifiers in any order, and the implicit int (to 3.5.3). */
#include "check.h"

int static long unsigned a = 1;
long const signed volatile int extern b;
signed long int volatile const b = -2;
short int typedef unsigned word;
double long c = 3;
char unsigned d = 255;
char signed e = -1;
static f = 5, *g = &f, h[2] = {6, 7};
const i = 8;
typedef number;
extern j;
int j = 9;
struct tag { const k; unsigned l; signed m : 2; } static const n = {1, 2, -1};
enum { O = 3 } typedef enumeration;
static p(register q, const r, volatile) ;
static p(register q, const r, volatile s) { return q + r + s; }
const typedef volatile int qualified;

typedef int row[2];
const row constant_row = {1, 2};
const int *const *volatile pointers;
static const struct tag *constant_result(void) { return &n; }

int main(void)
{
    auto x = 1;
    register y = 2, *z = &x;
    volatile v = 3;
    register double real = 0.5;
    register int in_register[2];
    unsigned u = -1;
    signed s = -1;
    number t = 4;
    enumeration w = O;
    qualified q = 5;
    int changeable = 1, *const fixed = &changeable;
    const int *view = fixed;
    auto int (*function)() = p;
    extern p();

    CHECK(IS_UNSIGNED_LONG(a) && IS_LONG(b) && (word)-1 == 65535 && sizeof c == 16);
    CHECK(d == 255 && e == -1 && *g + h[1] + i + j == 29);
    CHECK(constant_result()->k + n.l + n.m == 2 && function(1, 2, 3) == 6);
    CHECK(*z + y + v + t + w + q == 18 && real == 0.5 && sizeof in_register == 8);
    CHECK(IS_UNSIGNED(u) && IS_INT(s) && (unsigned)s == u && (short)65535 == (signed short int)-1);
    *fixed = 2;
    CHECK(*view == 2);
    *(int *)view = 3;
    view = constant_row;
    CHECK(changeable == 3 && view[1] == 2 && !pointers);
    return report();
}
