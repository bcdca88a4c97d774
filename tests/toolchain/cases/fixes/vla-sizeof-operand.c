#include <stdio.h>

int count;
static char check[sizeof(int (*)[count]) == sizeof(void *) ? 1 : -1];

int main(void)
{
    int n = 3, i = 0, table[2][n];
    int row = sizeof table[i++], element = sizeof table[i++][0];
    printf("%d %d %d\n", row, element, i);

    int skipped = 0 && sizeof(int[n++]), other = 1 ? 2 : sizeof(int[n++]);
    printf("%d %d %d\n", skipped, other, n);

    int type = sizeof(char[n++]) + 100, cast = sizeof *(short (*)[n]) table;
    printf("%d %d %d\n", type, cast, n);
    printf("%d %d\n", (int)sizeof(struct once { char c[5]; }), _Generic(n, int: (int)sizeof n + 1));
    return 0;
}
