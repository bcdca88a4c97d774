#include <stdio.h>

struct { char first; int numbers[4]; } v;
static short offset = (char *)v.numbers - (char *)&v;
static long back = &v.numbers[1] - &v.numbers[3];

int main(void)
{
    printf("%d %ld\n", offset, back);
    return 0;
}
