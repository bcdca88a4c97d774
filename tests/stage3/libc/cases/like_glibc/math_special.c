/* Each function at and around its special values: the result, to 13 digits, and errno. */
#include "../cases.h"
#include <float.h>
#include <math.h>

static void print(double result)
{
    int error = errno;

    if (result != result)
        printf(" nan");
    else
        printf(" %.13g", result);
    printf(" (%d)", error);
    errno = 0;
}

int main(void)
{
    static double (*const unary[])(double) = {acos, asin, atan, cos,   sin,  tan,  cosh, sinh,
                                              tanh, exp,  log,  log10, sqrt, ceil, fabs, floor};
    static double (*const binary[])(double, double) = {atan2, pow, fmod};
    static const int exponents[] = {0, 1, -1, -1074, -1075, 1024, 2097, -2147483647, 2147483647};
    double values[] = {0, 5e-324, DBL_MIN, 1e-20, 0.5, 1, 1 + DBL_EPSILON, 2, 2.5, 3, 709.7, 710.4,
                       745, 746, 1e5, 4503599627370495.5, 9007199254740991, 1e19, DBL_MAX, HUGE_VAL, 0};
    size_t i, j, k;

    values[COUNT(values) - 1] = HUGE_VAL * values[0];
    for (i = 0; i < 2 * COUNT(values); i++) {
        double x = i % 2 ? -values[i / 2] : values[i / 2], whole;
        int exponent;

        print(x);
        for (k = 0; k < COUNT(unary); k++)
            print(unary[k](x));
        print(modf(x, &whole)), print(whole), print(frexp(x, &exponent)), print(exponent);
        for (k = 0; k < COUNT(exponents); k++)
            print(ldexp(x, exponents[k]));
        for (j = 0; j < 2 * COUNT(values); j++) {
            double y = j % 2 ? -values[j / 2] : values[j / 2];

            putchar('\n'), print(x), print(y);
            for (k = 0; k < COUNT(binary); k++)
                print(binary[k](x, y));
        }
        putchar('\n');
    }
    for (i = 0; i <= 22; i++)
        printf("%.17g %.17g %.17g\n", pow(10, i), log10(pow(10, i)), pow(i * i, 0.5));
    return 0;
}
