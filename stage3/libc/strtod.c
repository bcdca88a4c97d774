/* From text to the nearest floating number (C89 4.10.1). c89 reads floating constants with this
   file, so neither it nor any file that is compiled before it may contain one. */
#include "library.h"
#include "floating.h"
#include <ctype.h>
#include <errno.h>
#include <float.h>
#include <stdlib.h>

/* As in float.h, the exponents are those of a fraction between 1/2 and 1. */
typedef struct {
    int bits, min_exponent, max_exponent;
} Format;

static const Format float_format = {FLT_MANT_DIG, FLT_MIN_EXP, FLT_MAX_EXP};
static const Format double_format = {DBL_MANT_DIG, DBL_MIN_EXP, DBL_MAX_EXP};
static const Format long_double_format = {LDBL_MANT_DIG, LDBL_MIN_EXP, LDBL_MAX_EXP};

/* Reads digits, with or without a point among them, and returns their end. */
static const char *read_digits(Decimal *number, const char *next)
{
    int after_point = 0;

    number->point = number->count = number->truncated = 0;
    for (; isdigit(*next) || (*next == '.' && !after_point); next++) {
        if (*next == '.') {
            after_point = 1;
        } else if (*next == '0' && number->count == 0) {
            number->point -= after_point;
        } else {
            number->point += !after_point;
            if (number->count < MAX_DIGITS)
                number->digits[number->count++] = (char)(*next - '0');
            else
                number->truncated |= *next != '0';
        }
    }
    return next;
}

static long clamp(long value, long limit)
{
    return value > limit ? limit : value < -limit ? -limit : value;
}

/* Reads the exponent, if there is one, and returns its end. */
static const char *read_exponent(Decimal *number, const char *text)
{
    const char *next = text + 1;
    long exponent = 0;

    if (tolower(*text) != 'e')
        return text;
    next += *next == '+' || *next == '-';
    if (!isdigit(*next))
        return text;
    for (; isdigit(*next); next++)
        exponent = clamp(exponent * 10 + *next - '0', 1L << 48); /* more than any text can undo */
    number->point += text[1] == '-' ? -exponent : exponent;
    return next;
}

/* Scales the number to between 1/2 and 1, and returns the power of two that it has lost. */
static long normalize(Decimal *number)
{
    long exponent = 0;

    while (number->point != 0 || number->digits[0] < 5) {
        long bits = number->point != 0 ? -3 * number->point : 1; /* a digit is over 3 bits */
        __decimal_scale(number, bits);
        exponent -= bits;
    }
    return exponent;
}

/* Sets the magnitude of the result to the nearest that the format has. The number is not zero. */
static void convert(Extended *result, Decimal *number, const Format *format)
{
    unsigned long significand = 0;
    long exponent, bits = format->bits, i;

    number->point = clamp(number->point, format->max_exponent / 2); /* still out of range */
    exponent = normalize(number);
    if (exponent < format->min_exponent)
        bits -= format->min_exponent - exponent;
    __decimal_scale(number, bits);
    if (bits < format->bits && (number->count > number->point || number->truncated))
        errno = ERANGE;
    __decimal_round(number, number->point);
    if (number->count == 0)
        return;
    for (i = 0; i < number->point; i++)
        significand = significand * 10 + DIGIT_AT(number, i);
    exponent += LDBL_MANT_DIG - bits;
    if (significand == 0) { /* it was rounded up to 2^64 */
        significand = TOP_BIT;
        exponent++;
    }
    for (; significand < TOP_BIT && exponent > LDBL_MIN_EXP; exponent--)
        significand *= 2;
    result->parts.significand = significand;
    result->parts.exponent = significand < TOP_BIT ? 0 : exponent - 1 + EXPONENT_BIAS;
    if (exponent > format->max_exponent) {
        result->parts.significand = TOP_BIT;
        result->parts.exponent = EXPONENT_SPECIAL;
        errno = ERANGE;
    }
}

/* The result converts to the format's type with no second rounding. */
static long double parse_floating(const char *text, char **end, const Format *format)
{
    const char *next = text;
    Decimal number;
    Extended result;
    int negative;

    while (isspace(*next))
        next++;
    negative = *next == '-';
    next += negative || *next == '+';
    result.parts.significand = result.parts.exponent = result.parts.negative = 0;
    if (isdigit(next[*next == '.'])) {
        text = read_exponent(&number, read_digits(&number, next));
        result.parts.negative = negative;
        if (number.count > 0)
            convert(&result, &number, format);
    }
    if (end)
        *end = (char *)text;
    return result.value;
}

float strtof(const char *text, char **end)
{
    return (float)parse_floating(text, end, &float_format);
}

double strtod(const char *text, char **end)
{
    return (double)parse_floating(text, end, &double_format);
}

long double strtold(const char *text, char **end)
{
    return parse_floating(text, end, &long_double_format);
}

double atof(const char *text)
{
    return strtod(text, NULL);
}
