#include <stdio.h>

static void clear_stack(void)
{
    volatile long words[50] = {0};
}

static void branches(int first, int n)
{
    if (first) {
        char one[n];
        printf("%d\n", (int)sizeof one);
    }
    switch (n) {
    case 2:
        puts("label");
    }
    {
        short other[n];
        printf("%d\n", (int)sizeof other);
    }
    puts("end");
}

int main(void)
{
    clear_stack();
    branches(0, 2);
    branches(1, 3);
    return 0;
}
