#include <stdio.h>

typedef char abs;
int shared = 3;

int main(void)
{
    int twice = 1;
    enum { shared = 2 };
    {
        int twice(int), twice(int), abs(int);
        extern int shared;
        printf("%d %d %d\n", twice(4), abs(-5), shared);
    }
    printf("%d %d %zu\n", twice, shared, sizeof(abs));
    return 0;
}

int twice(int n)
{
    return 2 * n;
}
