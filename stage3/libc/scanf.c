/* Formatted input (C89 4.9.6.2). */

/* Of one directive. A field that matches is stored at its target, if it has one. */
typedef enum { MATCHED, MISMATCH, NO_INPUT } Outcome;

/* All that is taken must be part of the number. Of an integer, the low bytes come first. */
static Outcome scan_number(Input *in, int letter, void *target, size_t size)
{
    union {
        long integer;
        float single;
        double ordinary;
        long double extended;
    } value;
    in->number_end = -1;
    if (base_of(letter))
        value.integer = read_integer(in, letter == 'i' ? 0 : base_of(letter), IS_SIGNED(letter));
    else if (size == sizeof(long double))
        value.extended = read_floating(in, size);
    else if (size == sizeof(double))
        value.ordinary = read_floating(in, size);
    else
        value.single = read_floating(in, size);
    if (in->number_end != in->count)
        return MISMATCH;
    if (target)
        memcpy(target, &value, size);
    return MATCHED;
}

/* Whether the byte belongs to a %c, to a %s, or to the scan set from this letter to `close`. */
static int belongs(int c, const char *letter, const char *close)
{
    if (*letter != '[')
        return *letter == 'c' || !isspace(c);
    int inverted = letter[1] == '^';
    const char *next = letter + 1 + inverted;
    for (; next < close; next++) {
        unsigned char low = *next, high = low;
        if (next + 2 < close && next[1] == '-' && (unsigned char)next[2] >= low) {
            high = next[2];
            next += 2;
        }
        if (c >= low && c <= high)
            return !inverted;
    }
    return inverted;
}

/* Moves the format to the closing bracket of a scan set. A "]" that comes first is a member. */
static Outcome scan_text(Input *in, const char **format, char *target)
{
    const char *letter = *format;
    if (*letter == '[') {
        const char *members = letter[1] == '^' ? letter + 2 : letter + 1;
        *format = *members ? strchr(members + 1, ']') : NULL;
    }
    if (!*format || !belongs(peek(in), letter, *format))
        return MISMATCH;
    int c;
    while ((c = peek(in)) != EOF && belongs(c, letter, *format)) {
        if (target)
            *target++ = (char)c;
        advance(in);
    }
    if (target && *letter != 'c')
        *target = '\0';
    return MATCHED;
}

static Outcome scan_literal(Input *in, unsigned char expected)
{
    if (peek(in) != expected)
        return peek(in) == EOF ? NO_INPUT : MISMATCH;
    advance(in);
    return MATCHED;
}

/* field: [width] [size] letter. Moves the format to its last character. */
static Outcome scan_field(Input *in, const char **format, void *target)
{
    long width = isdigit(**format) ? strtol(*format, (char **)format, 10) : 0;
    size_t size;
    int letter = read_letter(format, &size);
    if (!letter)
        return MISMATCH;
    if (letter == 'n') {
        if (target)
            memcpy(target, &in->count, size);
        return MATCHED;
    }
    if (letter != 'c' && letter != '[')
        skip_space(in);
    if (peek(in) == EOF)
        return NO_INPUT;
    if (width > 0 || letter == 'c')
        in->limit = in->count + MIN(MAX(width, 1), INT_MAX);
    if (strchr("cs[", letter))
        return scan_text(in, format, target);
    return letter == '%' ? scan_literal(in, '%') : scan_number(in, letter, target, size);
}

static int scan(FILE *stream, const char *text, const char *format, va_list arguments)
{
    Input in = {stream, text};
    Outcome outcome = MATCHED;
    int assigned = 0;
    for (; *format; format++) {
        void *target = NULL;
        in.limit = LONG_MAX;
        if (isspace(*format)) {
            skip_space(&in);
        } else if (*format != '%') {
            outcome = scan_literal(&in, *format);
        } else {
            format++;
            if (*format == '*')
                format++;
            else if (*format != '%')
                target = va_arg(arguments, void *);
            outcome = scan_field(&in, &format, target);
        }
        if (outcome != MATCHED)
            break;
        if (target && *format != 'n')
            assigned++;
    }
    return outcome == NO_INPUT && assigned == 0 ? EOF : assigned;
}

int scanf(const char *format, ...)
{
    return scan(stdin, NULL, format, ARGUMENTS_AFTER(format));
}

int fscanf(FILE *stream, const char *format, ...)
{
    return scan(stream, NULL, format, ARGUMENTS_AFTER(format));
}

int sscanf(const char *text, const char *format, ...)
{
    return scan(NULL, text, format, ARGUMENTS_AFTER(format));
}
