/* One long double survives while a float or a double is converted to another. */
#include <stdio.h>

static long double combine(long double a, long double b, long double c)
{
    return a - b * c;
}

int main(void)
{
    float f = 8;
    double d = 3;

    printf("%Lg\n", combine(f, d, combine(1, 0, 0)));
    printf("%Lg\n", combine(d, f, combine(2, 0, 0)));
    return 0;
}
