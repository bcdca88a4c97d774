/* Formatted input (C89 4.9.6.2). A field that matches is stored at its target. The target is null
   for a field that is only to be skipped, such as "%*d". */
#include "library.h"
#include <ctype.h>
#include <limits.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* What came of one directive. */
typedef enum { MATCHED, MISMATCH, NO_INPUT } Outcome;

/* --- Numbers: each matches only if all the bytes that it took are a part of it --- */

static Outcome scan_integer(Input *in, int letter, void *target, size_t size)
{
    int base = letter == 'i' ? 0 : __base_of(letter);

    in->number_end = -1;
    long value = __read_integer(in, base, __is_signed(letter));
    if (in->number_end != in->count)
        return MISMATCH;

    if (target)
        __store_integer(target, size, value);
    return MATCHED;
}

static Outcome scan_floating(Input *in, void *target, size_t size)
{
    in->number_end = -1;
    long double value = __read_floating(in, size);
    if (in->number_end != in->count)
        return MISMATCH;

    if (!target)
        return MATCHED;
    if (size == sizeof(long double))
        *(long double *)target = value;
    else if (size == sizeof(double))
        *(double *)target = (double)value;
    else
        *(float *)target = (float)value;
    return MATCHED;
}

/* --- Text --- */

/* Whether the byte is among the members of a scan set, such as "a-z_", that end before `end`. */
static int is_member(int c, const char *members, const char *end)
{
    const char *next;
    for (next = members; next < end; next++) {
        unsigned char low = next[0];
        unsigned char high = low;
        if (next + 2 < end && next[1] == '-' && (unsigned char)next[2] >= low) {
            high = next[2];
            next += 2;
        }

        if (c >= low && c <= high)
            return 1;
    }
    return 0;
}

/* Whether the byte belongs to a %c, to a %s, or to the scan set from this letter to `last`. */
static int belongs(int c, const char *letter, const char *last)
{
    if (c == EOF)
        return 0;
    if (*letter == 'c')
        return 1;
    if (*letter == 's')
        return !isspace(c);
    if (letter[1] == '^')
        return !is_member(c, letter + 2, last);
    return is_member(c, letter + 1, last);
}

/* The "]" that closes a scan set, or null. A "]" that comes first in the set is a member. */
static const char *closing_bracket(const char *opening)
{
    const char *members = opening[1] == '^' ? opening + 2 : opening + 1;
    return *members ? strchr(members + 1, ']') : NULL;
}

/* Reads a %c, a %s or a scan set. Moves the format from that letter to the field's last byte. */
static Outcome scan_text(Input *in, const char **format, char *target)
{
    const char *letter = *format;
    const char *last = *letter == '[' ? closing_bracket(letter) : letter;
    if (!last || !belongs(__peek(in), letter, last))
        return MISMATCH;
    *format = last;

    int c;
    for (c = __peek(in); belongs(c, letter, last); c = __peek(in)) {
        if (target)
            *target++ = (char)c;
        __advance(in);
    }

    if (target && *letter != 'c')
        *target = '\0';
    return MATCHED;
}

static Outcome scan_literal(Input *in, unsigned char expected)
{
    int c = __peek(in);
    if (c == EOF)
        return NO_INPUT;
    if (c != expected)
        return MISMATCH;

    __advance(in);
    return MATCHED;
}

/* --- The format --- */

/* field: [width] [size] letter. Moves the format to its last byte. */
static Outcome scan_field(Input *in, const char **format, void *target)
{
    long width = isdigit(**format) ? strtol(*format, (char **)format, 10) : 0;
    size_t size;
    int letter = __read_letter(format, &size);
    if (!letter)
        return MISMATCH;

    if (letter == 'n') {
        if (target)
            __store_integer(target, size, in->count);
        return MATCHED;
    }

    if (letter != 'c' && letter != '[')
        __skip_space(in);
    if (__peek(in) == EOF)
        return NO_INPUT;

    if (letter == 'c' && width == 0)
        width = 1;
    if (width > 0)
        in->limit = in->count + __min(width, INT_MAX);

    if (letter == 'c' || letter == 's' || letter == '[')
        return scan_text(in, format, target);
    if (letter == '%')
        return scan_literal(in, '%');
    if (__base_of(letter) != 0)
        return scan_integer(in, letter, target, size);
    return scan_floating(in, target, size);
}

/* Reads the stream, or else the text. Returns the count of fields assigned, or EOF. */
static int scan(FILE *stream, const char *text, const char *format, va_list arguments)
{
    Input in = {stream, text};
    int assigned = 0;

    for (; *format; format++) {
        Outcome outcome = MATCHED;
        void *target = NULL;
        in.limit = LONG_MAX;

        if (isspace(*format)) {
            __skip_space(&in);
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

        if (outcome == NO_INPUT && assigned == 0)
            return EOF;
        if (outcome != MATCHED)
            break;
        if (target && *format != 'n')
            assigned++;
    }
    return assigned;
}

int scanf(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    int assigned = scan(stdin, NULL, format, arguments);
    va_end(arguments);
    return assigned;
}

int fscanf(FILE *stream, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    int assigned = scan(stream, NULL, format, arguments);
    va_end(arguments);
    return assigned;
}

int sscanf(const char *text, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    int assigned = scan(NULL, text, format, arguments);
    va_end(arguments);
    return assigned;
}
