/* An old-style definition receives promoted arguments, and keeps an earlier prototype. */
#include <stdio.h>

static void show(x, c, y) float x, y; unsigned char c;
{
    printf("%.10f %d %.10f %d %d\n", x, c, y, (int)sizeof x, (int)sizeof c);
}

static double promoted(double, int);
static double promoted(x, c) float x; signed char c;
{
    return x + c;
}

int main(void)
{
    show(0.1, 300, 2.5f);
    printf("%g\n", promoted(3, 255.0));
    return 0;
}
