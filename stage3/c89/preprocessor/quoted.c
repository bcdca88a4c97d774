/* The values of digits, character constants and strings.   (C89 3.1.3.4, 3.1.4) */

enum { WIDE_CHARACTER_SIZE = 4, ALL_DIGITS = LIMIT_SOURCE_BYTES };

#define is_wide(token) ((token)->spelling->text[0] == 'L')

/* 16 for what is no digit. */
static unsigned digit_value(int c)
{
    return offset_of(c >= 'A' && c <= 'F' ? c - 'A' + 'a' : c, "0123456789abcdef");
}

/* Passes the next character if it is one of these. */
static int take_one(const char **cursor, const char *characters)
{
    int is_there = contains(characters, **cursor);
    *cursor += is_there;
    return is_there;
}

/* Reads a number of at most so many digits. Stops before one that would make it overflow. */
static unsigned long read_digits(const char **cursor, unsigned base, int most)
{
    unsigned long value = 0;
    for (; most; most--) {
        unsigned digit = digit_value(**cursor);
        if (digit >= base || value > (~0UL - digit) / base)
            break;
        value = value * base + digit;
        ++*cursor;
    }
    return value;
}

/* escape-sequence, after its backslash */
static long escape_sequence(const Token *token, const char **cursor)
{
    unsigned long value;
    if (digit_value(**cursor) < 8) {
        value = read_digits(cursor, 8, 3);
    } else if (take_one(cursor, "x")) {
        require(digit_value(**cursor) < 16, token->position, "'\\x' needs a hexadecimal digit");
        value = read_digits(cursor, 16, ALL_DIGITS);
    } else {
        int letter = *(*cursor)++;
        value = translate(letter, "'\"?\\abfnrtv", "'\"?\\\a\b\f\n\r\t\v");
        require(value != 0, token->position, "'\\%c' is not an escape sequence", letter);
    }
    require(value <= (is_wide(token) ? 0xffffffffU : 0xff), token->position,
            "the escape sequence is out of range");
    return value;
}

/* The code point of a UTF-8 sequence whose first byte has been read; else that byte, as Latin-1. */
static long decode_character(int first, const char **cursor)
{
    int more = 1 + (first >= 0xe0) + (first >= 0xf0); /* bytes, each 10xxxxxx */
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
static int character_value(const Token *token)
{
    const char *cursor = token->spelling->text + is_wide(token) + 1;
    unsigned value = 0, count = 0;
    for (; *cursor != '\''; count++)
        value = (is_wide(token) ? 0 : value << 8) | quoted_character(token, &cursor);
    require(count, token->position, "the character constant is empty");
    return count == 1 && !is_wide(token) ? (signed char)value : (int)value;
}

/* Appends the characters of a string, without a final zero. Returns the buffer. */
static Buffer *append_string_value(Buffer *buffer, const Token *token)
{
    const char *cursor = token->spelling->text + is_wide(token) + 1;
    int size = is_wide(token) ? WIDE_CHARACTER_SIZE : 1;
    while (*cursor != '"')
        append_integer(buffer, quoted_character(token, &cursor), size);
    return buffer;
}

/* Appends text as it must be written within a string literal. */
static void append_escaped(Buffer *buffer, const char *text)
{
    for (; *text; text++) {
        if (*text == '"' || *text == '\\' || *text == '\n')
            append_text(buffer, "\\");
        append_integer(buffer, *text == '\n' ? 'n' : *text, 1);
    }
}
