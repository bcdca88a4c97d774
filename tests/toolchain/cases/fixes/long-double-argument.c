/* Passing a long double raises no flag. */
#include <fenv.h>
#include <stdio.h>

static void ignore(long double x)
{
}

int main(void)
{
    feclearexcept(FE_ALL_EXCEPT);
    ignore(1);
    printf("%d\n", fetestexcept(FE_ALL_EXCEPT));
    return 0;
}
