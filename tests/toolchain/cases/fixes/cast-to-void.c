/* Discarding a floating value raises no flag, and leaves nothing on the x87 stack. */
#include <fenv.h>
#include <stdio.h>

int main(void)
{
    double half = 0.5;
    long double huge = 1e100L;
    int i;

    feclearexcept(FE_ALL_EXCEPT);
    for (i = 0; i < 20; i++)
        i % 2 ? (void)half : (void)(huge * 2);
    printf("%d\n", fetestexcept(FE_ALL_EXCEPT));
    return 0;
}
