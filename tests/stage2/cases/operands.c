/* Operands that must outlast the code for other operands. */
#include "show.h"

struct pair { char small; long large; };
struct word { long only; };
static struct pair pairs[3] = {{1, 10}, {2, 20}, {3, 30}};
static int calls;
int undefined(void);

static long same(long value) { return calls++, value; }
static struct pair *at(int index) { return pairs + same(index); }
static long digits(char a, short b, int c, long d) { return a * 1000 + b * 100 + c * 10 + d; }
static long (*pick(void))(char, short, int, long) { return same(1) ? digits : 0; }
static long sum(int count) { return count ? same(count) * 2 + sum(count - 1) : 0; }
static int tagged(struct local { int x; } *p, enum { A = 5 } e) { return sizeof *p + A + e; }

int main(void)
{
    struct word one, other;
    struct pair local[2], *p = local;
    unsigned char small = 255;
    SHOW(same(7) - same(2) * (same(3) - same(1))), SHOW(sum(10));
    SHOW(pick()(same(257), at(1)->small, digits(0, 0, 0, same(3)), at(2)->large / at(0)->large));
    SHOW((same(1) + at(1))->large), SHOW(same(1)[at(0)].small), SHOW(at(2) - at(0));
    SHOW(at(1)->large -= at(0)->small), SHOW(at(2)->small++), SHOW(--at(0)->large), SHOW_BYTES(pairs);
    *at(0) = local[same(1)] = *at(2);
    SHOW(pairs->large), SHOW((p += same(1))->small), SHOW(small++), SHOW(small--), SHOW(small >>= same(4));
    one.only = 9, other = one, SHOW((one = other).only), SHOW((long)&one + (1L << 40) - (long)&one);
    SHOW(sizeof(same(1) + undefined())), SHOW(same(3) + sizeof same(1)), SHOW(tagged(0, 1));
    switch (at(1)->small + same(1)) {
    case sizeof same(0) - 5:
        SHOW(calls);
    }
    return 0;
}
