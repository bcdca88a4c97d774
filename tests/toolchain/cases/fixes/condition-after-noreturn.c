#include <stdio.h>

void abort(void) __attribute__((noreturn));

static void show(int first, int second)
{
    printf("%d %d\n", first, second);
}

int main(void)
{
    volatile int yes = 5, no = 0;
    show(yes || (abort(), 0), 2);
    show(no && (abort(), 1), yes);
    return 0;
}
