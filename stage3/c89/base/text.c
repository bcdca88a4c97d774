/* Numbers, bytes and strings: the little that c89 needs of a C library. */
#include "base.h"

long maximum(long a, long b)
{
    return a > b ? a : b;
}

long minimum(long a, long b)
{
    return a < b ? a : b;
}

long align_up(long value, long alignment)
{
    return (value + alignment - 1) & -alignment;
}

void copy_bytes(char *to, const char *from, long count)
{
    long i;

    for (i = 0; i < count; i++)
        to[i] = from[i];
}

void store_integer(char *to, long value, int size)
{
    int i;

    for (i = 0; i < size; i++)
        to[i] = value >> (8 * i);
}

unsigned long load_integer(const char *from, int size)
{
    unsigned long value = 0;
    int i;

    for (i = size - 1; i >= 0; i--)
        value = (value << 8) | (unsigned char)from[i];
    return value;
}

long text_length(const char *text)
{
    const char *end = text;

    while (*end)
        end++;
    return end - text;
}

long offset_of(int character, const char *text)
{
    long offset = 0;

    while (text[offset] && text[offset] != character)
        offset++;
    return offset;
}

int contains(const char *text, int character)
{
    for (; *text; text++)
        if (*text == character)
            return 1;
    return 0;
}

int starts_with(const char *text, const char *prefix)
{
    for (; *prefix; prefix++, text++)
        if (*text != *prefix)
            return 0;
    return 1;
}

int same_text(const char *a, const char *b)
{
    for (; *a == *b; a++, b++)
        if (!*a)
            return 1;
    return 0;
}

int is_one_of(const char *text, const char *const *list)
{
    for (; *list; list++)
        if (same_text(text, *list))
            return 1;
    return 0;
}

/* Such a byte is 10xxxxxx. */
int continues_character(int byte)
{
    return (byte & 0xc0) == 0x80;
}

int take_one(const char **cursor, const char *characters)
{
    if (!contains(characters, **cursor))
        return 0;

    ++*cursor;
    return 1;
}

unsigned digit_value(int character)
{
    if (character >= '0' && character <= '9')
        return character - '0';
    if (character >= 'a' && character <= 'f')
        return character - 'a' + 10;
    if (character >= 'A' && character <= 'F')
        return character - 'A' + 10;
    return NOT_A_DIGIT;
}

unsigned long read_digits(const char **cursor, unsigned base, int most)
{
    unsigned long value = 0;

    for (; most > 0; most--) {
        unsigned digit = digit_value(**cursor);
        if (digit >= base || value > (~0UL - digit) / base)
            break;

        value = value * base + digit;
        ++*cursor;
    }
    return value;
}
