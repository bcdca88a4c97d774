/* Old-style and prototype definitions, and their parameters. */
#include "check.h"

struct pair { int a, b; };

implicit(a, b) { return a - b; }
static *implicit_pointer(p) int *p; { return p; }
(parenthesized)() { return 3; }
static long reordered(a, b, c, d) long d; char *b, c; { return a + *b + c + d; }
static narrowed(c, u, s) char c; unsigned char u; short s; { return c + u + s + sizeof c + sizeof s; }
static double as_float(f, g) float f, g; { float *p = &g; return sizeof f == 4 ? f + *p : 0; }
static long double extended(c, l, f) long double l; float f; char c; { return c + l + f; }
static adjusted(a, f, m) int a[5], f(), m[][2]; { a++; return sizeof a + *a + f() + m[1][1]; }
static in_registers(a, b) register a; register char *b; { while (*b) a += *b++; return a; }
static qualified(a) const a; { return a; }
static own_tag(p) struct local { int n; } *p; { struct local l; l.n = !p; return l.n; }
static int (*returns_function(n))() long n; { return n ? parenthesized : 0; }

/* A prototype agrees with an old-style definition if it has the promoted types. */
static double declared_first(int, double);
static double declared_first(c, f) char c; float f; { return c + f; }
static int no_parameters(void);
static int no_parameters() { return 4; }
static int declared_old();
static int declared_old(int n, double d) { return n + d; }

static int addressed(char c, short s, float f, struct pair p)
{
    char *pc = &c;
    short *ps = &s;
    *pc = -1;
    *ps = -2;
    (&p)->b = f *= 2;
    { int c = 100; s += c; }
    return c + s + p.a + p.b;
}

/* In an expression, a function defined in the old style has a type that names no parameters. */
static void converts_to_any_prototype(void)
{
    int (*other)(int, char *) = implicit, (*more)(long) = parenthesized;

    CHECK(((int (*)())other)(3, 1) == 2 && more == parenthesized);
    if (0)
        implicit(1, 2, 3);
}

/* A call in a list of parameters declares a function there, which is no parameter. */
static int new_style_with_call(int a[sizeof later()], int b) { return *a + b; }
static int old_style_with_call(a, b) int a[sizeof later()]; { return *a + b; }
static int old_style_with_call(int *, int);
int later() { return 0; }

int main(void)
{
    int array[2] = {1, 2}, matrix[2][2] = {1, 2, 3, 4};
    struct pair pair = {10, 20};

    converts_to_any_prototype();
    CHECK(implicit(5, 3) == 2 && *implicit_pointer(array) == 1 && parenthesized() == 3);
    CHECK(reordered(1, "\2", 3, 1L << 40) == (1L << 40) + 6);
    CHECK(narrowed(0x1ff, 0x1ff, 0x1ffff) == 256);
    CHECK(as_float(0.1, 0.0f) == 0.1f && extended(1, 0.5L, 0.25) == 1.75);
    CHECK(adjusted(array, parenthesized, matrix) == 17 && in_registers(1, "\2\3") == 6);
    CHECK(qualified(2) == 2 && own_tag((void *)0) && returns_function(1L)() == 3);
    CHECK(declared_first(257.0, 2) == 3 && no_parameters() == 4 && declared_old(1.5, 2) == 3);
    CHECK(addressed(1, 2, 1.5, pair) == 110 && pair.b == 20);
    CHECK(new_style_with_call(array, 2) == 3 && old_style_with_call(array, 4) == 5);
    return report();
}
