#include <stdio.h>

int main(void)
{
    int n = 30;
    char fixed[100], variable[n];
    printf("%zu %zu %zu\n", sizeof(0, fixed), sizeof(0, variable), sizeof(0, main));
    (0, puts)((0, "called"));
    return 0;
}
