/* From text to integers (C89 4.10.1), by way of a reader that strtod and scanf share. */

enum { MAX_BASE = 36 };

/* A stream, or else a text. Bytes are taken for as long as they can start a number: of "1e+x" that
   is three, of which only the first is one. */
typedef struct {
    FILE *stream;
    const char *text;
    long limit;      /* what the count may reach */
    long count;      /* of the bytes taken */
    long number_end; /* the count when they were last a whole number */
} Input;

/* The next byte, or EOF. */
static int peek(Input *in)
{
    if (in->count >= in->limit)
        return EOF;
    if (in->stream)
        return ungetc(fgetc(in->stream), in->stream);
    unsigned char c = in->text[in->count];
    return c ? c : EOF;
}

/* Takes that byte. */
static void advance(Input *in)
{
    if (in->stream)
        fgetc(in->stream);
    in->count++;
}

static void skip_space(Input *in)
{
    while (isspace(peek(in)))
        advance(in);
}

/* Takes the next byte if it is c, or the capital of that letter. */
static int accept(Input *in, int c)
{
    if (tolower(peek(in)) != c)
        return 0;
    advance(in);
    return 1;
}

/* Takes any sign, and returns whether it is a minus. */
static int read_sign(Input *in)
{
    int c = peek(in);
    if (c == '+' || c == '-')
        advance(in);
    return c == '-';
}

/* Takes a digit and returns its value, or returns -1. */
static int accept_digit(Input *in, int base)
{
    int c = peek(in);
    int value = c >= '0' && c <= '9' ? c - '0' : MAX_BASE;
    if (base > 10 && isalpha(c))
        value = tolower(c) - 'a' + 10;
    if (value >= base)
        return -1;
    advance(in);
    in->number_end = in->count;
    return value;
}

/* integer: [sign] ["0x"] digit+. Base 0 goes by the prefix. A signed result has a long's bits. */
static unsigned long read_integer(Input *in, int base, int is_signed)
{
    int negative = read_sign(in);
    int has_zero = accept_digit(in, 1) == 0; /* the only digit of base 1 */
    if (has_zero && (base == 0 || base == 16) && accept(in, 'x'))
        base = 16;
    else if (base == 0)
        base = has_zero ? 8 : 10;
    unsigned long limit = is_signed ? (unsigned long)LONG_MAX + negative : ULONG_MAX;
    unsigned long value = 0, most_before_digit = limit / base;
    int digit, overflow = 0;
    while ((digit = accept_digit(in, base)) >= 0) {
        if (value > most_before_digit || value * base > limit - digit)
            overflow = 1;
        value = value * base + digit;
    }
    if (!overflow)
        return negative ? -value : value;
    errno = ERANGE;
    return limit;
}

static unsigned long parse_integer(const char *text, char **end, int base, int is_signed)
{
    Input in = {NULL, text, LONG_MAX};
    unsigned long value = 0;
    skip_space(&in);
    if (base < 0 || base == 1 || base > MAX_BASE)
        errno = EINVAL;
    else
        value = read_integer(&in, base, is_signed);
    if (end)
        *end = (char *)text + in.number_end;
    return value;
}

long strtol(const char *text, char **end, int base)
{
    return parse_integer(text, end, base, 1);
}

unsigned long strtoul(const char *text, char **end, int base)
{
    return parse_integer(text, end, base, 0);
}

unsigned long long strtoull(const char *text, char **end, int base)
{
    return strtoul(text, end, base);
}

int atoi(const char *text)
{
    return strtol(text, NULL, 10);
}

long atol(const char *text)
{
    return strtol(text, NULL, 10);
}
