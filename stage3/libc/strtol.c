/* From text to integers (C89 4.10.1). */
#include "library.h"
#include <errno.h>
#include <limits.h>
#include <stdlib.h>

/* Takes a "0" or "0x" that starts a number. Returns the base, which the prefix decides if it was
   given as 0. */
static int read_prefix(Input *in, int base)
{
    if (__peek(in) != '0')
        return base == 0 ? 10 : base;

    __accept_digit(in, 10); /* the zero is a number already, whatever follows */
    if ((base == 0 || base == 16) && __accept(in, 'x'))
        return 16;
    return base == 0 ? 8 : base;
}

/* integer: [sign] ["0x"] digit+ */
unsigned long __read_integer(Input *in, int base, int is_signed)
{
    int negative = __accept_sign(in);
    base = read_prefix(in, base);

    /* The largest magnitude, which is also the result after an overflow. */
    unsigned long limit = ULONG_MAX;
    if (is_signed)
        limit = (unsigned long)LONG_MAX + (negative ? 1 : 0);
    unsigned long most_before_digit = limit / base;

    unsigned long value = 0;
    int overflow = 0;
    int digit;
    while ((digit = __accept_digit(in, base)) >= 0) {
        if (value > most_before_digit || value * base > limit - digit)
            overflow = 1;
        value = value * base + digit;
    }

    if (overflow) {
        errno = ERANGE;
        return limit;
    }
    return negative ? -value : value;
}

static unsigned long parse_integer(const char *text, char **end, int base, int is_signed)
{
    Input in = {NULL, text, LONG_MAX};
    unsigned long value = 0;

    __skip_space(&in);
    if (base < 0 || base == 1 || base > MAX_BASE)
        errno = EINVAL;
    else
        value = __read_integer(&in, base, is_signed);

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
