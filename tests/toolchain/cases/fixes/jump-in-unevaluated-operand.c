#include <stdio.h>

void abort(void) __attribute__((noreturn));

int main(void)
{
    int a = 1, b = 0;
    printf("%d\n", 1 || ((a && 1) || b));
    printf("%d\n", (int)sizeof((b || 0) && a));
    printf("%d\n", 0 && (abort(), 1));
    return 0;
}
