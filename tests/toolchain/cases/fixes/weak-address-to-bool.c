/* A weak symbol that nothing defines is false. */
#include <stdio.h>

extern int absent __attribute__((weak));

int main(void)
{
    _Bool is_there = &absent;

    printf("%d\n", is_there);
    return 0;
}
