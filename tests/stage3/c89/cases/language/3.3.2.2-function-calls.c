/* Implicit declarations, default promotions, conversion by prototype, and nested calls. */
#include "check.h"

double promoted();
static int narrow(char c, unsigned char u, short s) { return c + u + s; }
static double reals(float f, double d, long double l) { return f + d + l; }
static long widened(long l, unsigned long u) { return l + (u >> 32); }
static int changes_its_copy(int n) { n++; return *&n; }
static int add(int a, int b) { return a + b; }
static int subtract(int a, int b) { return a - b; }
static int (*pick(int which))(int, int) { return which ? add : subtract; }
static float half(float f) { return f / 2; }
static long double third(long double l) { return l / 3; }
static int odd(unsigned);
static int even(unsigned n) { return n == 0 || odd(n - 1); }
static int odd(unsigned n) { return n != 0 && even(n - 1); }
static int ackermann(int m, int n)
{
    return !m ? n + 1 : ackermann(m - 1, n ? ackermann(m, n - 1) : 1);
}

static long double mixed(char a, long double b, float c, int d, double e, short f, long double g,
                         long h, float i, char *j, double k, int l, int m, int n)
{
    return a + 2 * b + 3 * c + 4 * d + 5 * e + 6 * f + 7 * g + 8 * h + 9 * i + *j + k + l + m - n;
}

static int same(int a, long double b) { return a == b; }

static void implicit_in_a_block(void)
{
    { CHECK(implicit(2) == 3); }
    { int implicit = 4; CHECK(implicit == 4); }
}

int main(void)
{
    int n = 0x1ff, i;
    int (*table[2])(int, int), (**entry)(int, int) = table;
    double d = 2.9;

    table[0] = add;
    table[1] = subtract;
    implicit_in_a_block();
    CHECK(implicit('a') == 'b' && sizeof implicit(1) == sizeof(int) && (*implicit)(0) == 1);
    CHECK(negative() < 0 && negative() + 0L == -1);
    CHECK(promoted((char)-1, (unsigned short)65535, 0.5f) == 65534.5);
    CHECK(narrow(n, n, n << 8) == -2 && narrow(d, d, -d) == 2);
    CHECK(reals(1, n, 'a') == 609 && reals(0.1, 0, 0) == 0.1f);
    CHECK(widened(-1, -1) == 4294967294 && widened(4294967295u, 1u) == 4294967295);
    CHECK(changes_its_copy(n) == 512 && n == 511);
    CHECK(add(add(1, 2), subtract(add(3, 4), add(5, 6))) == -1 && add((1, 2), 3) == 5);
    CHECK(pick(0)(pick(1)(1, 2), 1) == 2 && (n ? subtract : add)(5, 3) == 2 && (0, add)(1, 1) == 2);
    CHECK((*entry++)(1, 2) == 3 && (**entry)(1, 2) == -1 && entry[-1](2, 2) == 4);
    CHECK(d * half(3) + half(half(8)) * d == d * 1.5 + 2 * d);
    CHECK(third(3) + (third(6) + (third(9) + third(third(36)))) == 10);
    for (i = 0; i < 20; i++)
        third(i), (void)third(i), half(i);
    CHECK(third(3) == 1);
    CHECK(mixed(1, 1, 1, 1, 1, 1, third(3), 1, half(2), "\1", 1, 1, 1, 1) == 48);
    CHECK(same(1, 1) && add(same(2, 2), n + same(3, 3) * same(4, 4)) == 513);
    CHECK(even(1000) && ackermann(2, 3) == 9);
    return report();
}

implicit(n) { return n + 1; }
int negative(void) { return -1; }
double promoted(int a, int b, double c) { return a + b + c; }
