/* Jumps, signals and variable arguments. */
#include "../cases.h"
#include <setjmp.h>
#include <signal.h>
#include <stdarg.h>

struct triple {
    char letters[11];
};

static jmp_buf place;
static volatile sig_atomic_t caught;

static void note(int number)
{
    caught += number;
}

static void escape(int number)
{
    longjmp(place, number);
}

static void dive(int depth, int value)
{
    if (depth == 0)
        longjmp(place, value);
    dive(depth - 1, value);
}

static void mixed(int first, ...)
{
    struct triple triple;
    va_list arguments;

    va_start(arguments, first);
    printf("%d ", va_arg(arguments, int));
    printf("%Lg ", va_arg(arguments, long double));
    triple = va_arg(arguments, struct triple);
    printf("%s ", triple.letters);
    printf("%g ", va_arg(arguments, double));
    printf("%s\n", va_arg(arguments, char *));
    va_end(arguments);
}

int main(void)
{
    static struct triple triple = {"ten chars."};
    static int *volatile nowhere;
    volatile int round = 0;

    mixed(0, 'a', 1.5L, triple, 2.5F, "end");
    switch (setjmp(place)) {
    case 0:
        dive(100, 7);
    case 7:
        puts("seven");
        dive(3, 0);
    case 1:
        puts("zero became one");
    }
    SHOW(signal(SIGINT, note) == SIG_DFL), SHOW(signal(SIGINT, note) == note);
    SHOW(raise(SIGINT)), SHOW(caught), SHOW(signal(SIGINT, SIG_IGN) == SIG_DFL);
    SHOW(raise(SIGINT)), SHOW(caught), SHOW(signal(SIGINT, SIG_DFL) == SIG_IGN);
    SHOW(signal(0, note)), SHOW(signal(9, note)), SHOW(signal(1000, note)), SHOW(raise(-1));
    setjmp(place);
    signal(SIGSEGV, escape), signal(SIGABRT, escape);
    SHOW(++round);
    if (round < 3)
        *nowhere = 1;
    if (round < 5)
        abort();
    return 0;
}
