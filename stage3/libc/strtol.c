/* From text to integers (C89 4.10.1). */
#include "library.h"
#include <ctype.h>
#include <errno.h>
#include <limits.h>
#include <stdlib.h>

enum { MAX_BASE = 36 };

/* MAX_BASE for a character that is a digit in no base. */
static int digit_value(int c)
{
    return isdigit(c) ? c - '0' : isalpha(c) ? tolower(c) - 'a' + 10 : MAX_BASE;
}

/* The result has the bits of a long if is_signed is set. */
static unsigned long parse_integer(const char *text, char **end, int base, int is_signed)
{
    const char *next = text;
    unsigned long value = 0, limit;
    int negative, digit, overflow = 0;

    while (isspace(*next))
        next++;
    negative = *next == '-';
    next += negative || *next == '+';
    if ((base == 0 || base == 16) && *next == '0' && tolower(next[1]) == 'x' && isxdigit(next[2])) {
        base = 16;
        next += 2;
    } else if (base == 0) {
        base = *next == '0' ? 8 : 10;
    } else if (base < 2 || base > MAX_BASE) {
        base = 0; /* which has no digits */
        errno = EINVAL;
    }
    limit = is_signed ? (unsigned long)LONG_MAX + negative : ULONG_MAX;
    for (; (digit = digit_value(*next)) < base; text = ++next) {
        overflow |= value > (limit - digit) / base;
        value = value * base + digit;
    }
    if (end)
        *end = (char *)text;
    if (!overflow)
        return negative ? -value : value;
    errno = ERANGE;
    return limit;
}

long strtol(const char *text, char **end, int base)
{
    return (long)parse_integer(text, end, base, 1);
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
    return (int)strtol(text, NULL, 10);
}

long atol(const char *text)
{
    return strtol(text, NULL, 10);
}
