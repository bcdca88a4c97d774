#include <stdio.h>

static int first(a, b) { return a; }

int main(int argc, char **argv)
{
    printf("%d\n", argc > 0 ? first(1, 2) : first(3));
    return 0;
}
