#include <stdio.h>

int ((*grid)[2])[5], (rows[2])[3], (*(*table[4]))[6], ((plain));
static double half(double x) { return x / 2; }
static double (*choose(float scale))();
static double (*choose(float scale))() { printf("%g\n", scale); return half; }

int main(void)
{
    int n = 3;
    short (square[n])[n + 1], (*pointers[n])[7];
    static char (*kept)[n];
    printf("%zu %zu %zu %zu\n", sizeof *grid, sizeof **grid, sizeof rows, sizeof *rows);
    printf("%zu %zu %zu\n", sizeof table, sizeof **table[0], sizeof(char (*([3]))[5]));
    printf("%d %d %d %d\n", (int)sizeof square, (int)sizeof *square, (int)sizeof pointers,
           (int)sizeof *kept);
    printf("%g\n", choose(1)(5.0));
    return 0;
}
