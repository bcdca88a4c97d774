#include <stdio.h>

int main(void)
{
    int table[] = {10, 20, 30}, yes = 1;
    int picked[] = {table[0, 2], yes ? 4, 5 : 6, 7};
    printf("%zu %d %d %d\n", sizeof picked / sizeof *picked, picked[0], picked[1], picked[2]);
    return 0;
}
