#include <stdio.h>

static int first_square_above(int limit)
{
    int n = 0;
    while (++n)
        if (n * n > limit)
            return n;
}

static int only_case(int key)
{
    switch (key)
    case 4:
        return 40;
}

int main(void)
{
    printf("%d %d\n", first_square_above(50), only_case(4));
    return 0;
}
