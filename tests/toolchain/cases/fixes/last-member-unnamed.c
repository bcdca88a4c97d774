#include <stdio.h>

struct padded { int value : 6, : 2, : 0; } list[] = {1, 2, 3};

int main(void)
{
    printf("%zu %d %d\n", sizeof list / sizeof *list, list[1].value, list[2].value);
    return 0;
}
