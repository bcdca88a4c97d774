/* The values of character constants and strings.   (C89 3.1.3.4, 3.1.4) */
#include "preprocessor.h"

int is_wide(const Token *token)
{
    return token->spelling->text[0] == 'L';
}

/* What a backslash and this character stand for, or 0. */
static int simple_escape(int letter)
{
    switch (letter) {
    case 'a':
        return '\a';
    case 'b':
        return '\b';
    case 'f':
        return '\f';
    case 'n':
        return '\n';
    case 'r':
        return '\r';
    case 't':
        return '\t';
    case 'v':
        return '\v';
    case '\'':
    case '"':
    case '?':
    case '\\':
        return letter;
    default:
        return 0;
    }
}

/* escape-sequence, after its backslash */
static long escape_sequence(const Token *token, const char **cursor)
{
    unsigned long largest = is_wide(token) ? 0xffffffffU : 0xff;
    unsigned long value;

    if (digit_value(**cursor) < 8) {
        value = read_digits(cursor, 8, 3);
    } else if (take_one(cursor, "x")) {
        require(digit_value(**cursor) != NOT_A_DIGIT, token->position,
                "'\\x' needs a hexadecimal digit");
        value = read_digits(cursor, 16, ALL_DIGITS);
    } else {
        value = simple_escape(**cursor);
        require(value != 0, token->position, "'\\%c' is not an escape sequence", **cursor);
        ++*cursor;
    }

    require(value <= largest, token->position, "the escape sequence is out of range");
    return value;
}

/* How many bytes follow this one in a character of UTF-8, or 0 if it starts no such sequence. */
static int bytes_that_follow(int first)
{
    if (first >= 0xc2 && first <= 0xdf)
        return 1;
    if (first >= 0xe0 && first <= 0xef)
        return 2;
    if (first >= 0xf0 && first <= 0xf4)
        return 3;
    return 0;
}

/* The code point of a UTF-8 sequence whose first byte has been read; else that byte, as Latin-1. */
static long decode_character(int first, const char **cursor)
{
    const char *rest = *cursor;
    int count = bytes_that_follow(first);
    int i;
    if (!count)
        return first;

    long code = first & (0x3f >> count);
    for (i = 0; i < count; i++) {
        if (!continues_character(rest[i]))
            return first;
        code = (code << 6) | (rest[i] & 0x3f);
    }

    *cursor += count;
    return code;
}

static long quoted_character(const Token *token, const char **cursor)
{
    int first = (unsigned char)**cursor;

    ++*cursor;
    if (first == '\\')
        return escape_sequence(token, cursor);
    return is_wide(token) ? decode_character(first, cursor) : first;
}

static const char *after_opening_quote(const Token *token)
{
    return token->spelling->text + (is_wide(token) ? 2 : 1);
}

/* Several narrow characters are packed, the last one lowest. Of wide ones the last counts. */
int character_value(const Token *token)
{
    const char *cursor = after_opening_quote(token);
    unsigned value = 0;
    int count;

    for (count = 0; *cursor != '\''; count++) {
        unsigned character = quoted_character(token, &cursor);
        value = is_wide(token) ? character : (value << 8) | character;
    }
    require(count > 0, token->position, "the character constant is empty");

    if (count == 1 && !is_wide(token) && !CHAR_IS_UNSIGNED)
        return (signed char)value;
    return value;
}

void append_string_value(Buffer *buffer, const Token *token)
{
    const char *cursor = after_opening_quote(token);
    int wide = is_wide(token);

    while (*cursor != '"') {
        if (wide)
            append_integer(buffer, quoted_character(token, &cursor), WCHAR_SIZE);
        else if (*cursor == '\\')
            append_byte(buffer, quoted_character(token, &cursor));
        else
            append_byte(buffer, *cursor++);
    }
}
