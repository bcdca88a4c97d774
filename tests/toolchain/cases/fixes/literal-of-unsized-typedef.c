#include <stdio.h>

typedef int list[];

int main(void)
{
    int *two = (list){1, 2};
    list one = {3};
    printf("%d %zu %zu\n", two[1], sizeof one, sizeof(list){4, 5, 6});
    return 0;
}
