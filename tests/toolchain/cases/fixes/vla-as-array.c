#include <stdio.h>

int main(void)
{
    int n = 3, line[n], table[2][n], fixed[2][3];
    int (*whole)[n] = &line, (*second)[n] = &table[1], (*variable)[n] = fixed;
    line[2] = 7;
    table[1][0] = 8;
    printf("%d %d %d\n", (*whole)[2], **second, (void *)&table == (void *)table);
    printf("%d %d\n", (int)sizeof(line + 0), (int)sizeof(n ? line : line));
    printf("%td\n", fixed + 1 - variable);
    return 0;
}
