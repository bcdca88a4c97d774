/* Where each kind of identifier starts and stops being visible. */
#include "check.h"

int x = 1;
enum { A = 10 };
struct tag { char c; };
typedef char T;

int prototype(int x, int A, int (*callback)(int x, int A));
int tags_in_prototype(struct tag { long l[4]; } *p, enum { A = 20, B } e);
int B = 30;

static int tags_in_parameters(int n, enum colour { RED = 4, GREEN } *p)
{
    enum colour c = GREEN;
    return c + RED + n + (p != 0);
}
int RED = 40;

/* The parameters in scope are those of the function defined, not of the one that it returns. */
static int twice(int n) { return 2 * n; }
static int (*chooser(int x))(int A) { return x == 7 && A == 10 ? twice : 0; }

static int shadows_itself(int shadows_itself) { return shadows_itself; }
static struct returned { int n; } returns_new_tag(void) { struct returned r; r.n = 3; return r; }
struct returned after;

static int labels_span_the_function(void)
{
    goto inner;
    { { inner: goto outer; } }
    return 0;
outer:
    return 1;
}

static int statements_are_not_scopes(void)
{
    if (sizeof(enum { A = 2 }))
        ;
    while (!sizeof(struct tag { char c[5]; }))
        ;
    return A * sizeof(struct tag);
}

int main(void)
{
    CHECK(x == 1 && A == 10 && B == 30 && sizeof(struct tag) == 1);
    {
        int before = x, x = 2, later = x;
        void *self = &self;
        char T[sizeof(T) + 2], size = sizeof T;
        enum { A = A + 1, C = A + 1 };

        CHECK(before == 1 && later == 2 && self == (void *)&self && size == 3);
        CHECK(A == 11 && C == 12);
        {
            extern int x;
            CHECK(x == 1);
        }
        CHECK(x == 2);
    }
    {
        long x = sizeof x;
        struct outer { struct nested { int n; } a; enum { INSIDE = 6 } e; };
        struct nested n = {INSIDE};

        CHECK(x == 8 && n.n == 6);
    }
    CHECK(tags_in_parameters(1, 0) == 10 && RED == 40);
    CHECK(chooser(7)(4) == 8 && shadows_itself(3) == 3);
    after = returns_new_tag();
    CHECK(after.n == 3);
    CHECK(labels_span_the_function());
    CHECK(statements_are_not_scopes() == 10);
    return report();
}
