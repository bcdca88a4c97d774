/* Formatted output (C89 4.9.6). It needs no memory but the stack. */

/* Once the buffer is full, it is passed on to the stream. With no stream, the rest is dropped. */
typedef struct {
    FILE *stream;
    char *buffer;
    size_t size, used;
    long count; /* of all the characters so far */
    int failed;
} Output;

/* Bit n of the flags stands for flag_letters[n]. */
static const char flag_letters[] = "-+ #0";
enum { LEFT = 1, PLUS = 2, SPACE = 4, ALTERNATE = 8, ZEROS = 16, DEFAULT_PRECISION = 6 };

typedef struct {
    int flags, letter;
    long width, precision; /* the precision is negative if there is none */
    size_t size;           /* of the argument */
} Field;

/* Moves the format of printf or scanf past any size, to the letter that ends a field. Returns that
   letter, or 0 if it is not valid. */
static int read_letter(const char **format, size_t *size)
{
    *size = sizeof(int);
    for (; **format && strchr("hljztL", **format); ++*format)
        if (**format == 'h')
            *size = *size == sizeof(int) ? sizeof(short) : sizeof(char);
        else
            *size = **format == 'L' ? sizeof(long double) : sizeof(long);
    if (**format == 'p')
        *size = sizeof(void *);
    const char *letters = *size == sizeof(long double) ? "eEfgG" : "dsiouxXpc%n[eEfgG";
    return strchr(letters, **format) ? **format : 0;
}

#define IS_SIGNED(letter) ((letter) == 'd' || (letter) == 'i')

/* 0 if the letter does not convert an integer. */
static int base_of(int letter)
{
    if (letter == 'x' || letter == 'X' || letter == 'p')
        return 16;
    if (IS_SIGNED(letter) || letter == 'u')
        return 10;
    return letter == 'o' ? 8 : 0;
}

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
    long padding = field->flags & LEFT ? 0 : field->width - (long)strlen(prefix) - length;
    put_copies(out, ' ', field->flags & ZEROS ? 0 : padding);
    put_text(out, prefix);
    put_copies(out, '0', field->flags & ZEROS ? padding : 0);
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

static const char *sign_for(const Field *field, int negative)
{
    if (negative)
        return "-";
    if (field->flags & PLUS)
        return "+";
    return field->flags & SPACE ? " " : "";
}

/* Only as many low bits of the value count as the field's size says. */
static void put_integer(Output *out, Field *field, unsigned long value)
{
    unsigned long sign_bit = 1UL << (field->size * CHAR_BIT - 1), mask = sign_bit * 2 - 1;
    int negative = IS_SIGNED(field->letter) && value & sign_bit;
    value = (negative ? -value : value) & mask;

    int base = base_of(field->letter);
    const char *prefix = IS_SIGNED(field->letter) ? sign_for(field, negative) : "";
    if (field->flags & ALTERNATE && base == 16 && value != 0)
        prefix = field->letter == 'X' ? "0X" : "0x";

    const char *digits = field->letter == 'X' ? "0123456789ABCDEF" : "0123456789abcdef";
    char reversed[sizeof "01777777777777777777777"];
    long count = 0;
    for (; value > 0; value /= base)
        reversed[count++] = digits[value % base];
    if (field->flags & ALTERNATE && base == 8)
        reversed[count++] = '0';

    if (field->precision >= 0)
        field->flags &= ~ZEROS;
    long length = MAX(count, field->precision < 0 ? 1 : field->precision);
    start_field(out, field, prefix, length);
    put_copies(out, '0', length - count);
    while (count > 0)
        put(out, reversed[--count]);
}

/* Drops the digits from this index on. */
static void round_at(Decimal *number, long end)
{
    int carry = rounds_up(number, end);
    number->end = MAX(number->first, MIN(number->end, end));
    multiply(number, 1, carry);
}

static void put_decimal(Output *out, const Field *field, const char *sign, Decimal *number)
{
    int style = tolower(field->letter);
    long precision = field->precision < 0 ? DEFAULT_PRECISION : field->precision;
    long significant = style == 'g' ? MAX(precision, 1) : precision + 1;
    round_at(number, style == 'f' ? number->point + precision : number->first + significant);

    /* The indexes at which the text ends and has its point. Rounding may have added a digit. */
    long end = style == 'f' ? number->point + precision : number->first + significant;
    long point = number->point, exponent = point - number->first - 1;
    char suffix[sizeof "e+4932"] = "";
    if (style == 'e' || (style == 'g' && (exponent < -4 || exponent >= significant))) {
        point = number->first + 1;
        sprintf(suffix, isupper(field->letter) ? "E%+03ld" : "e%+03ld", exponent);
    }
    if (style == 'g' && !(field->flags & ALTERNATE))
        end = MAX(point, number->end); /* without zeros at the end of the fraction */

    long i = MIN(number->first, point - 1);
    int shows_point = end > point || field->flags & ALTERNATE;
    start_field(out, field, sign, end - i + shows_point + strlen(suffix));
    for (; i < end; i++) {
        put(out, '0' + DIGIT_AT(number, i));
        if (i == point - 1 && shows_point)
            put(out, '.');
    }
    put_text(out, suffix);
}

static void put_floating(Output *out, Field *field, long double value)
{
    static const char *const names[2][2] = {{"inf", "INF"}, {"nan", "NAN"}};
    Extended binary = {value};
    const char *sign = sign_for(field, binary.parts.negative);
    if (binary.parts.exponent == EXPONENT_SPECIAL) {
        const char *name = names[value != value][isupper(field->letter)];
        field->flags &= ~ZEROS;
        start_field(out, field, sign, strlen(name));
        put_text(out, name);
        return;
    }
    Decimal number;
    set_decimal(&number, binary.parts.significand,
                MAX(binary.parts.exponent, 1) - EXPONENT_BIAS - FRACTION_BITS);
    put_decimal(out, field, sign, &number);
}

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
        memcpy(va_arg(*arguments, void *), &start, field->size); /* the low bytes come first */
    } else if (base_of(field->letter)) {
        put_integer(out, field, va_arg(*arguments, unsigned long)); /* an int's slot is as wide */
    } else if (field->size == sizeof(long double)) {
        put_floating(out, field, va_arg(*arguments, long double));
    } else {
        put_floating(out, field, va_arg(*arguments, double));
    }
    put_copies(out, ' ', start + field->width - out->count);
}

/* amount: "*" | digit* */
static long read_amount(const char **format, va_list *arguments)
{
    if (**format != '*')
        return isdigit(**format) ? strtol(*format, (char **)format, 10) : 0;
    ++*format;
    return va_arg(*arguments, int);
}

/* field: flag* amount ["." amount] [size] letter. Returns the place of the letter. */
static const char *read_field(Field *field, const char *format, va_list *arguments)
{
    field->flags = 0;
    for (; *format && strchr(flag_letters, *format); format++)
        field->flags |= 1 << (strchr(flag_letters, *format) - flag_letters);
    long width = read_amount(&format, arguments);
    field->width = labs(width);
    if (width < 0)
        field->flags |= LEFT;
    field->precision = -1;
    if (*format == '.') {
        format++;
        field->precision = read_amount(&format, arguments);
    }
    field->letter = read_letter(&format, &field->size);
    if (field->letter == 'p')
        field->flags |= ALTERNATE;
    return format;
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
        format = read_field(&field, format + 1, &arguments);
        if (!field.letter || field.letter == '[' || MAX(field.width, field.precision) > INT_MAX)
            return fail_with(EINVAL);
        put_field(out, &field, &arguments);
    }
    return out->count <= INT_MAX ? (int)out->count : fail_with(EINVAL);
}

int vsnprintf(char *text, size_t size, const char *format, va_list arguments)
{
    Output out = {NULL, text, size};
    int count = print(&out, format, arguments);
    if (size > 0)
        text[MIN(out.used, size - 1)] = '\0';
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

/* What va_start gives, as an expression. */
#define ARGUMENTS_AFTER(format) ((va_list)(&(format) + 1))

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
    return vfprintf(stdout, format, ARGUMENTS_AFTER(format));
}

int fprintf(FILE *stream, const char *format, ...)
{
    return vfprintf(stream, format, ARGUMENTS_AFTER(format));
}

int sprintf(char *text, const char *format, ...)
{
    return vsprintf(text, format, ARGUMENTS_AFTER(format));
}

int snprintf(char *text, size_t size, const char *format, ...)
{
    return vsnprintf(text, size, format, ARGUMENTS_AFTER(format));
}
