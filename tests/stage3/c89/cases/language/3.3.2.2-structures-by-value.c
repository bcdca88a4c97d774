/* Structures and unions of many sizes as arguments, results and values of expressions. */
#include "check.h"

/* Passes, returns and assigns n bytes, between guards that must not change. */
#define BYTES(n) \
    struct bytes##n { char c[n]; }; \
    static struct bytes##n bump##n(char before, struct bytes##n b, char after) \
    { \
        b.c[0] += before; \
        b.c[n - 1] += after; \
        return b; \
    } \
    static void check##n(void) \
    { \
        struct bytes##n a[3]; \
        memset(a, 1, sizeof a); \
        a[1] = bump##n(2, bump##n(3, a[0], 4), 5); \
        CHECK(a[1].c[0] == (n > 1 ? 6 : 15) && a[1].c[n - 1] == (n > 1 ? 10 : 15)); \
        CHECK(a[0].c[0] == 1 && a[0].c[n - 1] == 1 && a[2].c[0] == 1); \
    }
BYTES(1) BYTES(2) BYTES(3) BYTES(4) BYTES(5) BYTES(7) BYTES(8) BYTES(9) BYTES(15) BYTES(16)
BYTES(17) BYTES(33) BYTES(1001) BYTES(40000)

struct pair { int a, b; };
struct mixed { char c; long double l; float f; struct pair pair; unsigned bits : 3; };
union either { double d; char c; };
static struct pair global = {1, 2};

static struct pair pair(int a, int b) { struct pair p; p.a = a; p.b = b; return p; }
static struct pair swapped(const struct pair *p) { struct pair r; r.a = p->b; r.b = p->a; return r; }
static struct pair sum(struct pair x, struct pair y) { return pair(x.a + y.a, x.b + y.b); }
static struct pair the_global(void) { return global; }
static int keeps_its_copy(struct pair p) { global.a = 99; return p.a; }
static union either either(double d) { union either e; e.d = d; return e; }
static struct mixed mixed(void) { static struct mixed m = {1, 2.5, 3.5, {4, 5}, 6}; return m; }
static struct pair old_style(p, n) struct pair p; { p.b = n; return p; }

static struct pair fibonacci(int n)
{
    return n == 0 ? pair(0, 1) : pair(fibonacci(n - 1).b, fibonacci(n - 1).a + fibonacci(n - 1).b);
}

int main(void)
{
    struct pair p = pair(1, 2), q = p, r, (*indirect)(int, int) = pair;
    int i, total = 0;

    check1(); check2(); check3(); check4(); check5(); check7(); check8(); check9();
    check15(); check16(); check17(); check33(); check1001(); check40000();
    p = swapped(&p);
    CHECK(p.a == 2 && p.b == 1 && q.a == 1);
    CHECK(sum(pair(1, 2), sum(pair(10, 20), indirect(100, 200))).b == 222);
    CHECK(pair(1, 2).a + pair(3, 4).b * pair(5, 6).a == 21);
    CHECK(mixed().pair.b == 5 && mixed().l + mixed().f == 6 && mixed().bits == 6);
    CHECK(either(1.5).d == 1.5 && old_style(p, 7).b == 7 && fibonacci(7).a == 13);
    CHECK(keeps_its_copy(global) == 1 && keeps_its_copy(the_global()) == 99);
    CHECK((r = q = p).a == 2 && r.b == 1 && (p, global).b == 2);
    CHECK((p.a ? pair(7, 8) : q).b == 8 && (!p.a ? pair(7, 8) : q).b == 1);
    CHECK(sum(r = pair(1, 1), q = pair(2, 2)).a == 3 && r.a + q.a == 3);
    CHECK(sizeof pair(1, 2) == 8 && sizeof bump33(0, *(struct bytes33 *)0, 0).c == 33);
    for (i = 0; i < 1000000; i++) {
        pair(i, i);
        total += pair(i, 1).b;
    }
    CHECK(total == 1000000);
    return report();
}
