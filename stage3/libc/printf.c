/* Formatted output (C89 4.9.6). A field is written first, and its padding is then inserted. */

/* A text that keeps its first `size` characters, and only counts the rest. */
typedef struct {
    char *text;
    long size, length;
} Output;

/* Bit n of the flags stands for flag_letters[n]. */
static const char flag_letters[] = "-+ #0";
enum { LEFT = 1, PLUS = 2, SPACE = 4, ALTERNATE = 8, ZEROS = 16, DEFAULT_PRECISION = 6 };

typedef struct {
    int flags, letter;
    long width, precision; /* the precision is negative if there is none */
    size_t size;           /* of the argument */
    long body;             /* where in the output it goes on after any sign or "0x" */
} Field;

/* Moves the format of printf or scanf past any size, to the letter that ends a field. Returns that
   letter, or 0 if it is not valid. */
static int read_letter(const char **format, size_t *size)
{
    for (*size = sizeof(int); **format == 'h' && *size > sizeof(char); ++*format)
        *size /= 2;
    for (; **format && strchr("ljztL", **format); ++*format)
        *size = **format == 'L' ? sizeof(long double) : sizeof(long);
    const char *letters = *size == sizeof(long double) ? "eEfgG" : "dsiouxXpc%n[eEfgG";
    *size = **format == 'p' ? sizeof(void *) : *size;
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

static void put(Output *out, int c)
{
    if (out->length < out->size)
        out->text[out->length] = (char)c;
    out->length++;
}

/* Writes no more characters than the limit, unless that is negative. */
static void put_text(Output *out, const char *text, long limit)
{
    for (; limit != 0 && *text; limit--)
        put(out, *text++);
}

/* Inserts copies of c at this place, if their count is positive. */
static void insert(Output *out, long place, int c, long count)
{
    long i;
    out->length += MAX(count, 0);
    for (i = MIN(out->length, out->size) - 1; i >= place && count > 0; i--)
        out->text[i] = i >= place + count ? out->text[i - count] : (char)c;
}

static void put_sign(Output *out, const Field *field, int negative)
{
    if (negative)
        put(out, '-');
    else if (field->flags & (PLUS | SPACE))
        put(out, field->flags & PLUS ? '+' : ' ');
}

/* Zero has no digits. */
static void put_digits(Output *out, unsigned long value, unsigned base, const char *digits)
{
    if (value > 0) {
        put_digits(out, value / base, base, digits);
        put(out, digits[value % base]);
    }
}

/* Only as many low bits of the value count as the field's size says. */
static void put_integer(Output *out, Field *field, unsigned long value)
{
    unsigned long sign_bit = 1UL << (field->size * CHAR_BIT - 1);
    int base = base_of(field->letter), is_upper = field->letter == 'X';
    if (IS_SIGNED(field->letter)) {
        put_sign(out, field, (value & sign_bit) != 0);
        value = value & sign_bit ? -value : value;
    }
    value &= sign_bit * 2 - 1;
    if (field->flags & ALTERNATE && base == 16 && value != 0)
        put_text(out, is_upper ? "0X" : "0x", -1);
    field->body = out->length;
    if (field->flags & ALTERNATE && base == 8)
        put(out, '0');
    put_digits(out, value, base, is_upper ? "0123456789ABCDEF" : "0123456789abcdef");
    long least = field->precision < 0 ? 1 : field->precision;
    insert(out, field->body, '0', least - (out->length - field->body));
    if (field->precision >= 0)
        field->flags &= ~ZEROS;
}

/* Drops the digits from this index on. */
static void round_at(Decimal *number, long end)
{
    int carry = rounds_up(number, end);
    number->end = MAX(number->first, MIN(number->end, end));
    multiply(number, 1, carry);
}

/* Writes the digits up to the index `end`, with a point before the index `point`. */
static void put_fixed(Output *out, const Field *field, const Decimal *number, long point, long end)
{
    long i;
    for (i = MIN(number->first, point - 1); i < MAX(point, end); i++) {
        put(out, '0' + DIGIT_AT(number, i));
        if (i == point - 1 && (end > point || field->flags & ALTERNATE))
            put(out, '.');
    }
}

static void put_decimal(Output *out, const Field *field, Decimal *number)
{
    int style = tolower(field->letter);
    long precision = field->precision < 0 ? DEFAULT_PRECISION : field->precision;
    long significant = style == 'g' ? MAX(precision, 1) : precision + 1;
    round_at(number, style == 'f' ? number->point + precision : number->first + significant);
    long exponent = number->point - number->first - 1; /* rounding may have added a digit */
    long end = style == 'f' ? number->point + precision : number->first + significant;
    if (style == 'g') {
        style = exponent < -4 || exponent >= significant ? 'e' : 'f';
        end = field->flags & ALTERNATE ? end : number->end;
    }
    put_fixed(out, field, number, style == 'f' ? number->point : number->first + 1, end);
    if (style == 'e') {
        char text[sizeof "e+4932"];
        sprintf(text, isupper(field->letter) ? "E%+03ld" : "e%+03ld", exponent);
        put_text(out, text, -1);
    }
}

static void put_floating(Output *out, Field *field, long double value)
{
    static const char *const names[2][2] = {{"inf", "INF"}, {"nan", "NAN"}};
    Extended binary = {value};
    put_sign(out, field, binary.parts.negative);
    field->body = out->length;
    if (binary.parts.exponent == EXPONENT_SPECIAL) {
        put_text(out, names[value != value][isupper(field->letter)], -1);
        field->flags &= ~ZEROS;
        return;
    }
    Decimal number;
    number.first = number.end = number.point = ORIGIN;
    multiply(&number, 1, binary.parts.significand);
    if (binary.parts.significand == 0)
        number.point++; /* zero is printed with the exponent 0 */
    else
        scale(&number, MAX(binary.parts.exponent, 1) - EXPONENT_BIAS - 63);
    put_decimal(out, field, &number);
}

static void put_field(Output *out, Field *field, va_list *arguments)
{
    long start = field->body = out->length;
    if (field->letter == 's') {
        const char *text = va_arg(*arguments, const char *);
        put_text(out, text ? text : "(null)", field->precision);
    } else if (field->letter == 'c' || field->letter == '%') {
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
    long padding = field->width - (out->length - start);
    if (field->flags & ZEROS && !(field->flags & LEFT))
        insert(out, field->body, '0', padding);
    else
        insert(out, field->flags & LEFT ? out->length : start, ' ', padding);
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
    const char *flag;
    for (field->flags = 0; *format && (flag = strchr(flag_letters, *format)); format++)
        field->flags |= 1 << (flag - flag_letters);
    long width = read_amount(&format, arguments);
    field->width = MAX(width, -width);
    field->flags |= width < 0 ? LEFT : 0;
    field->precision = -1;
    if (*format == '.') {
        format++;
        field->precision = read_amount(&format, arguments);
    }
    field->letter = read_letter(&format, &field->size);
    field->flags |= field->letter == 'p' ? ALTERNATE : 0;
    return format;
}

int vsnprintf(char *text, size_t size, const char *format, va_list arguments)
{
    Output out = {text, MIN(size, LONG_MAX), 0};
    Field field;
    for (; *format; format++) {
        if (*format != '%') {
            put(&out, *format);
            continue;
        }
        const char *letter = read_field(&field, format + 1, &arguments);
        if (!field.letter || field.letter == '[' || MAX(field.width, field.precision) > INT_MAX)
            break;
        put_field(&out, &field, &arguments);
        format = letter;
    }
    if (size > 0)
        text[MIN(out.length, out.size - 1)] = '\0';
    if (!*format && out.length <= INT_MAX)
        return (int)out.length;
    errno = EINVAL;
    return -1;
}

/* The text goes to the stream in one piece. One that is too long for the stack is made again. */
int vfprintf(FILE *stream, const char *format, va_list arguments)
{
    char short_text[BUFSIZ];
    long length = vsnprintf(short_text, BUFSIZ, format, arguments);
    char *text = length < BUFSIZ ? short_text : malloc(length + 1);
    if (length < 0 || !text)
        return -1;
    if (text != short_text)
        vsnprintf(text, length + 1, format, arguments);
    long written = fwrite(text, 1, length, stream);
    if (text != short_text)
        free(text);
    return written == length ? (int)length : -1;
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
