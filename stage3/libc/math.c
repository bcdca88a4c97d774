/* Mathematics (C89 4.5). The work is done in long double, whose 11 further bits absorb the errors
   on the way: nearly every result is the double nearest to the true one. */
#include "floating.h"
#include <errno.h>
#include <math.h>

/* The compiler supplies these, each an x87 instruction, and SSE's square root. */
long double __fsin(long double x);
long double __fcos(long double x);
long double __fsqrt(long double x);
long double __frndint(long double x);               /* the nearest integer */
long double __f2xm1(long double x);                 /* 2^x - 1, for x from -1 to 1 */
long double __fpatan(long double y, long double x); /* the angle of the point (x, y) */
long double __fyl2x(long double y, long double x);  /* y * log2(x) */
long double __fscale(long double x, long double n); /* x * 2^n */
long double __fprem(long double x, long double y);  /* the remainder, with the sign of x */
double __sqrt(double x);

#define TWO_32 4294967296.0L
#define TWO_53 9007199254740992.0 /* from here on, every double is an even integer */
#define LOG10_2 0.30102999566398119521374L
#define SQRT_HALF 0.70710678118654752440084L

/* These come in parts, the first of which are short: a multiple of them is exact. */
#define LN2_HIGH (45426 / 65536.0L)
#define LN2_LOW 1.4286068203094172321215e-6L
#define LN2 (LN2_HIGH + LN2_LOW)
#define HALF_PI_HIGH (6746518852 / TWO_32)
#define HALF_PI_MIDDLE (1121027177 / TWO_32 / TWO_32)
#define HALF_PI_LOW 2.9127320560933561582586e-20L
#define HALF_PI (HALF_PI_HIGH + HALF_PI_MIDDLE)

/* A power of 2 or e with this exponent takes any double out of range, but leaves it in that of long
   double, so that checked can tell what has happened. */
#define FAR 4000

/* Up to this many right angles, the three parts of HALF_PI are precise enough to reduce an angle.
 */
#define FEW_RIGHT_ANGLES 1e6

#define IS_FINITE(x) ((x) - (x) == 0)
#define IS_NAN(x) ((x) != (x))

/* Rounds the result that these arguments gave, and reports a domain or a range error. */
static double checked(long double result, double x, double y)
{
    double rounded = (double)result;

    if (IS_NAN(rounded)) {
        if (!IS_NAN(x) && !IS_NAN(y))
            errno = EDOM;
    } else if (rounded == 0 ? result != 0 : !IS_FINITE(rounded)) {
        if (IS_FINITE(x) && IS_FINITE(y))
            errno = ERANGE;
    }
    return rounded;
}

static long double clamp(long double exponent)
{
    return exponent > FAR ? FAR : exponent < -FAR ? -FAR : exponent;
}

double fabs(double x)
{
    return x < 0 ? -x : x + 0; /* which makes -0 into 0 */
}

double floor(double x)
{
    double whole = x > -TWO_53 && x < TWO_53 ? (double)(long)x : x;

    return whole == x ? x : whole - (whole > x);
}

double ceil(double x)
{
    return -floor(-x);
}

double modf(double x, double *whole)
{
    *whole = x < 0 ? ceil(x) : floor(x);
    return IS_FINITE(x) ? (double)__fprem(x, 1) : 1 / x; /* a zero of its sign, or a NaN */
}

double fmod(double x, double y)
{
    return checked(__fprem(x, y), x, y);
}

double frexp(double x, int *exponent)
{
    Extended number;

    number.value = x;
    *exponent = x == 0 || !IS_FINITE(x) ? 0 : (int)number.parts.exponent - EXPONENT_BIAS + 1;
    return ldexp(x, -*exponent);
}

double ldexp(double x, int exponent)
{
    return checked(__fscale(x, clamp(exponent)), x, 0);
}

double sqrt(double x)
{
    if (x < 0)
        errno = EDOM;
    return __sqrt(x);
}

double log(double x)
{
    return checked(__fyl2x(LN2, x), x, 0);
}

double log10(double x)
{
    return checked(__fyl2x(LOG10_2, x), x, 0);
}

/* e^(high + low), as 2^n * e^rest. */
static long double exponential(long double high, long double low)
{
    long double n = __frndint((high + low) / LN2);
    long double rest = high - n * LN2_HIGH - n * LN2_LOW + low;

    return __fscale(1 + __f2xm1(rest / LN2), n);
}

double exp(double x)
{
    return checked(exponential(clamp(x), 0), x, 0);
}

/* x^y, for x > 0 and a result that is not far out of range. y magnifies the error of log(x), which
   must therefore be finer than a long double. With x = m * 2^twos and s = (m - 1) / (m + 1),
   log(m) / 2 is s + s^3/3 + s^5/5 + ..., kept as high + low, where y * high is exact. */
static long double power(double x, long double y)
{
    int twos, odd;
    long double m = frexp(x, &twos), s, high, low, series = 0, whole;

    for (; m < SQRT_HALF; twos--)
        m *= 2;
    s = (m - 1) / (m + 1);
    high = s + s * (2 * TWO_53) - s * (2 * TWO_53); /* the first 10 bits of s */
    for (odd = 27; odd > 1; odd -= 2) /* |s| < 0.18, so later terms are too small to count */
        series = (series + 1.0L / odd) * s * s;
    low = (m - 1 - high * (m + 1)) / (m + 1) + s * series;
    whole = __frndint(y * twos);
    return __fscale(exponential(2 * y * high, 2 * y * low + (y * twos - whole) * LN2), whole);
}

double pow(double x, double y)
{
    long double estimate = __fyl2x(y, fabs(x)), result;
    int is_integer = floor(y) == y, is_odd = is_integer && floor(y / 2) != y / 2;

    if (y == 0 || x == 1 || (x == -1 && is_integer))
        result = 1;
    else if (y == 2) /* common enough to deserve a short cut */
        result = (long double)x * x;
    else if (x < 0 && IS_FINITE(x) && !is_integer)
        result = __fsqrt(x); /* not a number */
    else if (clamp(estimate) == estimate)
        result = power(fabs(x), y);
    else
        result = __fscale(1, x == 0 ? estimate : clamp(estimate));
    return checked(is_odd && (x < 0 || 1 / x < 0) ? -result : result, x, y);
}

/* e^|x| - 1, accurate even where it is small. */
static long double growth(long double x)
{
    x = clamp(x < 0 ? -x : x);
    return x < LN2 ? __f2xm1(x / LN2) : exponential(x, 0) - 1;
}

double sinh(double x)
{
    long double g = growth(x);

    return checked((g + g / (g + 1)) / (x < 0 ? -2 : 2), x, 0);
}

double cosh(double x)
{
    long double e = exponential(clamp(x), 0);

    return checked((e + 1 / e) / 2, x, 0);
}

double tanh(double x)
{
    long double g = growth(2.0L * x);

    return (double)((x < 0 ? -g : g) / (g + 2));
}

/* The bit of 2/pi that is worth 2^-place. */
static unsigned long bit_of_two_over_pi(int place)
{
    static const unsigned long bits[] = {
        0xa2f9836e4e441529, 0xfc2757d1f534ddc0, 0xdb6295993c439041, 0xfe5163abdebbc561,
        0xb7246e3a424dd2e0, 0x06492eea09d1921c, 0xfe1deb1cb129a73e, 0xe88235f52ebb4484,
        0xe99c7026b45f7e41, 0x3991d639835339f4, 0x9c845f8bbdf9283b, 0x1ff897ffde05980f,
        0xef2f118b5a0a6d1f, 0x6d367ecf27cb09b7, 0x4f463f669e5fea2d, 0x7527bac7ebe5f17b,
        0x3d0739f78a5292ea, 0x6bfb5fb11f8d5d08, 0x56033046fc7b6bab};

    return place-- > 0 ? bits[place / 64] >> (63 - place % 64) & 1 : 0;
}

/* As reduce, for any finite x: a long multiplication by 2/pi, from the 192nd bit after the point
   of the product up to the second before it. The higher bits count whole turns. */
static long double reduce_large(double x, long *quadrant)
{
    int exponent, place;
    long factor = (long)(frexp(x, &exponent) * TWO_53), carry = 0;
    long double past = 0, short_of_next = 0; /* they add up to 1; each is precise when small */

    exponent -= 53; /* x is factor * 2^exponent */
    for (place = exponent + 192; place > exponent; place--, carry >>= 1) {
        carry += factor * bit_of_two_over_pi(place);
        past = (past + (carry & 1)) / 2;
        short_of_next = (short_of_next + !(carry & 1)) / 2;
    }
    carry += factor * (bit_of_two_over_pi(place) + 2 * bit_of_two_over_pi(place - 1));
    *quadrant = carry + (past > short_of_next);
    return (past > short_of_next ? -short_of_next : past) * HALF_PI;
}

/* Splits an angle into right angles, of which only the last two bits count, and a rest. */
static long double reduce(double x, long *quadrant)
{
    long double n = IS_FINITE(x) ? __frndint(x / HALF_PI) : 0;

    if (n > FEW_RIGHT_ANGLES || n < -FEW_RIGHT_ANGLES)
        return reduce_large(x, quadrant);
    *quadrant = (long)n;
    return n == 0 ? x : x - n * HALF_PI_HIGH - n * HALF_PI_MIDDLE - n * HALF_PI_LOW;
}

/* The sine of x plus a number of right angles. */
static long double sine(double x, int right_angles)
{
    long quadrant;
    long double rest = reduce(x, &quadrant), value;

    quadrant += right_angles;
    value = quadrant & 1 ? __fcos(rest) : __fsin(rest);
    return quadrant & 2 ? -value : value;
}

double sin(double x)
{
    return checked(sine(x, 0), x, 0);
}

double cos(double x)
{
    return checked(sine(x, 1), x, 0);
}

double tan(double x)
{
    return checked(sine(x, 0) / sine(x, 1), x, 0);
}

double asin(double x)
{
    return checked(__fpatan(x, __fsqrt((1.0L - x) * (1.0L + x))), x, 0);
}

double acos(double x)
{
    return checked(__fpatan(__fsqrt((1.0L - x) * (1.0L + x)), x), x, 0);
}

double atan(double x)
{
    return atan2(x, 1);
}

double atan2(double y, double x)
{
    return checked(__fpatan(y, x), x, y);
}
