#include <stdio.h>

struct large { long values[8]; };

static struct large last(int n)
{
    struct large all[n];
    for (int i = 0; i < 8; i++)
        all[n - 1].values[i] = i;
    return all[n - 1];
}

int main(void)
{
    struct large result = last(2);
    for (int i = 0; i < 8; i++)
        printf("%ld\n", result.values[i]);
    return 0;
}
