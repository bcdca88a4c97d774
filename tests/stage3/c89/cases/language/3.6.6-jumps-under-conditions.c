/* An "if" whose body is only a jump, and bodies that merely look like one. */
#include "check.h"

static int plain(int limit)
{
    int i, total = 0;
    for (i = 0;; i++) {
        if (i == limit) break;
        if (i & 1) continue;
        if (0) goto out;
        total += i;
    }
    if (1) goto out;
    total = -1;
out:
    return total;
}

static int entered_from_outside(int n)
{
    if (n == 1) goto inside;
    if (n == 2) inside: goto out;
    return 0;
out:
    return 1;
}

static int with_a_label_after_the_jump(int n)
{
    if (n == 1) goto inside;
    if (n == 2) {
        goto out;
    inside:
        return 10;
    }
    return 20;
out:
    return 30;
}

static int with_an_empty_body(int n)
{
    if (n) {} else n = 7;
    return n;
}

static int unordered(double a, double b)
{
    if (a < b) goto out;
    return 0;
out:
    return 1;
}

int main(void)
{
    double zero = 0;
    CHECK(plain(0) == 0 && plain(7) == 12);
    CHECK(!entered_from_outside(0) && entered_from_outside(1) && entered_from_outside(2));
    CHECK(with_a_label_after_the_jump(0) == 20 && with_a_label_after_the_jump(1) == 10);
    CHECK(with_a_label_after_the_jump(2) == 30);
    CHECK(with_an_empty_body(0) == 7 && with_an_empty_body(3) == 3);
    CHECK(unordered(1, 2) && !unordered(2, 1) && !unordered(zero / zero, 1));
    return report();
}
