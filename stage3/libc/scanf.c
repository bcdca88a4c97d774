/* Formatted input (C89 4.9.6.2). */
#include "library.h"
#include "stream.h"
#include <ctype.h>
#include <limits.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    FILE *stream;
    long count;        /* of the bytes read */
    long start, limit; /* the count at the field's start, and the one that it may not pass */
    char *number;      /* the text of a numeric field, which may have any length */
} Input;

typedef enum { MATCHED, MISMATCH, NO_INPUT } Outcome;

static int peek(Input *in)
{
    return in->count < in->limit ? __peek(in->stream) : EOF;
}

static char take(Input *in)
{
    in->count++;
    return (char)fgetc(in->stream);
}

static void skip_space(Input *in)
{
    while (isspace(__peek(in->stream)))
        take(in);
}

/* Adds the next byte to the number if it is in the set. */
static int accept(Input *in, const char *set)
{
    long length = in->count - in->start;
    int c = peek(in);
    char *longer = c > 0 && strchr(set, c) ? realloc(in->number, length + 2) : NULL;

    if (!longer)
        return 0;
    in->number = longer;
    longer[length] = take(in);
    longer[length + 1] = '\0';
    return 1;
}

/* Likewise for as many as there are. Returns whether there was one. */
static int accept_all(Input *in, const char *set)
{
    long before = in->count;

    while (accept(in, set))
        continue;
    return in->count > before;
}

/* `complete` says whether the text so far is a whole number, here and in scan_floating. */
static Outcome scan_integer(Input *in, int letter, void *target, size_t size)
{
    int base = letter == 'i' ? 0 : letter == 'o' ? 8 : letter == 'd' || letter == 'u' ? 10 : 16;
    const char *digits;
    unsigned long value;
    int complete;

    accept(in, "+-");
    complete = accept(in, "0");
    if (complete && (base == 0 || base == 16) && accept(in, "xX")) {
        base = 16;
        complete = 0;
    } else if (base == 0) {
        base = complete ? 8 : 10;
    }
    digits = base == 8 ? "01234567" : base == 10 ? "0123456789" : "0123456789abcdefABCDEF";
    if (!accept_all(in, digits) && !complete)
        return MISMATCH;
    if (letter == 'd' || letter == 'i')
        value = strtol(in->number, NULL, base);
    else
        value = strtoul(in->number, NULL, base);
    if (target) /* the low bytes come first */
        memcpy(target, &value, letter == 'p' || size > sizeof value ? sizeof value : size);
    return MATCHED;
}

static Outcome scan_floating(Input *in, void *target, size_t size)
{
    static const char digits[] = "0123456789";
    int complete;

    accept(in, "+-");
    complete = accept_all(in, digits);
    if (accept(in, "."))
        complete |= accept_all(in, digits);
    if (complete && accept(in, "eE")) {
        accept(in, "+-");
        complete = accept_all(in, digits);
    }
    if (!complete || !target)
        return complete ? MATCHED : MISMATCH;
    if (size == sizeof(long double))
        *(long double *)target = strtold(in->number, NULL);
    else if (size == sizeof(double))
        *(double *)target = strtod(in->number, NULL);
    else
        *(float *)target = strtof(in->number, NULL);
    return MATCHED;
}

/* Whether the scan set that lies between these brackets has the byte. */
static int set_has(const char *open, const char *close, int c)
{
    int inverted = open[1] == '^';
    const char *next;

    for (next = open + 1 + inverted; next < close; next++) {
        unsigned char low = *next, high = low;
        if (next + 2 < close && next[1] == '-' && (unsigned char)next[2] >= low)
            high = *(next += 2);
        if (c >= low && c <= high)
            return !inverted;
    }
    return inverted;
}

/* For %c, %s and %[. Moves the format to the closing bracket of a scan set. */
static Outcome scan_text(Input *in, const char **format, char *target)
{
    const char *letter = *format;
    int c;

    if (*letter == '[') {
        const char *first = letter + 1 + (letter[1] == '^');
        if (!*first || !(*format = strchr(first + 1, ']')))
            return MISMATCH;
    }
    while ((c = peek(in)) != EOF) {
        if (*letter == 's' ? isspace(c) : *letter == '[' && !set_has(letter, *format, c))
            break;
        take(in);
        if (target)
            *target++ = (char)c;
    }
    if (in->count == in->start)
        return MISMATCH;
    if (target && *letter != 'c')
        *target = '\0';
    return MATCHED;
}

static Outcome scan_literal(Input *in, unsigned char expected)
{
    int c = __peek(in->stream);

    if (c != expected)
        return c == EOF ? NO_INPUT : MISMATCH;
    take(in);
    return MATCHED;
}

/* conversion: [width] [size] letter. Moves the format to its last character. */
static Outcome scan_field(Input *in, const char **format, void *target)
{
    long width = isdigit(**format) ? strtol(*format, (char **)format, 10) : 0;
    size_t size;
    char letter;

    *format = __read_size(*format, &size);
    letter = **format;
    if (letter == 'n') {
        if (target)
            memcpy(target, &in->count, size > sizeof(long) ? sizeof(long) : size);
        return MATCHED;
    }
    if (!letter || !strchr("%cs[eEfgGdiouxXp", letter))
        return MISMATCH;
    if (letter != 'c' && letter != '[')
        skip_space(in);
    if (__peek(in->stream) == EOF)
        return NO_INPUT;
    in->start = in->count;
    in->limit = width > 0 && width <= INT_MAX ? in->start + width : LONG_MAX;
    if (letter == 'c' && width == 0)
        in->limit = in->start + 1;
    if (letter == '%')
        return scan_literal(in, '%');
    if (strchr("cs[", letter))
        return scan_text(in, format, target);
    if (strchr("eEfgG", letter))
        return scan_floating(in, target, size);
    return scan_integer(in, letter, target, size);
}

static int scan(FILE *stream, const char *format, va_list arguments)
{
    Input in = {NULL, 0, 0, 0, NULL};
    Outcome outcome = MATCHED;
    int assigned = 0;

    in.stream = stream;
    for (; *format; format++) {
        void *target = NULL;

        if (isspace(*format)) {
            skip_space(&in);
        } else if (*format != '%') {
            outcome = scan_literal(&in, *format);
        } else {
            if (*++format == '*')
                format++;
            else if (*format != '%')
                target = va_arg(arguments, void *);
            outcome = scan_field(&in, &format, target);
        }
        if (outcome != MATCHED)
            break;
        assigned += target && *format != 'n';
    }
    free(in.number);
    return outcome == NO_INPUT && assigned == 0 ? EOF : assigned;
}

int fscanf(FILE *stream, const char *format, ...)
{
    return scan(stream, format, ARGUMENTS_AFTER(format));
}

int scanf(const char *format, ...)
{
    return scan(stdin, format, ARGUMENTS_AFTER(format));
}

/* The text is the buffer of a stream that has no more to read. */
int sscanf(const char *text, const char *format, ...)
{
    FILE stream = {-1, READABLE | AT_END, _IOFBF, NULL, NULL, 0, 0, 0};

    stream.__buffer = (unsigned char *)text;
    stream.__read_end = strlen(text);
    return scan(&stream, format, ARGUMENTS_AFTER(format));
}
