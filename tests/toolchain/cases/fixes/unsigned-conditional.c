#include <stdio.h>

int main(void)
{
    for (int c = 0; c < 2; c++) {
        printf("%d ", (c ? 1u : 0) - 2 > 0);
        printf("%d ", (c ? 1 : (unsigned)(c < 5)) - 2 > 0);
        printf("%d ", (c ? (unsigned)(c < 5 && c) : -1) - 2 > 0);
        printf("%d\n", (c ? c < 5 || c > 9 : 0) - 2 > 0);
    }
    return 0;
}
