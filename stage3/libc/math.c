/* Mathematics (C89 4.5). The work is done in long double, whose 11 further bits absorb the errors
   on the way: nearly every result is the double nearest to the true one. */
#include "library.h"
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
long double __fprem(long double x, long double y);  /* the remainder, with the sign of x */
double __sqrt(double x);

#define TWO_53 9007199254740992.0 /* from here on, every double is an even integer */
#define TWO_64 18446744073709551616.0L
#define TURN 6.28318530717958647692529L
#define QUARTER (1UL << 62) /* of a turn that is TWO_64 */
#define LOG10_2 0.30102999566398119521374L
#define SQRT_HALF 0.70710678118654752440084L
#define LN2_HIGH (45426 / 65536.0L) /* so short that a multiple of it is exact */
#define LN2_LOW 1.4286068203094172321215e-6L
#define LN2 (LN2_HIGH + LN2_LOW)

/* A power of 2 or e with this exponent takes any double out of range, but leaves it in that of long
   double, so that checked can tell what has happened. */
#define FAR 4000

#define IS_FINITE(x) ((x) - (x) == 0)
#define IS_NAN(x) ((x) != (x))

/* Rounds the result that these arguments gave, and reports a domain or a range error. */
static double checked(long double result, double x, double y)
{
    double rounded = (double)result;
    int out_of_range = rounded == 0 ? result != 0 : !IS_FINITE(rounded);
    if (IS_NAN(rounded) && !IS_NAN(x) && !IS_NAN(y))
        errno = EDOM;
    else if (out_of_range && IS_FINITE(x) && IS_FINITE(y))
        errno = ERANGE;
    return rounded;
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

double fabs(double x)
{
    return x < 0 ? -x : x + 0; /* which makes -0 into 0 */
}

double modf(double x, double *whole)
{
    *whole = x < 0 ? ceil(x) : floor(x);
    return IS_FINITE(x) ? (double)__fprem(x, 1) : 1 / x; /* a zero of its sign, or a NaN */
}

double frexp(double x, int *exponent)
{
    Extended number = {x};
    *exponent = x == 0 || !IS_FINITE(x) ? 0 : number.parts.exponent - EXPONENT_BIAS + 1;
    return ldexp(x, -*exponent);
}

double sqrt(double x)
{
    if (x < 0)
        errno = EDOM;
    return __sqrt(x);
}

/* e^(high + low), as 2^n * e^rest. */
static long double exponential(long double high, long double low)
{
    high = CLAMP(high, FAR);
    long double n = __frndint((high + low) / LN2);
    long double rest = high - n * LN2_HIGH - n * LN2_LOW + low;
    return __fscale(1 + __f2xm1(rest / LN2), n);
}

/* x^y, for x > 0 and a result that is not far out of range. y magnifies the error of log(x), which
   must therefore be finer than a long double. With x = m * 2^twos and s = (m - 1) / (m + 1),
   log(m) / 2 is s + s^3/3 + s^5/5 + ..., kept as high + low, where y * high is exact. */
static long double power(double x, long double y)
{
    int twos;
    long double m = frexp(x, &twos);
    for (; m < SQRT_HALF; twos--)
        m *= 2;
    long double s = (m - 1) / (m + 1);
    long double high = s + s * (2 * TWO_53) - s * (2 * TWO_53); /* the first 10 bits of s */
    long double series = 0;
    int odd;
    for (odd = 27; odd > 1; odd -= 2) /* |s| < 0.18, so later terms are too small to count */
        series = (series + 1.0L / odd) * s * s;
    long double low = (m - 1 - high * (m + 1)) / (m + 1) + s * series;
    long double whole = __frndint(y * twos);
    return __fscale(exponential(2 * y * high, 2 * y * low + (y * twos - whole) * LN2), whole);
}

double pow(double x, double y)
{
    long double estimate = __fyl2x(y, fabs(x)); /* of the result's exponent */
    int is_integer = floor(y) == y, is_odd = is_integer && floor(y / 2) != y / 2;
    long double result;
    if (y == 0 || x == 1 || (x == -1 && is_integer))
        result = 1;
    else if (y == 2) /* common enough to deserve a short cut */
        result = (long double)x * x;
    else if (x < 0 && IS_FINITE(x) && !is_integer)
        result = __fsqrt(x); /* not a number */
    else if (estimate > -FAR && estimate < FAR)
        result = power(fabs(x), y);
    else
        result = __fscale(1, x == 0 ? estimate : CLAMP(estimate, FAR));
    int is_negative = x < 0 || 1 / x < 0; /* -0 too */
    return checked(is_odd && is_negative ? -result : result, x, y);
}

/* e^x - 1, accurate even where it is small. */
static long double growth(long double x)
{
    return x > -LN2 && x < LN2 ? __f2xm1(x / LN2) : exponential(x, 0) - 1;
}

double tanh(double x)
{
    long double grown = growth(2.0L * x);
    return checked(grown / (grown + 2), x, 0);
}

/* The 64 bits of 1 / TURN that end this many places after the point. */
static unsigned long bits_of_radian(int places)
{
    static const unsigned long words[] = {
        0x0000000000000000, 0x28be60db9391054a, 0x7f09d5f47d4d3770, 0x36d8a5664f10e410,
        0x7f9458eaf7aef158, 0x6dc91b8e909374b8, 0x01924bba82746487, 0x3f877ac72c4a69cf,
        0xba208d7d4baed121, 0x3a671c09ad17df90, 0x4e64758e60d4ce7d, 0x272117e2ef7e4a0e,
        0xc7fe25fff7816603, 0xfbcbc462d6829b47, 0xdb4d9fb3c9f2c26d, 0xd3d18fd9a797fa8b,
        0x5d49eeb1faf97c5e, 0xcf41ce7de294a4ba, 0x9afed7ec47e35742, 0x1580cc11bf1edaea};
    int index = places / 64, shift = places % 64;
    return shift == 0 ? words[index] : words[index] << shift | words[index + 1] >> (64 - shift);
}

/* The upper 64 bits of a product, by long multiplication of the halves. */
static unsigned long carry_of(unsigned long a, unsigned long b)
{
    unsigned long a_low = (unsigned)a, b_low = (unsigned)b;
    unsigned long first = (a >> 32) * b_low + (a_low * b_low >> 32);
    unsigned long second = a_low * (b >> 32) + (unsigned)first;
    return (a >> 32) * (b >> 32) + (first >> 32) + (second >> 32);
}

/* The sine of x plus no or one right angle. |x| / TURN is worked out only from the point to the
   128th bit after it (high and low): whole turns do not matter, and no double is so near to a
   multiple of a right angle that more would. */
static long double sine(double x, int right_angles)
{
    if (fabs(x) < 1 || !IS_FINITE(x))
        return right_angles ? __fcos(x) : __fsin(x);
    Extended angle = {x};
    int places = angle.parts.exponent - EXPONENT_BIAS + 1;
    unsigned long factor = angle.parts.significand;
    unsigned long middle = bits_of_radian(places + 64);
    unsigned long low = factor * middle + carry_of(factor, bits_of_radian(places + 128));
    unsigned long high = factor * bits_of_radian(places) + carry_of(factor, middle);
    if (low < factor * middle) /* the sum carried */
        high++;
    unsigned long quadrant = (high + QUARTER / 2) / QUARTER; /* the nearest */
    long double rest = ((long)(high - quadrant * QUARTER) + low / TWO_64) * (TURN / TWO_64);
    quadrant += right_angles ? 1 : 2 * (x < 0); /* the cosine is even, and the sine odd */
    long double value = quadrant & 1 ? __fcos(rest) : __fsin(rest);
    return quadrant & 2 ? -value : value;
}

#define FUNCTION(name, formula)                                                                    \
    double name(double x)                                                                          \
    {                                                                                              \
        return checked(formula, x, 0);                                                             \
    }

FUNCTION(log, __fyl2x(LN2, x))
FUNCTION(log10, __fyl2x(LOG10_2, x))
FUNCTION(exp, exponential(x, 0))
FUNCTION(sinh, (growth(x) - growth(-x)) / 2)
FUNCTION(cosh, (exponential(x, 0) + exponential(-x, 0)) / 2)
FUNCTION(sin, sine(x, 0))
FUNCTION(cos, sine(x, 1))
FUNCTION(tan, sine(x, 0) / sine(x, 1))
FUNCTION(asin, __fpatan(x, __fsqrt((1.0L - x) * (1.0L + x))))
FUNCTION(acos, __fpatan(__fsqrt((1.0L - x) * (1.0L + x)), x))
FUNCTION(atan, __fpatan(x, 1))

double atan2(double y, double x)
{
    return checked(__fpatan(y, x), x, y);
}

double fmod(double x, double y)
{
    return checked(__fprem(x, y), x, y);
}

double ldexp(double x, int exponent)
{
    return checked(__fscale(x, CLAMP(exponent, FAR)), x, 0);
}
