#include <stdio.h>

static struct { int field : 5; } s;

static int overwrite(void)
{
    s.field = 9;
    return 100;
}

int main(void)
{
    printf("%d\n", (s.field = 33) + overwrite());
    return 0;
}
