/* Where C89 and today's glibc differ, and what the README promises. */
#include "../cases.h"

static void nothing(void)
{
}

int main(void)
{
    char text[20], *end;
    int i, first = rand(), ones = 0;
    wchar_t wide;
    float real;

    CHECK(strtod("0x10", &end) == 0 && *end == 'x');
    CHECK(strtod("inf", &end) == 0 && *end == 'i' && strtod("nan", &end) == 0 && *end == 'n');
    CHECK(sscanf("100ergs", "%f", &real) == 0 && sscanf("0xg", "%x", &i) == 0);
    CHECK(sscanf("a", "%[a", text) == 0 && sscanf("a", "%") == 0);
    CHECK(sprintf(text, "%y") == -1 && sprintf(text, "%") == -1 && errno == EINVAL);
    CHECK(sprintf(text, "%p %s", (void *)0, (char *)0) == 8 && strcmp(text, "0 (null)") == 0);
    CHECK(sprintf(text, "%#g", 999999.5) > 0 && strcmp(text, "1.00000e+06") == 0);
    CHECK(mbtowc(&wide, "\351", 1) == 1 && wide == 0351 && wctomb(text, wide) == 1);
    srand(2);
    CHECK(rand() != first);
    srand(1);
    CHECK(rand() == first);
    for (i = 0; i < 10000; i++)
        ones += (rand() & 1) + (rand() > RAND_MAX / 2);
    CHECK(ones > 9700 && ones < 10300);
    for (i = 0; i < 1024; i++)
        CHECK(atexit(nothing) == 0);
    CHECK(atexit(nothing) != 0);
    return 0;
}
