/* Formatted output (C89 4.9.6). */
#include "library.h"
#include "floating.h"
#include "stream.h"
#include <ctype.h>
#include <errno.h>
#include <limits.h>
#include <stdarg.h>
#include <string.h>

/* A full buffer is passed on to the stream; with no stream, the rest is only counted. */
typedef struct {
    char *buffer;
    size_t size, used;
    FILE *stream;
    long count;
    int failed;
} Output;

/* Bit n of the flags stands for flag_letters[n]. */
static const char flag_letters[] = "-+ #0";
enum { LEFT = 1, PLUS = 2, SPACE = 4, ALTERNATE = 8, ZEROS = 16 };

typedef struct {
    int flags;
    long width, precision; /* the precision is negative if there is none */
    size_t size;           /* of the argument */
    char letter;
} Conversion;

enum { MAX_INTEGER_DIGITS = 22 /* in octal */, DEFAULT_PRECISION = 6, STREAM_CHUNK = 1024 };

static void drain(Output *out)
{
    out->failed |= fwrite(out->buffer, 1, out->used, out->stream) != out->used;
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

static void put_many(Output *out, int c, long count)
{
    while (count-- > 0)
        put(out, c);
}

/* Writes the prefix and the padding that precede a body of this length. */
static void start_field(Output *out, const Conversion *how, const char *prefix, long length)
{
    long padding = how->flags & LEFT ? 0 : how->width - (long)strlen(prefix) - length;

    put_many(out, ' ', how->flags & ZEROS ? 0 : padding);
    while (*prefix)
        put(out, *prefix++);
    put_many(out, '0', how->flags & ZEROS ? padding : 0);
}

static void put_string(Output *out, const Conversion *how, const char *text)
{
    long length = 0;

    while (length != how->precision && text[length])
        length++;
    start_field(out, how, "", length);
    while (length-- > 0)
        put(out, *text++);
}

static const char *sign_prefix(const Conversion *how, int negative)
{
    return negative ? "-" : how->flags & PLUS ? "+" : how->flags & SPACE ? " " : "";
}

/* Writes the value with at least this many digits. */
static void put_digits(Output *out, unsigned long value, int letter, long least)
{
    const char *digits = letter == 'X' ? "0123456789ABCDEF" : "0123456789abcdef";
    unsigned base = letter == 'o' ? 8 : letter == 'x' || letter == 'X' ? 16 : 10;
    char reversed[MAX_INTEGER_DIGITS];
    int count = 0;

    for (; value > 0; value /= base)
        reversed[count++] = digits[value % base];
    put_many(out, '0', least - count);
    while (count > 0)
        put(out, reversed[--count]);
}

/* How many put_digits would write. */
static long count_digits(unsigned long value, int letter, long least)
{
    Output counter = {NULL, 0, 0, NULL, 0, 0};

    put_digits(&counter, value, letter, least);
    return counter.count;
}

static void put_integer(Output *out, Conversion *how, unsigned long value)
{
    unsigned long sign_bit = 1UL << (how->size * CHAR_BIT - 1), mask = sign_bit * 2 - 1;
    long least = how->precision < 0 ? 1 : how->precision;
    const char *prefix = "";

    if (how->letter == 'd' || how->letter == 'i') {
        prefix = sign_prefix(how, (value & sign_bit) != 0);
        value = value & sign_bit ? -value : value;
    }
    value &= mask;
    if (how->flags & ALTERNATE && tolower(how->letter) == 'x' && value != 0)
        prefix = how->letter == 'x' ? "0x" : "0X";
    if (how->flags & ALTERNATE && how->letter == 'o' && least <= count_digits(value, 'o', 0))
        prefix = "0"; /* unless the precision already gives it a leading zero */
    if (how->precision >= 0)
        how->flags &= ~ZEROS;
    start_field(out, how, prefix, how->width > 0 ? count_digits(value, how->letter, least) : 0);
    put_digits(out, value, how->letter, least);
}

static void to_decimal(Decimal *number, const Extended *from)
{
    unsigned long significand = from->parts.significand;
    int exponent = from->parts.exponent, i;

    number->point = number->count = MAX_INTEGER_DIGITS;
    number->truncated = 0;
    for (i = number->count - 1; i >= 0; i--, significand /= 10)
        number->digits[i] = (char)(significand % 10);
    __decimal_scale(number, (exponent > 0 ? exponent : 1) - EXPONENT_BIAS - 63);
    if (number->count == 0)
        number->point = 1; /* zero is printed with the exponent 0 */
}

/* Rounds the number, and sets the precision to the digits that follow the point. Returns whether
   the number is to have an exponent. */
static int choose_notation(Decimal *number, Conversion *how)
{
    long precision = how->precision < 0 ? DEFAULT_PRECISION : how->precision;
    int scientific = tolower(how->letter) == 'e';

    if (tolower(how->letter) == 'g') {
        long significant = precision > 0 ? precision : 1;
        __decimal_round(number, significant);
        scientific = number->point - 1 < -4 || number->point - 1 >= significant;
        if (!(how->flags & ALTERNATE))
            significant = number->count;
        precision = significant - (scientific ? 1 : number->point);
    } else {
        __decimal_round(number, (scientific ? 1 : number->point) + precision);
    }
    how->precision = precision > 0 ? precision : 0;
    return scientific;
}

static void put_decimal(Output *out, Conversion *how, const char *sign, Decimal *number)
{
    int scientific = choose_notation(number, how);
    int has_point = how->precision > 0 || how->flags & ALTERNATE;
    long point = scientific ? 1 : number->point, first = point > 0 ? 0 : point - 1, i;
    long exponent = number->point - 1, magnitude = exponent < 0 ? -exponent : exponent;
    long exponent_length = scientific ? 2 + count_digits(magnitude, 'd', 2) : 0;

    start_field(out, how, sign, point - first + has_point + how->precision + exponent_length);
    for (i = first; i < point + how->precision; i++) {
        put(out, '0' + DIGIT_AT(number, i));
        if (i == point - 1 && has_point)
            put(out, '.');
    }
    if (scientific) {
        put(out, isupper(how->letter) ? 'E' : 'e');
        put(out, exponent < 0 ? '-' : '+');
        put_digits(out, magnitude, 'd', 2);
    }
}

static void put_floating(Output *out, Conversion *how, long double value)
{
    static const char *const names[2][2] = {{"inf", "INF"}, {"nan", "NAN"}};
    const char *sign, *name;
    Extended binary;
    Decimal number;

    binary.value = value;
    sign = sign_prefix(how, binary.parts.negative);
    if (binary.parts.exponent == EXPONENT_SPECIAL) {
        name = names[binary.parts.significand != TOP_BIT][isupper(how->letter)];
        how->flags &= ~ZEROS;
        start_field(out, how, sign, strlen(name));
        while (*name)
            put(out, *name++);
    } else {
        to_decimal(&number, &binary);
        put_decimal(out, how, sign, &number);
    }
}

/* A width or a precision. One that no int holds stays above INT_MAX. */
static long read_amount(const char **format, va_list *arguments)
{
    long amount = 0;

    if (**format == '*') {
        ++*format;
        return va_arg(*arguments, int);
    }
    for (; isdigit(**format); ++*format)
        amount = amount > INT_MAX ? amount : amount * 10 + **format - '0';
    return amount;
}

const char *__read_size(const char *format, size_t *size)
{
    for (*size = sizeof(int); *format == 'h' && *size > sizeof(char); format++)
        *size /= 2;
    for (; *format && strchr("ljztL", *format); format++)
        *size = *format == 'L' ? sizeof(long double) : sizeof(long);
    return format;
}

/* conversion: flag* [width] ["." precision] [size] letter. Returns the place of the letter. */
static const char *read_conversion(Conversion *how, const char *format, va_list *arguments)
{
    const char *flag;

    for (how->flags = 0; *format && (flag = strchr(flag_letters, *format)); format++)
        how->flags |= 1 << (flag - flag_letters);
    how->width = read_amount(&format, arguments);
    if (how->width < 0) {
        how->width = -how->width;
        how->flags |= LEFT;
    }
    how->precision = -1;
    if (*format == '.') {
        format++;
        how->precision = read_amount(&format, arguments);
    }
    format = __read_size(format, &how->size);
    how->letter = *format;
    if (how->letter == 'p') {
        how->letter = 'x';
        how->flags |= ALTERNATE;
        how->size = sizeof(void *);
    }
    return format;
}

static int is_valid(const Conversion *how)
{
    const char *letters = how->size == sizeof(long double) ? "eEfgG" : "dsiouxXc%neEfgG";

    return how->letter && strchr(letters, how->letter) && how->width <= INT_MAX &&
           how->precision <= INT_MAX;
}

/* Writes one field, and then any padding on its right. */
static void convert(Output *out, Conversion *how, va_list *arguments)
{
    long start = out->count;

    if (how->letter == 's') {
        const char *text = va_arg(*arguments, const char *);
        put_string(out, how, text ? text : "(null)");
    } else if (how->letter == 'c' || how->letter == '%') {
        start_field(out, how, "", 1);
        put(out, how->letter == 'c' ? va_arg(*arguments, int) : '%');
    } else if (how->letter == 'n') {
        memcpy(va_arg(*arguments, void *), &out->count, how->size); /* the low bytes come first */
    } else if (strchr("diouxX", how->letter)) {
        put_integer(out, how, va_arg(*arguments, unsigned long)); /* an int's slot is as wide */
    } else if (how->size == sizeof(long double)) {
        put_floating(out, how, va_arg(*arguments, long double));
    } else {
        put_floating(out, how, va_arg(*arguments, double));
    }
    put_many(out, ' ', how->width - (out->count - start));
}

static int print(Output *out, const char *format, va_list arguments)
{
    Conversion how;

    for (; *format && !out->failed; format++) {
        if (*format != '%') {
            put(out, *format);
            continue;
        }
        format = read_conversion(&how, format + 1, &arguments);
        if (is_valid(&how)) {
            convert(out, &how, &arguments);
        } else {
            out->failed = 1;
            errno = EINVAL;
        }
    }
    if (out->stream)
        drain(out);
    return out->failed || out->count > INT_MAX ? -1 : (int)out->count;
}

int vfprintf(FILE *stream, const char *format, va_list arguments)
{
    char chunk[STREAM_CHUNK];
    Output out = {NULL, sizeof chunk, 0, NULL, 0, 0};

    out.buffer = chunk;
    out.stream = stream;
    return print(&out, format, arguments);
}

int vsnprintf(char *text, size_t size, const char *format, va_list arguments)
{
    Output out = {NULL, 0, 0, NULL, 0, 0};
    int count;

    out.buffer = text;
    out.size = size > 0 ? size - 1 : 0;
    count = print(&out, format, arguments);
    if (size > 0)
        text[out.used] = '\0';
    return count;
}

int vprintf(const char *format, va_list arguments)
{
    return vfprintf(stdout, format, arguments);
}

int vsprintf(char *text, const char *format, va_list arguments)
{
    return vsnprintf(text, ULONG_MAX, format, arguments);
}

int fprintf(FILE *stream, const char *format, ...)
{
    return vfprintf(stream, format, ARGUMENTS_AFTER(format));
}

int printf(const char *format, ...)
{
    return vfprintf(stdout, format, ARGUMENTS_AFTER(format));
}

int sprintf(char *text, const char *format, ...)
{
    return vsprintf(text, format, ARGUMENTS_AFTER(format));
}

int snprintf(char *text, size_t size, const char *format, ...)
{
    return vsnprintf(text, size, format, ARGUMENTS_AFTER(format));
}
