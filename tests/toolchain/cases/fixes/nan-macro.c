/* NAN is positive and raises no flag, while a division of zero by zero raises "invalid". */
#include <fenv.h>
#include <math.h>
#include <stdio.h>

int main(void)
{
    volatile float result;

    feclearexcept(FE_ALL_EXCEPT);
    result = NAN;
    printf("%d\n", fetestexcept(FE_INVALID) != 0);
    printf("%g %g\n", result, -NAN);
    result = 0 / 0.0f;
    printf("%d\n", fetestexcept(FE_INVALID) != 0);
    return 0;
}
