/* Calls the math library all over its range. With no argument it writes the results; with one, it
 * reads another library's results and reports those that differ from its own by more than rounding. */
#define _GNU_SOURCE
#include <float.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

static int is_checking, failures;

static void result(const char *name, long double x, long double y, long double value,
                   long double epsilon, long double smallest)
{
    long double other;
    if (!is_checking) {
        fwrite(&value, sizeof value, 1, stdout);
        return;
    }
    if (fread(&other, sizeof other, 1, stdin) != 1)
        exit(2);
    if (other == value || (isnan(other) && isnan(value)))
        return;
    if (isfinite(value) && fabsl(other - value) <= 2 * epsilon * fmaxl(fabsl(value), smallest))
        return;
    printf("%s(%La, %La) is %La, not %La\n", name, x, y, other, value);
    failures++;
}

#define ALL_TYPES(name, ...)                                                                       \
    result(#name "f", (float)x, (float)y, name##f(__VA_ARGS__), FLT_EPSILON, FLT_MIN);             \
    result(#name, (double)x, (double)y, name(__VA_ARGS__), DBL_EPSILON, DBL_MIN);                  \
    result(#name "l", x, y, name##l(__VA_ARGS__), LDBL_EPSILON, LDBL_MIN);
#define ONE(name) ALL_TYPES(name, x)
#define TWO(name) ALL_TYPES(name, x, y)

static void try(long double x, long double y, int n)
{
    char text[64];
    ONE(acos) ONE(acosh) ONE(asin) ONE(asinh) ONE(atan) ONE(atanh) ONE(cbrt) ONE(ceil) ONE(cos)
    ONE(cosh) ONE(erf) ONE(erfc) ONE(exp) ONE(exp2) ONE(exp10) ONE(expm1) ONE(fabs) ONE(floor)
    ONE(lgamma) ONE(log) ONE(log10) ONE(log1p) ONE(log2) ONE(logb) ONE(nearbyint) ONE(rint)
    ONE(round) ONE(sin) ONE(sinh) ONE(sqrt) ONE(tan) ONE(tanh) ONE(tgamma) ONE(trunc) ONE(ilogb)
    TWO(atan2) TWO(copysign) TWO(fdim) TWO(fmax) TWO(fmin) TWO(fmod) TWO(hypot) TWO(nextafter)
    TWO(pow) TWO(remainder)
    ALL_TYPES(fma, x, y, -x) ALL_TYPES(scalbn, x, n) ALL_TYPES(frexp, x, &n)
    if (fabsl(x) < 9e18) {
        ONE(lrint) ONE(llround)
        result("llrintl", x, 0, llrintl(x), 0, 0);
        result("lroundl", x, 0, lroundl(x), 0, 0);
    }
    sprintf(text, "%La", x);
    result("%La", x, 0, strtold(text, NULL), 0, 0);
    sprintf(text, "%.5Le", x);
    result("%.5Le", x, 0, strtold(text, NULL), 0, 0);
    sprintf(text, "%.21Lg", x);
    result("strtof", x, 0, strtof(text, NULL), 0, 0);
    result("strtod", x, 0, strtod(text, NULL), 0, 0);
    result("strtold", x, 0, strtold(text, NULL), 0, 0);
}

static unsigned long next_random(void)
{
    static unsigned long state = 1;
    state = state * 6364136223846793005UL + 1442695040888963407UL;
    return state ^ state >> 32;
}

/* A random number between -2^range and 2^range in magnitude, made without the library. */
static long double random_number(int range)
{
    long double x = (long)next_random() / 9223372036854775808.0L;
    int exponent = next_random() % (2 * range) - range;
    for (; exponent; exponent += exponent < 0 ? 1 : -1)
        x *= exponent < 0 ? 0.5L : 2;
    return x;
}

int main(int argc, char **argv)
{
    static const int ranges[] = {2, 5, 12, 70, 140, 1070, 16380};
    const long double special[] = {0, -0.0, 1, -1, 0.5, 2.5, LDBL_MIN, LDBL_MIN / 8, LDBL_MAX,
                                   DBL_MIN, DBL_MAX, 1 - LDBL_EPSILON, 9 - 8 * LDBL_EPSILON,
                                   INFINITY, -INFINITY, nanl("")};
    int i, count = sizeof special / sizeof *special;
    is_checking = argc > 1;
    for (i = 0; i < count * count; i++)
        try(special[i / count], special[i % count], i * 331 - 32000);
    for (i = 0; i < 2100; i++) {
        long double x = random_number(ranges[i % 7]);
        long double y = i % 3 ? random_number(ranges[i % 7]) : x * 0.75L;
        try(x, y, (int)(next_random() % 70000) / (1 + i % 50) - 35000 / (1 + i % 50));
    }
    return failures != 0;
}
