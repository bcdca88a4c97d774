/* Loops, and goto, continue, break and return (also 3.6.6). */
#include "check.h"

static char narrow(int n) { return n; }
static unsigned short from_real(double d) { return d; }
static float rounded(void) { return 0.1; }
static long widened(int n) { return n; }
static unsigned long from_unsigned(int n) { return (unsigned)n; }
static long double from_integer(void) { return 3; }
static int no_value(int *p) { if (*p) return; *p = 1; }
static long double no_real_value(void) { }
static void early(int *p) { for (;;) { switch (*p) { default: return; } } }

static int into_dead_code(void)
{
    int n = 0;
    goto a;
    if (0) { a: n += 1; goto b; }
    while (0) { b: n += 10; }
    goto c;
    for (n = 5000; 0; n += 1000) c: n += 100;
    goto d;
    return -1;
    if (1) n = -2; else d: n += 10000;
    return n;
}

int main(void)
{
    int i, j, n = 0;
    double d;
    char *p;

    while (n < 3) n++;
    do n++; while (0);
    do { if (++n < 9) continue; n = 100; } while (n < 6);
    CHECK(n == 6);
    for (i = 0, j = 10; i < j; i++, j--) ;
    for (;;) if (++i > 7) break;
    for (; i; ) i--;
    CHECK(i == 0 && j == 5);
    for (n = i = 0; i < 5; i++) {
        switch (i) { case 1: continue; case 2: break; default: n += 10; }
        for (j = 0; ; j++) { if (j == 0) continue; if (j == 2) break; n += 100; }
        if (i == 3) break;
        n++;
    }
    CHECK(n == 322 && i == 3);
    for (n = 0, d = 1; d; d -= 0.25) n++;
    for (p = "ab"; p; p = *p ? p + 1 : 0) n++;
    CHECK(n == 7);
    for (n = i = 0; n++, i < 2 && n < 9; i += n > 0 ? 1 : 2) ;
    CHECK(n == 3);
again:
    { int fresh = 0; fresh++; n += fresh; if (n < 100000) goto again; }
    for (i = 0; i < 9; i++) for (j = 0; j < 9; j++) if (i * j == 6) goto found;
found:
    CHECK(n == 100000 && i == 1 && j == 6 && into_dead_code() == 11111);
    CHECK(narrow(0x180) == -128 && from_real(65535.9) == 65535 && rounded() == 0.1f);
    CHECK(widened(-1) == -1 && from_unsigned(-1) == 4294967295);
    n = 0;
    no_value(&n);
    no_value(&n);
    early(&n);
    for (i = 0; i < 10; i++)
        no_real_value();
    CHECK(n == 1 && from_integer() * from_integer() == 9);
    return report();
}
