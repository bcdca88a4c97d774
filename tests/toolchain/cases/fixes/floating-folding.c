/* Constant floating expressions are rounded once, may be infinite, and may be compared. */
#include <fenv.h>
#include <float.h>
#include <math.h>
#include <stdio.h>

static double rounded_once = 1.0 + 0x1.002p-53;
static double infinite = HUGE_VAL * 2 + 1;
static long double large = LDBL_MAX / 2;
static int ordered[] = {1.5 < 2.5, 0.0 == -0.0, !0.5, HUGE_VAL <= DBL_MAX, NAN != NAN, NAN >= 0};

int main(void)
{
    volatile double result;
    int i;

    printf("%a %g %Lg\n", rounded_once, infinite, large);
    for (i = 0; i < 6; i++)
        printf("%d\n", ordered[i]);

    feclearexcept(FE_ALL_EXCEPT);
    result = 1e300 * 1e300;
    printf("%d\n", fetestexcept(FE_OVERFLOW) != 0);
    return 0;
}
