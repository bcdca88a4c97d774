#include <stdio.h>

static int corner(int, int, int[*][*]);
static int corner(int rows, int columns, int table[static rows][columns])
{
    int last = columns - 1;
    columns = 0;
    return table[rows - 1][last] + 1000 * sizeof *table + 100000 * sizeof table;
}

static inline int sizes(int *n, char open[][*n], char (*deep)[2][*n + 1], char effect[++*n])
{
    return *n;
}

static int old_style(table, n) int n; short table[][n];
{
    return sizeof *table;
}

int width = 6;

static int hidden_later(char (*row)[width], int width)
{
    return sizeof *row + width;
}

static int nested(int n, long (*cube)[2][n], void (*unused)(int m, int a[m][n]))
{
    return sizeof *cube;
}

int main(void)
{
    int table[2][3] = {1, 2, 3, 4, 5, 6}, n = 4, *p = &n;
    char local[*p], (*unsized)[][n];
    printf("%d %d\n", corner(2, 3, table), sizes(&n, 0, 0, 0));
    printf("%d %d %d %d\n", old_style(0L, 7), hidden_later(0, 100), nested(3, 0, 0), (int)sizeof local);
    return 0;
}
