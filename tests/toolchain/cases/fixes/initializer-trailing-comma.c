#include <stdio.h>

int main(void)
{
    char text[] = {"text",};
    int number = {4,}, numbers[] = {{5,}, 6,};
    printf("%s %zu %d %d %d\n", text, sizeof text, number, numbers[0], numbers[1]);
    return 0;
}
