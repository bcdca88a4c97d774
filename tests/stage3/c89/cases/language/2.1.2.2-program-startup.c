/* main's arguments can be changed, static objects start as zero, and main can be called again. */
#include "check.h"

static struct { char c; double d; void *p; int (*f)(void); long double l[3]; } zeroed;
char large[1 << 22];

main(argc, argv)
char *argv[];
{
    static int depth;

    if (depth++ > 0)
        return argc > 0 ? 1 + main(argc - 1, argv) : 0;
    CHECK(argc == 1 && argv[argc] == 0 && argv[0][0] != 0);
    argv[0][0] = 'x';
    CHECK(**argv == 'x');
    CHECK(main(5, argv) == 5);
    CHECK(!zeroed.c && zeroed.d == 0 && !zeroed.p && !zeroed.f && zeroed.l[2] == 0);
    CHECK(large[0] == 0 && large[sizeof large - 1] == 0);
    return report();
}
