/* !, && and || give an int, whatever their operands were cast to. */
#include <stdio.h>

int main(void)
{
    int a = 1, b = 2;

    printf("%d %d\n", !(unsigned)(a < b) - 1 < 0, (a && (unsigned)(a < b)) - 2 < 0);
    printf("%d %d\n", (int)sizeof !(_Bool)(a < b), (int)sizeof(a || (_Bool)b));
    return 0;
}
