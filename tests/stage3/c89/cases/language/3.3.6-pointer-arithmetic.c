/* Sums, differences and comparisons of pointers (also 3.3.8 and 3.3.9). */
#include <stddef.h>

#include "check.h"

struct twelve { int a, b, c; };
struct incomplete;

int main(void)
{
    struct twelve a[10], *p = a + 7;
    const struct twelve *q = 2 + a;
    long double l[4];
    char rows[5][7], single;
    unsigned u = 3;
    short minus = -3;
    void *v = p;
    struct incomplete *opaque = v;

    CHECK(p - q == 5 && q - p == -5 && IS_LONG(p - q) && (q - p) / 2 == -2);
    CHECK(p - u == a + 4 && p + minus == a + 4 && p - minus == a + 10 && minus + p == &a[4]);
    CHECK(p - 1ul == a + 6 && p + -1 == a + 6 && p - 2 - 3 == q && p - (p - q) == q);
    CHECK(&l[0] - &l[3] == -3 && rows + 4 - rows == 4 && rows[4] - rows[4] == 0);
    CHECK(&single + 1 - &single == 1 && &single + 1 > &single);
    CHECK(q < p && p > q && q <= q && p >= q && !(p < q) && &p->a < &p->c);
    CHECK(v == p && p == v && v != q && v <= v && opaque == v && opaque >= opaque);
    CHECK(p != 0 && 0 != p && p != NULL && p != (void *)0 && (p == q) + (p != q) == 1);
    p += minus;
    p -= u;
    p += 1L;
    CHECK(p == q && (p -= minus) == a + 5);
    return report();
}
