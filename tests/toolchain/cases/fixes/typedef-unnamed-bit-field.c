#include <stdio.h>

typedef unsigned bits;

int main(void)
{
    union { struct { bits : 4; const bits : 4; bits field : 4; } s; unsigned all; } u;
    u.all = 0x321;
    goto bits;
bits:
    printf("%d\n", u.s.field);
    return 0;
}
