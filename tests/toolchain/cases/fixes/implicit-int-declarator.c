#include <stdio.h>

int value = 6;

*find() { return &value; }
(twice)(n) { return 2 * n; }

int main(void)
{
    printf("%d\n", twice(*find()));
    return 0;
}
