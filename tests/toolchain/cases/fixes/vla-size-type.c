#include <stdio.h>

int main(void)
{
    int n = 100000;
    double (*matrix)[n][n];
    printf("%zu %zu %d\n", sizeof *matrix, sizeof sizeof *matrix, -sizeof(char[n]) > 0xffffffff);
    return 0;
}
