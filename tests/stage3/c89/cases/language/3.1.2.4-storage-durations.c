/* Static objects are initialized once; automatic ones at each normal entry to their block. */
#include "check.h"

static int *first(void) { static int n = 5; n++; return &n; }
static int *second(void) { static int n = 50; { static int n = 500; n++; } return &n; }

static int each_call_has_its_own(int depth, int *outer)
{
    int own = depth;
    return depth == 0 ? *outer : each_call_has_its_own(depth - 1, &own) + own + (outer == &own);
}

int main(void)
{
    int i, total = 0;

    CHECK(first() == first() && *first() == 8 && *second() == 50);
    for (i = 0; i < 3; i++) {
        int fresh = 1, array[4] = {1};
        char text[4] = "a";
        static int kept = 1;

        total += fresh++ + array[3]++ + text[3]++ + kept++;
    }
    CHECK(total == 9);
    CHECK(each_call_has_its_own(4, &i) == 11);
    goto inside;
    {
        int skipped = total++;
        static int still_initialized = 7;
        int room[100];
    inside:
        skipped = 2;
        room[99] = 3;
        first();
        CHECK(total == 9 && still_initialized + skipped + room[99] == 12);
    }
    {
        int outer = 1, *p = &outer;
        { int a = 2; *p += a; }
        { int b[8] = {3}; *p += b[0] + b[7]; }
        CHECK(outer == 6);
    }
    return report();
}
