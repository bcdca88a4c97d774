/* From text to the nearest floating number (C89 4.10.1). */
#include "library.h"
#include <errno.h>
#include <float.h>
#include <limits.h>
#include <stdlib.h>
#include <target/floating.h>

/* As in float.h, the exponents are those of a fraction between 1/2 and 1. */
typedef struct {
    int bits, min_exponent, max_exponent;
} Format;

/* The format of the floating type with this size. */
static const Format *format_of(size_t size)
{
    static const Format single = {FLT_MANT_DIG, FLT_MIN_EXP, FLT_MAX_EXP};
    static const Format ordinary = {DBL_MANT_DIG, DBL_MIN_EXP, DBL_MAX_EXP};
    static const Format extended = {LDBL_MANT_DIG, LDBL_MIN_EXP, LDBL_MAX_EXP};

    if (size == sizeof(long double))
        return &extended;
    return size == sizeof(double) ? &ordinary : &single;
}

/* Appends digits to a whole number, and returns how many it read. */
static long read_digits(Input *in, Decimal *number)
{
    long start = in->count;
    int digit;

    while ((digit = __accept_digit(in, 10)) >= 0) {
        if (digit == 0 && number->end == ORIGIN) /* zeros before the first digit do not count */
            continue;

        number->point++;
        if (number->end < ORIGIN + MAX_DIGITS)
            number->digits[number->end++] = (char)digit;
        else if (digit != 0) /* there is no room, and it only matters that the rest is not zero */
            number->digits[number->end - 1] |= 1;
    }
    return in->count - start;
}

/* ["e" integer]. The result is small enough to be added to an index. */
static long read_exponent(Input *in)
{
    if (!__accept(in, 'e'))
        return 0;

    int error = errno; /* an exponent too large for a long is not yet an error */
    long exponent = (long)__read_integer(in, 10, 1);
    errno = error;
    return __clamp(exponent, LONG_MAX / 2);
}

/* decimal: digit* ["." digit*] ["e" integer], with a digit before any "e". Returns whether there
   is one. */
static int read_decimal(Input *in, Decimal *number)
{
    number->first = ORIGIN;
    number->end = ORIGIN;
    number->point = ORIGIN;

    long whole_digits = read_digits(in, number);
    long fraction_digits = __accept(in, '.') ? read_digits(in, number) : 0;
    if (whole_digits + fraction_digits == 0)
        return 0;
    in->number_end = in->count;

    long exponent = read_exponent(in);
    number->point += exponent - fraction_digits;
    return 1;
}

/* Scales any number but zero to between 1/2 and 1. Returns the power of two that it lost. */
static long normalize(Decimal *number)
{
    long exponent = 0;
    if (number->first == number->end)
        return 0;

    while (number->point != number->first || number->digits[number->first] < 5) {
        long tens = number->point - number->first;
        long bits = tens != 0 ? -3 * tens : 1; /* 2^3 < 10, so this never goes too far */
        __scale(number, bits);
        exponent -= bits;
    }
    return exponent;
}

/* The nearest integer to a number that is below 2^64. The result may be 2^64 itself. */
static long double nearest_integer(const Decimal *number)
{
    unsigned long whole = 0;
    long i;

    for (i = number->first; i < number->point; i++)
        whole = whole * 10 + __digit_at(number, i);
    return (long double)whole + __rounds_up(number, number->point);
}

/* The nearest value that the format has. It converts to the format's type with no more rounding. */
static long double nearest_value(Decimal *number, const Format *format)
{
    /* To bound the work, a number far out of range comes nearer, but stays out of range. */
    long tens = number->point - number->first;
    number->point = number->first + __clamp(tens, format->max_exponent / 2);

    long exponent = normalize(number);
    long bits = format->bits;
    int is_subnormal = exponent < format->min_exponent;
    if (is_subnormal)
        bits -= format->min_exponent - exponent;

    /* With that many bits before the point, the whole part is the significand. */
    __scale(number, bits);
    Extended result;
    result.value = __fscale(nearest_integer(number), exponent - bits);

    int is_inexact = number->end > number->point;
    int overflows = result.parts.exponent - EXPONENT_BIAS >= format->max_exponent;
    if (overflows || (is_subnormal && is_inexact))
        errno = ERANGE;
    return result.value;
}

/* floating: [sign] decimal */
long double __read_floating(Input *in, size_t size)
{
    Decimal number;
    int negative = __accept_sign(in);
    int is_number = read_decimal(in, &number);

    long double magnitude = nearest_value(&number, format_of(size));
    return negative && is_number ? -magnitude : magnitude;
}

static long double parse_floating(const char *text, char **end, size_t size)
{
    Input in = {NULL, text, LONG_MAX};

    __skip_space(&in);
    long double value = __read_floating(&in, size);

    if (end)
        *end = (char *)text + in.number_end;
    return value;
}

float strtof(const char *text, char **end)
{
    return parse_floating(text, end, sizeof(float));
}

double strtod(const char *text, char **end)
{
    return parse_floating(text, end, sizeof(double));
}

long double strtold(const char *text, char **end)
{
    return parse_floating(text, end, sizeof(long double));
}

double atof(const char *text)
{
    return strtod(text, NULL);
}
