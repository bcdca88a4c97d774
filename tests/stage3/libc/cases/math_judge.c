/* Built by gcc: measures the output of math_samples.c against glibc's long double functions. */
#include <math.h>
#include <stdio.h>
#include <string.h>

#define ONE(f) !strcmp(name, #f) ? f##l(x):
#define TWO(f) !strcmp(name, #f) ? f##l(x, y):

int main(void)
{
    char name[20];
    double x, y, result;
    int count = 0, misrounded = 0, bad = 0;

    for (; scanf("%19s %lf %lf %lf", name, &x, &y, &result) == 4; count++) {
        long double exact = ONE(sin) ONE(cos) ONE(tan) ONE(asin) ONE(acos) ONE(atan) ONE(exp)
            ONE(sinh) ONE(cosh) ONE(tanh) ONE(sqrt) ONE(log) ONE(log10) TWO(atan2) TWO(fmod)
            TWO(pow) NAN;
        long double ulps = fabsl(result - exact) / (nextafter(fabs(result), INFINITY) - fabs(result));

        misrounded += result != (double)exact;
        if (!(ulps <= 0.51))
            bad++, printf("%s(%.17g, %.17g) is off by %Lg ulps\n", name, x, y, ulps);
    }
    printf("%d results, %d not the nearest\n", count, misrounded);
    return bad > 0 || misrounded > count / 1000;
}
