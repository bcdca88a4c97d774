#include <stdio.h>

int single[], sized[];
struct pair early, *address = &early;

static int sum(void)
{
    return single[0] + sized[2];
}

struct pair { int x, y; };
int sized[] = {1, 2, 3};

int main(void)
{
    single[0] = 10;
    early.y = 20;
    printf("%d %d\n", sum(), address->y);
    return 0;
}
