/* Mathematics (C89 4.5). The work is done in long double, whose 11 further bits absorb the errors
   on the way: nearly every result is the double nearest to the true one.

   This is a translation unit of its own, because it has floating constants: see libc.c. */
#include <errno.h>
#include <math.h>
#include <target/floating.h>

#define TWO_53 9007199254740992.0 /* from here on, every double is an even integer */
#define TWO_64 18446744073709551616.0L
#define TURN 6.28318530717958647692529L /* 2 pi */
#define QUARTER (1UL << 62)             /* of a turn that is TWO_64 */
#define LOG10_2 0.30102999566398119521374L
#define SQRT_HALF 0.70710678118654752440084L
#define LN2_HIGH (45426 / 65536.0L) /* so short that a multiple of it is exact */
#define LN2_LOW 1.4286068203094172321215e-6L
#define LN2 (LN2_HIGH + LN2_LOW)

/* A power of 2 or e with this exponent takes any double out of range, but leaves it in that of long
   double, so that `checked` can tell what has happened. */
#define FAR 4000

/* --- Special values and errors --- */

static int is_nan(double x)
{
    return x != x;
}

static int is_finite(double x)
{
    return x > -HUGE_VAL && x < HUGE_VAL;
}

/* Whether x is below zero, or is -0, whose reciprocal is minus infinity. */
static int has_minus(double x)
{
    return x < 0 || 1 / x < 0;
}

/* Brings an exponent to between -FAR and FAR. A NaN stays one. */
static long double limited(long double exponent)
{
    if (exponent < -FAR)
        return -FAR;
    if (exponent > FAR)
        return FAR;
    return exponent;
}

/* Rounds the result that the arguments x and y gave, and reports a domain or a range error. A
   function of one argument passes 0 for y. */
static double checked(long double result, double x, double y)
{
    double rounded = (double)result;
    int in_range = rounded == 0 ? result == 0 : is_finite(rounded);
    if (in_range)
        return rounded;

    if (is_nan(rounded) && !is_nan(x) && !is_nan(y))
        errno = EDOM;
    else if (is_finite(x) && is_finite(y))
        errno = ERANGE;
    return rounded;
}

/* --- The parts of a number --- */

double floor(double x)
{
    if (x > -TWO_53 && x < TWO_53) {
        double whole = (double)(long)x; /* rounded towards zero */
        if (whole < x)
            return whole;
        if (whole > x)
            return whole - 1;
    }
    return x; /* an integer, which may be -0, or else not finite */
}

double ceil(double x)
{
    return -floor(-x);
}

double fabs(double x)
{
    if (x < 0)
        return -x;
    return x + 0; /* which makes -0 into 0 */
}

double modf(double x, double *whole)
{
    *whole = x < 0 ? ceil(x) : floor(x);

    if (!is_finite(x))
        return 1 / x; /* a zero of the infinity's sign, or a NaN */
    return (double)__fprem(x, 1);
}

double fmod(double x, double y)
{
    return checked(__fprem(x, y), x, y);
}

double frexp(double x, int *exponent)
{
    Extended number;
    number.value = x;

    *exponent = 0;
    if (x != 0 && is_finite(x))
        *exponent = number.parts.exponent - EXPONENT_BIAS + 1;
    return ldexp(x, -*exponent);
}

double ldexp(double x, int exponent)
{
    return checked(__fscale(x, limited(exponent)), x, 0);
}

/* --- Logarithms and powers --- */

double log(double x)
{
    return checked(__fyl2x(LN2, x), x, 0);
}

double log10(double x)
{
    return checked(__fyl2x(LOG10_2, x), x, 0);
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
    high = limited(high);
    long double n = __frndint((high + low) / LN2);
    long double rest = high - n * LN2_HIGH - n * LN2_LOW + low;

    return __fscale(1 + __f2xm1(rest / LN2), n);
}

double exp(double x)
{
    return checked(exponential(x, 0), x, 0);
}

/* x^y, for x > 0 and a result that is not far out of range. y magnifies the error of log(x), which
   must therefore be finer than a long double. */
static long double power(double x, long double y)
{
    /* x = m * 2^twos, with m as near to 1 as it can be. */
    int twos;
    long double m = frexp(x, &twos);
    if (m < SQRT_HALF) {
        m *= 2;
        twos--;
    }

    /* With s = (m - 1) / (m + 1), log(m) / 2 is s + s * series, where the series is
       s^2/3 + s^4/5 + ... As |s| < 0.18, terms after these are too small to count. */
    long double s = (m - 1) / (m + 1);
    long double series = 0;
    int odd;
    for (odd = 27; odd > 1; odd -= 2)
        series = (series + 1.0L / odd) * s * s;

    /* Keep log(m) / 2 as high + low. Adding a large multiple of s and taking it away again leaves
       only the first 10 bits of s, so that y * high is exact. */
    long double large = s * (2 * TWO_53);
    long double high = s + large - large;
    long double low = (m - 1 - high * (m + 1)) / (m + 1) + s * series;

    /* x^y = m^y * 2^(y * twos). The fraction of that exponent joins the low part. */
    long double whole = __frndint(y * twos);
    long double fraction = y * twos - whole;
    return __fscale(exponential(2 * y * high, 2 * y * low + fraction * LN2), whole);
}

/* |x|^y */
static long double power_of_magnitude(double x, double y)
{
    long double exponent = __fyl2x(y, fabs(x)); /* the result is about 2^exponent */

    if (exponent > -FAR && exponent < FAR)
        return power(fabs(x), y);
    if (x == 0) /* the result is exactly zero or infinity */
        return __fscale(1, exponent);
    return __fscale(1, limited(exponent));
}

double pow(double x, double y)
{
    if (y == 0 || x == 1)
        return 1;
    if (y == 2) /* common enough to deserve a short cut */
        return checked((long double)x * x, x, y);

    int is_integer = floor(y) == y;
    int is_odd = is_integer && floor(y / 2) != y / 2;

    long double result;
    if (x == -1 && is_integer)
        result = 1;
    else if (x < 0 && is_finite(x) && !is_integer)
        result = __fsqrt(x); /* not a number */
    else
        result = power_of_magnitude(x, y);

    if (is_odd && has_minus(x))
        result = -result;
    return checked(result, x, y);
}

/* --- Hyperbolic functions --- */

/* e^x - 1, accurate even where it is small. */
static long double growth(long double x)
{
    if (x > -LN2 && x < LN2)
        return __f2xm1(x / LN2);
    return exponential(x, 0) - 1;
}

double sinh(double x)
{
    return checked((growth(x) - growth(-x)) / 2, x, 0);
}

double cosh(double x)
{
    return checked((exponential(x, 0) + exponential(-x, 0)) / 2, x, 0);
}

double tanh(double x)
{
    long double grown = growth(2.0L * x);
    return checked(grown / (grown + 2), x, 0);
}

/* --- Trigonometric functions --- */

/* The 64 bits of 1 / TURN that end this many places after the point. */
static unsigned long bits_of_radian(int places)
{
    static const unsigned long words[] = {
        0x0000000000000000, 0x28be60db9391054a, 0x7f09d5f47d4d3770, 0x36d8a5664f10e410,
        0x7f9458eaf7aef158, 0x6dc91b8e909374b8, 0x01924bba82746487, 0x3f877ac72c4a69cf,
        0xba208d7d4baed121, 0x3a671c09ad17df90, 0x4e64758e60d4ce7d, 0x272117e2ef7e4a0e,
        0xc7fe25fff7816603, 0xfbcbc462d6829b47, 0xdb4d9fb3c9f2c26d, 0xd3d18fd9a797fa8b,
        0x5d49eeb1faf97c5e, 0xcf41ce7de294a4ba, 0x9afed7ec47e35742, 0x1580cc11bf1edaea};
    int index = places / 64;
    int shift = places % 64;

    if (shift == 0)
        return words[index];
    return (words[index] << shift) | (words[index + 1] >> (64 - shift));
}

/* The upper 64 bits of a product, by long multiplication of the halves. */
static unsigned long carry_of(unsigned long a, unsigned long b)
{
    unsigned long a_high = a >> 32, a_low = a & 0xffffffff;
    unsigned long b_high = b >> 32, b_low = b & 0xffffffff;

    unsigned long first = a_high * b_low + ((a_low * b_low) >> 32);
    unsigned long second = a_low * b_high + (first & 0xffffffff);
    return a_high * b_high + (first >> 32) + (second >> 32);
}

/* Splits |x|, which is at least 1, into the nearest multiple of a right angle and a rest. Returns
   the rest, and sets the quadrant to the multiple, from 0 to 3. */
static long double reduce_angle(double x, int *quadrant)
{
    Extended angle;
    angle.value = x;
    int places = angle.parts.exponent - EXPONENT_BIAS + 1;
    unsigned long factor = angle.parts.significand;

    /* |x| / TURN is worked out only from the point to the 128th bit after it (high and low): whole
       turns do not matter, and no double is so near to a multiple of a right angle that more
       would. */
    unsigned long middle = bits_of_radian(places + 64);
    unsigned long low = factor * middle + carry_of(factor, bits_of_radian(places + 128));
    unsigned long high = factor * bits_of_radian(places) + carry_of(factor, middle);
    if (low < factor * middle) /* the sum carried */
        high++;

    *quadrant = (int)((high + QUARTER / 2) / QUARTER);
    long high_rest = (long)(high - *quadrant * QUARTER);
    return (high_rest + low / TWO_64) * (TURN / TWO_64);
}

/* The sine of an angle that is some right angles and a small rest. */
static long double sine_in_quadrant(int quadrant, long double rest)
{
    long double value = quadrant % 2 == 0 ? __fsin(rest) : __fcos(rest);
    return quadrant % 4 < 2 ? value : -value;
}

static long double sine(double x)
{
    if (fabs(x) < 1 || !is_finite(x))
        return __fsin(x);

    int quadrant;
    long double rest = reduce_angle(x, &quadrant);
    long double value = sine_in_quadrant(quadrant, rest);
    return x < 0 ? -value : value;
}

static long double cosine(double x)
{
    if (fabs(x) < 1 || !is_finite(x))
        return __fcos(x);

    int quadrant;
    long double rest = reduce_angle(x, &quadrant);
    return sine_in_quadrant(quadrant + 1, rest);
}

double sin(double x)
{
    return checked(sine(x), x, 0);
}

double cos(double x)
{
    return checked(cosine(x), x, 0);
}

double tan(double x)
{
    return checked(sine(x) / cosine(x), x, 0);
}

/* The root of 1 - x^2: the third side of a right triangle whose hypotenuse is 1. */
static long double other_side(double x)
{
    return __fsqrt((1.0L - x) * (1.0L + x));
}

double asin(double x)
{
    return checked(__fpatan(x, other_side(x)), x, 0);
}

double acos(double x)
{
    return checked(__fpatan(other_side(x), x), x, 0);
}

double atan(double x)
{
    return checked(__fpatan(x, 1), x, 0);
}

double atan2(double y, double x)
{
    return checked(__fpatan(y, x), x, y);
}
