#include <stdio.h>

int main(void)
{
    struct { unsigned narrow : 3; unsigned long word : 32, wide : 40; } s = {1, 0x80000000, 1};
    printf("%d\n", s.narrow++ - 5 < 0);
    printf("%d\n", s.narrow-- / -1);
    printf("%d %d %d\n", s.word > 0, s.word >> 31, s.wide - 2 > 0);
    printf("%d %d\n", (s.narrow ? s.word : 0) > 0, (s.narrow ? s.narrow : 0) - 2 < 0);
    return 0;
}
