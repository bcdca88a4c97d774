/* The value of an assignment has the type of its left side, whatever uses it. */
#include <stdio.h>

int main(void)
{
    unsigned char byte;
    int large = 257;

    switch (byte = large) {
    case 1:
        puts("cut");
        break;
    default:
        puts("not cut");
    }
    printf("%d\n", (byte = large - 1) ?: 7);
    return 0;
}
