/* Negation flips the sign of everything, in every rounding mode. */
#include <fenv.h>
#include <math.h>
#include <stdio.h>

static void negate(float f, double d, long double l)
{
    printf("%g %g %Lg\n", -f, -d, -l);
}

int main(void)
{
    negate(1.5f, -2.5, INFINITY);
    negate(nanf(""), nan(""), nanl(""));
    fesetround(FE_DOWNWARD);
    negate(-0.0f, -0.0, -0.0L);
    return 0;
}
