/* Formatted output (C89 4.9.6). It needs no memory but the stack. */
#include "library.h"
#include <ctype.h>
#include <errno.h>
#include <limits.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <target/floating.h>

/* Once the buffer is full, it is passed on to the stream. With no stream, the rest is dropped. */
typedef struct {
    FILE *stream;
    char *buffer;
    size_t size, used;
    long count; /* of all the characters so far */
    int failed;
} Output;

enum { LEFT = 1, PLUS = 2, SPACE = 4, ALTERNATE = 8, ZEROS = 16 }; /* the flags - + space # 0 */
enum { DEFAULT_PRECISION = 6 };

/* One conversion of the format, such as "%-8.3lx". */
typedef struct {
    int flags;
    long width;
    long precision; /* negative if there is none */
    size_t size;    /* of the argument */
    int letter;
} Field;

/* --- Characters and padding --- */

static void drain(Output *out)
{
    if (fwrite(out->buffer, 1, out->used, out->stream) != out->used)
        out->failed = 1;
    out->used = 0;
}

static void put(Output *out, int c)
{
    if (out->used == out->size && out->stream)
        drain(out);

    if (out->used < out->size)
        out->buffer[out->used++] = (char)c;
    out->count++;
}

static void put_copies(Output *out, int c, long count)
{
    for (; count > 0; count--)
        put(out, c);
}

static void put_text(Output *out, const char *text)
{
    while (*text)
        put(out, *text++);
}

/* Writes what comes before a body of this length: a sign or "0x", and any padding on the left. */
static void start_field(Output *out, const Field *field, const char *prefix, long length)
{
    long padding = 0;
    if (!(field->flags & LEFT))
        padding = field->width - (long)strlen(prefix) - length;

    if (field->flags & ZEROS) {
        put_text(out, prefix);
        put_copies(out, '0', padding);
    } else {
        put_copies(out, ' ', padding);
        put_text(out, prefix);
    }
}

static void put_string(Output *out, const Field *field, const char *text)
{
    long length = 0;
    while (length != field->precision && text[length])
        length++;

    start_field(out, field, "", length);
    for (; length > 0; length--)
        put(out, *text++);
}

/* --- Numbers --- */

static const char *sign_for(const Field *field, int negative)
{
    if (negative)
        return "-";
    if (field->flags & PLUS)
        return "+";
    return field->flags & SPACE ? " " : "";
}

/* Writes the magnitude of an integer, after this sign or "0x". */
static void put_digits(Output *out, Field *field, const char *prefix, unsigned long value)
{
    const char *digits = field->letter == 'X' ? "0123456789ABCDEF" : "0123456789abcdef";
    int base = __base_of(field->letter);

    char reversed[sizeof "01777777777777777777777"];
    long count = 0;
    for (; value > 0; value /= base)
        reversed[count++] = digits[value % base];
    if ((field->flags & ALTERNATE) && base == 8)
        reversed[count++] = '0';

    /* A precision is the least number of digits, and overrules the flag 0. */
    long length = 1;
    if (field->precision >= 0) {
        length = field->precision;
        field->flags &= ~ZEROS;
    }
    if (length < count)
        length = count;

    start_field(out, field, prefix, length);
    put_copies(out, '0', length - count);
    while (count > 0)
        put(out, reversed[--count]);
}

/* Only as many low bits of the value count as the field's size says. */
static void put_integer(Output *out, Field *field, unsigned long value)
{
    unsigned long sign_bit = 1UL << (field->size * CHAR_BIT - 1);
    unsigned long mask = sign_bit | (sign_bit - 1);
    const char *prefix = "";

    if (__is_signed(field->letter)) {
        int negative = (value & sign_bit) != 0;
        prefix = sign_for(field, negative);
        if (negative)
            value = -value;
    } else if ((field->flags & ALTERNATE) && __base_of(field->letter) == 16 && (value & mask)) {
        prefix = field->letter == 'X' ? "0X" : "0x";
    }

    put_digits(out, field, prefix, value & mask);
}

/* The index after the last digit that the field's precision asks for. */
static long end_of_digits(const Field *field, int style, const Decimal *number)
{
    long precision = field->precision < 0 ? DEFAULT_PRECISION : field->precision;

    if (style == 'f')
        return number->point + precision;
    if (style == 'e')
        return number->first + 1 + precision;
    return number->first + __max(precision, 1);
}

/* Writes a finite floating number in the style e, f or g. */
static void put_decimal(Output *out, const Field *field, const char *sign, Decimal *number)
{
    int style = tolower(field->letter);
    __round_at(number, end_of_digits(field, style, number));

    /* The indexes at which the text ends and has its point. Rounding may have added a digit. */
    long end = end_of_digits(field, style, number);
    long point = number->point;

    long exponent = point - number->first - 1;
    char suffix[sizeof "e+4932"] = "";
    if (style == 'e' || (style == 'g' && (exponent < -4 || point > end))) {
        point = number->first + 1;
        sprintf(suffix, "%c%+03ld", isupper(field->letter) ? 'E' : 'e', exponent);
    }
    if (style == 'g' && !(field->flags & ALTERNATE))
        end = __max(point, number->end); /* without zeros at the end of the fraction */

    long start = __min(number->first, point - 1); /* there is always a digit before the point */
    int shows_point = end > point || (field->flags & ALTERNATE);
    start_field(out, field, sign, end - start + shows_point + strlen(suffix));

    long i;
    for (i = start; i < end; i++) {
        put(out, '0' + __digit_at(number, i));
        if (i == point - 1 && shows_point)
            put(out, '.');
    }
    put_text(out, suffix);
}

static void put_not_finite(Output *out, Field *field, const char *sign, int is_nan)
{
    const char *name;
    if (isupper(field->letter))
        name = is_nan ? "NAN" : "INF";
    else
        name = is_nan ? "nan" : "inf";

    field->flags &= ~ZEROS;
    start_field(out, field, sign, strlen(name));
    put_text(out, name);
}

static void put_floating(Output *out, Field *field, long double value)
{
    Extended binary;
    binary.value = value;
    const char *sign = sign_for(field, binary.parts.negative);
    if (binary.parts.exponent == EXPONENT_SPECIAL) {
        put_not_finite(out, field, sign, value != value); /* only a NaN differs from itself */
        return;
    }

    Decimal number;
    long exponent = __max(binary.parts.exponent, 1) - EXPONENT_BIAS - FRACTION_BITS;
    __set_decimal(&number, binary.parts.significand, exponent);
    put_decimal(out, field, sign, &number);
}

/* --- The format --- */

/* Takes the field's argument, and writes it. */
static void put_field(Output *out, Field *field, va_list *arguments)
{
    long start = out->count;

    if (field->letter == 's') {
        const char *text = va_arg(*arguments, const char *);
        put_string(out, field, text ? text : "(null)");
    } else if (field->letter == 'c' || field->letter == '%') {
        start_field(out, field, "", 1);
        put(out, field->letter == 'c' ? va_arg(*arguments, int) : '%');
    } else if (field->letter == 'n') {
        __store_integer(va_arg(*arguments, void *), field->size, start);
    } else if (__base_of(field->letter) != 0) {
        if (field->size == sizeof(long))
            put_integer(out, field, va_arg(*arguments, unsigned long));
        else
            put_integer(out, field, va_arg(*arguments, unsigned));
    } else if (field->size == sizeof(long double)) {
        put_floating(out, field, va_arg(*arguments, long double));
    } else {
        put_floating(out, field, va_arg(*arguments, double));
    }

    long written = out->count - start;
    put_copies(out, ' ', field->width - written);
}

/* The flag that a character stands for, or 0. */
static int flag_for(int c)
{
    switch (c) {
    case '-':
        return LEFT;
    case '+':
        return PLUS;
    case ' ':
        return SPACE;
    case '#':
        return ALTERNATE;
    case '0':
        return ZEROS;
    default:
        return 0;
    }
}

/* amount: "*" | digit* */
static long read_amount(const char **format, va_list *arguments)
{
    if (**format == '*') {
        ++*format;
        return va_arg(*arguments, int);
    }
    return isdigit(**format) ? strtol(*format, (char **)format, 10) : 0;
}

/* field: flag* amount ["." amount] [size] letter
   Moves the format to the letter, and returns whether the field is valid. */
static int read_field(Field *field, const char **format, va_list *arguments)
{
    field->flags = 0;
    for (; flag_for(**format); ++*format)
        field->flags |= flag_for(**format);

    field->width = read_amount(format, arguments);
    if (field->width < 0) {
        field->width = -field->width;
        field->flags |= LEFT;
    }

    field->precision = -1;
    if (**format == '.') {
        ++*format;
        field->precision = read_amount(format, arguments);
    }

    field->letter = __read_letter(format, &field->size);
    if (field->letter == 'p')
        field->flags |= ALTERNATE;

    if (field->letter == 0 || field->letter == '[') /* which only scanf has */
        return 0;
    return field->width <= INT_MAX && field->precision <= INT_MAX;
}

/* Returns the count of characters, or -1. */
static int print(Output *out, const char *format, va_list arguments)
{
    for (; *format; format++) {
        if (*format != '%') {
            put(out, *format);
            continue;
        }

        Field field;
        const char *rest = format + 1;
        if (!read_field(&field, &rest, &arguments))
            return __fail_with(EINVAL);
        put_field(out, &field, &arguments);
        format = rest;
    }

    if (out->count > INT_MAX)
        return __fail_with(EINVAL);
    return (int)out->count;
}

/* --- The standard's functions --- */

int vsnprintf(char *text, size_t size, const char *format, va_list arguments)
{
    Output out = {NULL, text, size};
    int count = print(&out, format, arguments);

    if (out.used < size)
        text[out.used] = '\0';
    else if (size > 0)
        text[size - 1] = '\0';
    return count;
}

/* The buffer lets even an unbuffered stream write a message in one piece. */
int vfprintf(FILE *stream, const char *format, va_list arguments)
{
    char buffer[BUFSIZ];
    Output out = {stream, buffer, sizeof buffer};
    int count = print(&out, format, arguments);

    drain(&out);
    return out.failed ? -1 : count;
}

int vprintf(const char *format, va_list arguments)
{
    return vfprintf(stdout, format, arguments);
}

int vsprintf(char *text, const char *format, va_list arguments)
{
    return vsnprintf(text, LONG_MAX, format, arguments);
}

int printf(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    int count = vfprintf(stdout, format, arguments);
    va_end(arguments);
    return count;
}

int fprintf(FILE *stream, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    int count = vfprintf(stream, format, arguments);
    va_end(arguments);
    return count;
}

int sprintf(char *text, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    int count = vsprintf(text, format, arguments);
    va_end(arguments);
    return count;
}

int snprintf(char *text, size_t size, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    int count = vsnprintf(text, size, format, arguments);
    va_end(arguments);
    return count;
}
