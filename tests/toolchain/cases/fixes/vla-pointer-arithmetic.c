#include <stdio.h>

int main(void)
{
    int n = 5, table[4][n], (*row)[n] = table;
    for (int i = 0; i < 4 * n; i++)
        table[i / n][i % n] = i;
    printf("%d %d\n", row[2][3], (*(1 + row))[0]);
    row += 2;
    row++;
    printf("%d %td %td\n", **row, row - table, table - row);
    return 0;
}
