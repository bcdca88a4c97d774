/* From text to the nearest floating number (C89 4.10.1). */
#include <float.h>

/* As in float.h, the exponents are those of a fraction between 1/2 and 1. */
typedef struct {
    int bits, min_exponent, max_exponent;
} Format;

/* By the size of the type, in whole doubles. */
static const Format formats[] = {{FLT_MANT_DIG, FLT_MIN_EXP, FLT_MAX_EXP},
                                 {DBL_MANT_DIG, DBL_MIN_EXP, DBL_MAX_EXP},
                                 {LDBL_MANT_DIG, LDBL_MIN_EXP, LDBL_MAX_EXP}};

/* Appends digits to a whole number, and returns how many. Of those for which there is no room,
   all that matters is whether one is not zero. */
static long read_digits(Input *in, Decimal *number)
{
    long start = in->count;
    int digit;
    while ((digit = accept_digit(in, 10)) >= 0) {
        if (number->end == ORIGIN + MAX_DIGITS)
            number->digits[number->end - 1] |= digit != 0;
        else if (digit != 0 || number->end > ORIGIN)
            number->digits[number->end++] = (char)digit;
        if (number->end > ORIGIN) /* zeros before the first digit do not count */
            number->point++;
    }
    return in->count - start;
}

/* decimal: digit* ["." digit*] ["e" integer], with a digit before any "e". Returns whether there
   is one. */
static int read_decimal(Input *in, Decimal *number)
{
    number->first = number->end = number->point = ORIGIN;
    long whole = read_digits(in, number);
    long fraction = accept(in, '.') ? read_digits(in, number) : 0;
    if (whole + fraction == 0)
        return 0;
    in->number_end = in->count;
    int error = errno; /* an exponent too large for a long is not yet an error */
    long exponent = accept(in, 'e') ? (long)read_integer(in, 10, 1) : 0;
    errno = error;
    number->point += CLAMP(exponent, LONG_MAX / 2) - fraction;
    return 1;
}

/* Scales a number that is not zero to between 1/2 and 1. Returns the power of two that it lost. */
static long normalize(Decimal *number)
{
    long exponent = 0;
    while (number->point != number->first || number->digits[number->first] < 5) {
        long tens = number->point - number->first;
        long bits = tens != 0 ? -3 * tens : 1; /* 2^3 < 10, so this never goes too far */
        scale(number, bits);
        exponent -= bits;
    }
    return exponent;
}

/* The nearest that the format has. It converts to the format's type with no second rounding. */
static long double nearest(Decimal *number, const Format *format)
{
    /* To bound the work, a number far out of range comes nearer, but stays out of range. */
    long tens = number->point - number->first;
    number->point = number->first + CLAMP(tens, format->max_exponent / 2);
    long exponent = number->first < number->end ? normalize(number) : 0;
    long bits = format->bits - MAX(format->min_exponent - exponent, 0); /* fewer if subnormal */
    scale(number, bits);
    unsigned long whole = 0;
    long i;
    for (i = number->first; i < number->point; i++)
        whole = whole * 10 + DIGIT_AT(number, i);
    long double significand = (long double)whole + rounds_up(number, number->point);
    Extended result = {__fscale(significand, exponent - bits)};
    int underflows = bits < format->bits && number->end > number->point;
    if (underflows || result.parts.exponent - EXPONENT_BIAS >= format->max_exponent)
        errno = ERANGE;
    return result.value;
}

/* floating: [sign] decimal. It is rounded for the type of this size. */
static long double read_floating(Input *in, size_t size)
{
    Decimal number;
    int negative = read_sign(in);
    int is_number = read_decimal(in, &number);
    long double magnitude = nearest(&number, &formats[size / sizeof(double)]);
    return negative && is_number ? -magnitude : magnitude;
}

static long double parse_floating(const char *text, char **end, size_t size)
{
    Input in = {NULL, text, LONG_MAX};
    skip_space(&in);
    long double value = read_floating(&in, size);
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
