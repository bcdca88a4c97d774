/* The values of numbers, character constants and strings.   (C89 3.1.3, 3.1.4) */
#include "token.h"

enum { NOT_A_DIGIT = 16 };

static int lower_case(int c)
{
    return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c;
}

static unsigned digit_value(int c)
{
    if (is_digit(c))
        return c - '0';
    c = lower_case(c);
    return c >= 'a' && c <= 'f' ? c - 'a' + 10 : NOT_A_DIGIT;
}

static const char *skip_digits(const char *at)
{
    while (is_digit(*at))
        at++;
    return at;
}

int is_floating_literal(const Token *token)
{
    const char *at = skip_digits(token->spelling->text);

    return *at == '.' || lower_case(*at) == 'e';
}

/* Checks a floating constant, and returns its length without the suffix.   (C89 3.1.3.1) */
long floating_literal_length(const Token *token)
{
    const char *text = token->spelling->text;
    const char *at = skip_digits(text);

    if (*at == '.')
        at = skip_digits(at + 1);
    if (lower_case(*at) == 'e') {
        at += at[1] == '+' || at[1] == '-' ? 2 : 1;
        if (!is_digit(*at))
            fail(token->position, "the exponent of '%s' has no digits", text);
        at = skip_digits(at);
    }
    if (*at && (at[1] || (lower_case(*at) != 'f' && lower_case(*at) != 'l')))
        fail(token->position, "'%s' is not a valid number", text);
    return at - text;
}

/* integer-suffix: "u" and "l", in either order and either case   (C89 3.1.3.2) */
static void read_integer_suffix(const Token *token, const char *at, IntegerLiteral *literal)
{
    literal->has_u = literal->has_l = 0;
    for (; *at; at++) {
        if (lower_case(*at) == 'u' && !literal->has_u) {
            literal->has_u = 1;
        } else if (lower_case(*at) == 'l' && !literal->has_l) {
            literal->has_l = 1;
            if (at[1] == at[0]) {
                extension(token->position, "'long long'");
                at++;
            }
        } else {
            fail(token->position, "'%s' is not a valid number", token->spelling->text);
        }
    }
}

void read_integer_literal(const Token *token, IntegerLiteral *literal)
{
    const char *at = token->spelling->text;
    unsigned base = *at == '0' ? 8 : 10;
    unsigned long value = 0;
    unsigned digit;

    if (base == 8 && lower_case(at[1]) == 'x' && digit_value(at[2]) != NOT_A_DIGIT) {
        base = 16;
        at += 2;
    }
    for (; (digit = digit_value(*at)) < base; at++) {
        if (value > (~0UL - digit) / base)
            fail(token->position, "'%s' is too large for any type", token->spelling->text);
        value = value * base + digit;
    }
    if (is_digit(*at))
        fail(token->position, "'%c' is not an octal digit", *at);
    literal->value = value;
    literal->is_decimal = base == 10;
    read_integer_suffix(token, at, literal);
}

int is_wide(const Token *token)
{
    return token->spelling->text[0] == 'L';
}

/* Reads the digits of an octal or hexadecimal escape. */
static long numeric_escape(const Token *token, const char **cursor, unsigned base, int most_digits)
{
    long largest = is_wide(token) ? 0xffffffffL : 0xff;
    long value = 0;

    for (; most_digits-- && digit_value(**cursor) < base; ++*cursor) {
        value = value * base + digit_value(**cursor);
        if (value > largest)
            fail(token->position, "the escape sequence is out of range");
    }
    return value;
}

/* escape-sequence, after its backslash   (C89 3.1.3.4) */
static long escape_sequence(const Token *token, const char **cursor)
{
    const char *pair;
    int c = **cursor;

    if (digit_value(c) < 8)
        return numeric_escape(token, cursor, 8, 3);
    ++*cursor;
    if (c == 'x' && digit_value(**cursor) == NOT_A_DIGIT)
        fail(token->position, "'\\x' needs a hexadecimal digit");
    if (c == 'x')
        return numeric_escape(token, cursor, 16, token->spelling->length); /* all that follow */
    for (pair = "''\"\"??\\\\a\ab\bf\fn\nr\rt\tv\v"; *pair; pair += 2)
        if (pair[0] == c)
            return pair[1];
    fail(token->position, "'\\%c' is not an escape sequence", c);
}

/* The code point of a UTF-8 sequence whose first byte has been read; else that byte, as Latin-1. */
static long decode_character(int first, const char **cursor)
{
    int more = first >= 0xf0 ? 3 : first >= 0xe0 ? 2 : 1; /* bytes, each 10xxxxxx */
    long code = first & (0x3f >> more);
    int i;

    if (first < 0xc2 || first > 0xf4) /* no sequence starts so */
        return first;
    for (i = 0; i < more; i++) {
        if (((*cursor)[i] & 0xc0) != 0x80)
            return first;
        code = code << 6 | ((*cursor)[i] & 0x3f);
    }
    *cursor += more;
    return code;
}

static long quoted_character(const Token *token, const char **cursor)
{
    int c = (unsigned char)*(*cursor)++;

    if (c == '\\')
        return escape_sequence(token, cursor);
    return c >= 0x80 && is_wide(token) ? decode_character(c, cursor) : c;
}

/* Several narrow characters are packed, the last one lowest. Of wide ones the last counts. */
int character_value(const Token *token)
{
    const char *cursor = token->spelling->text + is_wide(token) + 1;
    unsigned value = 0;
    int count;

    for (count = 0; *cursor != '\''; count++)
        value = (is_wide(token) ? 0 : value << 8) | (unsigned)quoted_character(token, &cursor);
    if (!count)
        fail(token->position, "the character constant is empty");
    return count == 1 && !is_wide(token) ? (signed char)value : (int)value;
}

/* Appends the characters of a string, without a final zero. */
void append_string_value(Buffer *buffer, const Token *token)
{
    const char *cursor = token->spelling->text + is_wide(token) + 1;
    int size = is_wide(token) ? WIDE_CHARACTER_SIZE : 1;

    while (*cursor != '"')
        append_integer(buffer, quoted_character(token, &cursor), size);
}

/* Appends text as it must be written within a string literal. */
void append_escaped(Buffer *buffer, const char *text)
{
    for (; *text; text++) {
        if (*text == '"' || *text == '\\' || *text == '\n')
            append_text(buffer, "\\");
        append_integer(buffer, *text == '\n' ? 'n' : *text, 1);
    }
}

/* Turns a token into the string literal for this text. */
void make_string(Token *token, const char *text)
{
    static Buffer literal;

    literal.length = 0;
    append_text(&literal, "\"");
    append_escaped(&literal, text);
    append_text(&literal, "\"");
    scan_token(terminated(&literal), token);
}
