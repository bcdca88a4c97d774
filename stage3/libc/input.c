/* The reader that strtol, strtod and scanf share. It takes bytes from a stream or from a text. */
#include "library.h"
#include <ctype.h>
#include <stdio.h>

int __peek(Input *in)
{
    if (in->count >= in->limit)
        return EOF;
    if (in->stream)
        return ungetc(fgetc(in->stream), in->stream);

    unsigned char c = in->text[in->count];
    return c != '\0' ? c : EOF;
}

void __advance(Input *in)
{
    if (in->stream)
        fgetc(in->stream);
    in->count++;
}

void __skip_space(Input *in)
{
    while (isspace(__peek(in)))
        __advance(in);
}

int __accept(Input *in, int c)
{
    if (tolower(__peek(in)) != c)
        return 0;

    __advance(in);
    return 1;
}

int __accept_sign(Input *in)
{
    int c = __peek(in);
    if (c == '+' || c == '-')
        __advance(in);
    return c == '-';
}

int __accept_digit(Input *in, int base)
{
    int c = __peek(in);
    int value = MAX_BASE; /* which is a digit in no base */
    if (c >= '0' && c <= '9')
        value = c - '0';
    else if (base > 10 && isalpha(c))
        value = tolower(c) - 'a' + 10;
    if (value >= base)
        return -1;

    __advance(in);
    in->number_end = in->count;
    return value;
}
