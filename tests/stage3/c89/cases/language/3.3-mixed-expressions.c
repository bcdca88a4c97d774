/* Operands that compete for registers, change each other's surroundings, or hide behind casts. */
#include "check.h"

struct large { long a[40]; };
struct node { struct node *next; unsigned index : 2, other : 6; char tag; };
static int counter;

static int next(void) { return ++counter; }
static long clobber(long a, long b) { long c = a / b, d = a % b, e = c << d; return c + d + e; }

/* Calls nothing, has more live variables than there are registers, and copies large objects. */
static long leaf(char a, unsigned char b, short c, unsigned short d, int e, unsigned f, long g)
{
    long h = 1, i = 2, j = 3, k = 4, l = 5, m = 6, n;
    struct large copy;

    for (n = 0; n < 3; n++) {
        struct large fresh = {{7}};
        fresh.a[39] += n;
        copy = fresh;
        a += 100, b += 100, c *= 100, d *= 100, e <<= n, f -= 2, g /= n + 1;
        h += a, i += b, j += c, k += d, l += e % (m + 1), m += f >> 30;
    }
    return a + b + c + d + e + g + h + i + j + k + l + m + f + copy.a[0] + copy.a[39];
}

static void stale_upper_bits(void)
{
    long wide = 0x7fffffff00000002, table[4] = {10, 11, 12, 13};
    int low = wide, minus = -1;
    unsigned u = minus;
    char c = wide;

    CHECK(table[low] == 12 && table[c] == 12 && table[u + 2] == 11 && (table + 1)[minus] == 10);
    CHECK((double)low == 2 && (long double)u == 4294967295 && (float)(unsigned)wide == 2);
    CHECK(wide / low == 0x3fffffff80000001 && 1L << low == 4 && (long)(low * minus) == -2);
    CHECK((low = wide) + 0L == 2 && (u = -1) + 0L == 4294967295 && (u += 1) + 0L == 0);
    CHECK((long)(minus ? (int)wide : 0) == 2 && (long)(next(), (unsigned)minus) == 4294967295);
    switch ((int)wide) {
    case 0: case 1: case 3: case 4: default: CHECK(0);
    case 2: break;
    }
}

static void effects_in_places(void)
{
    struct node nodes[3] = {{0}}, *p = nodes;
    long double reals[4] = {1, 2, 3, 4};
    double d[4] = {0};
    int i = 0;

    counter = 0;
    reals[next()] -= reals[3] / (d[i++] = 2);
    d[next()]++;
    CHECK(reals[1] == 0 && d[0] == 2 && d[2] == 1 && i == 1);
    nodes[0].next = nodes + 1;
    nodes[1].next = nodes + 2;
    p->index = p->other = p->tag = 5;
    (p = p->next)->other += next();
    CHECK(nodes->index == 1 && nodes->other == 5 && nodes->tag == 5 && nodes[1].other == 3);
    CHECK(nodes[nodes->index].index++ == 0 && p->index == 1 && p->other == 3);
    CHECK(clobber(7, 2) * (i + clobber(9, 4)) - (i << clobber(1, 1)) / (i + 1) == 78);
}

static void discarded_values(void)
{
    volatile long double real = 1;
    long double copy = 2;
    int i;

    counter = 0;
    for (i = 0; i < 20; i++) {
        real, -real, real + copy, real < copy, (int)real, i ? real : copy, copy++, copy -= real;
        i && (copy = copy), (void)(i ? copy = 2 : real), next() * real, (&copy)[!next()];
    }
    CHECK(counter == 40 && real + copy * (real + copy) == 7);
}

int main(void)
{
    CHECK(leaf(1, 2, 3, 4, 5, 6, 700) == 46727);
    stale_upper_bits();
    effects_in_places();
    discarded_values();
    return report();
}
