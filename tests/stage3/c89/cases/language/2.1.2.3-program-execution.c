/* Sequence points, volatile objects across longjmp and signals, and no regrouping of floats. */
#include <setjmp.h>
#include <signal.h>

#include "check.h"

static jmp_buf place;
static volatile sig_atomic_t signalled;
static int counter;

static void handler(int number) { signalled = number; }
static int seen(int old) { return counter - old; }

static long busy(int depth)
{
    register long a = depth, b = a * 3, c = b * 5, d = c * 7, e = d * 11, i;

    for (i = 0; i < 3; i++)
        a += b, b += c, c += d, d += e, e += a;
    if (depth == 0)
        longjmp(place, 7);
    return busy(depth - 1) + a + b + c + d + e;
}

static int catches(int parameter)
{
    volatile int changed = 1;
    int unchanged = parameter * 2, i;

    for (i = 0; i < 10; i++)
        unchanged += i;
    switch (setjmp(place)) {
    case 0:
        for (changed = 0; changed < 5; changed++)
            ;
        busy(10);
        return -1;
    case 7:
        return changed * 1000 + unchanged + parameter;
    }
    return -2;
}

static int retries(void)
{
    volatile int tries = 0;

    while (setjmp(place) < 3)
        longjmp(place, ++tries);
    if (!setjmp(place))
        longjmp(place, 0);
    return tries;
}

int main(void)
{
    long a = 1, b = 2, c = 3, d = 4, i;
    volatile double big = 1e16, one = 1;
    volatile float f = 16777216;
    char c1 = 100, c2 = 100;

    for (i = 0; i < 4; i++) {
        CHECK(catches(10) == 5075);
        a += b, b += c, c += d, d += i;
    }
    CHECK(a == 43 && b == 39 && c == 23 && d == 10);
    CHECK(retries() == 3);
    signal(SIGINT, handler);
    raise(SIGINT);
    CHECK(signalled == SIGINT);
    CHECK(seen(counter++) == 1);
    CHECK(counter++ && counter == 2);
    CHECK((counter++, counter) == 3);
    CHECK((counter-- ? counter : 0) == 2);
    CHECK(big + one - big == 0 && big - big + one == 1);
    CHECK((float)(f + 1) == f && f + 1.0 != f);
    CHECK((c1 + c2) / 2 == 100);
    return report();
}
