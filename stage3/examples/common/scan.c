/*
 * Reads assembly text: lines, names, labels, numbers and strings. An assembler reads its text
 * twice. The first pass places the labels, and the final one uses them.
 */
#include <ctype.h>
#include <float.h>
#include <limits.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "common.h"

enum { SYMBOL_CHAINS = 65521, MAX_NAME_LENGTH = 255 };

int final_pass;

static const char *first_line, *next; /* in the text, where every line ends in '\n' */
static long line_number;
static const Symbol *scope; /* the last label that does not start with a dot */
static Symbol *symbols[SYMBOL_CHAINS];

void text_error(const char *format, ...)
{
    va_list arguments;

    fprintf(stderr, "%s:%ld: ", input_path, line_number);
    va_start(arguments, format);
    vfprintf(stderr, format, arguments);
    va_end(arguments);
    fputc('\n', stderr);
    exit(EXIT_FAILURE);
}

/* Turns CRLF and CR into LF, and ends the last line. */
static void normalize_line_ends(Buffer *text)
{
    size_t from, to = 0;

    for (from = 0; from < text->size; from++) {
        if (text->bytes[from] != '\r')
            text->bytes[to++] = text->bytes[from];
        else if (text->bytes[from + 1] != '\n')
            text->bytes[to++] = '\n';
    }

    text->size = to;
    if (to == 0 || text->bytes[to - 1] != '\n')
        append_byte(text, '\n');
    text->bytes[text->size] = '\0';
}

void start_text(Buffer *text)
{
    static const char byte_order_mark[] = "\357\273\277";

    if (memchr(text->bytes, '\0', text->size))
        fail("%s:1: NUL bytes: this is UTF-16 or binary; save it as UTF-8", input_path);

    normalize_line_ends(text);
    first_line = (const char *)text->bytes;
    if (!strncmp(first_line, byte_order_mark, strlen(byte_order_mark)))
        first_line += strlen(byte_order_mark);
    next = first_line;
}

void start_final_pass(void)
{
    final_pass = 1;
    next = first_line;
    line_number = 0;
    scope = NULL;
}

int peek(void)
{
    next += strspn(next, " \t\f\v");
    if (*next == ';')
        next = strchr(next, '\n');
    return (Byte)*next;
}

int accept(int character)
{
    if (peek() != character)
        return 0;
    next++;
    return 1;
}

static void expected(const char *what)
{
    int found = peek();

    if (found == '\n')
        text_error("expected %s before the end of the line", what);
    else if (isprint(found))
        text_error("expected %s, found '%c'", what, found);
    else
        text_error("expected %s, found the byte 0x%02x", what, (unsigned)found);
}

void expect(int character)
{
    char what[] = "'?'";

    what[1] = (char)character;
    if (!accept(character))
        expected(what);
}

int next_line(void)
{
    if (line_number > 0 && !accept('\n'))
        expected("the end of the line");
    if (*next == '\0')
        return 0;
    line_number++;
    return 1;
}

/* name: ["."] (letter | "_") {letter | digit | "_"}. Returns 0 if none is next. */
static size_t name_length(void)
{
    size_t length = peek() == '.' ? 1 : 0;

    if (isdigit((Byte)next[length]))
        return 0;
    while (isalnum((Byte)next[length]) || next[length] == '_')
        length++;
    return length == 1 && *next == '.' ? 0 : length;
}

int at_name(void)
{
    return name_length() > 0;
}

static size_t hash(const char *name, size_t length, size_t seed)
{
    while (length--)
        seed = seed * 31 + (Byte)*name++;
    return seed;
}

static Symbol *intern(const char *name, size_t length)
{
    const Symbol *owner = *name == '.' ? scope : NULL;
    size_t seed = owner ? hash(owner->name, strlen(owner->name), 0) : 0;
    Symbol **chain = &symbols[hash(name, length, seed) % SYMBOL_CHAINS];
    Symbol *symbol;

    for (symbol = *chain; symbol; symbol = symbol->next)
        if (symbol->scope == owner && !strncmp(symbol->name, name, length) && !symbol->name[length])
            return symbol;

    symbol = allocate(sizeof *symbol);
    symbol->name = memcpy(allocate(length + 1), name, length);
    symbol->scope = owner;
    symbol->section = NULL;
    symbol->next = *chain;
    *chain = symbol;
    return symbol;
}

Symbol *read_name(void)
{
    size_t length = name_length();

    if (length == 0)
        expected("a name");
    if (length > MAX_NAME_LENGTH)
        text_error("a name has more than %d characters", MAX_NAME_LENGTH);

    next += length;
    return intern(next - length, length);
}

static int at_label(void)
{
    size_t length = name_length();

    return length > 0 && next[length + strspn(next + length, " \t")] == ':';
}

/* labels: {name ":"}. They stand for the present end of the section. */
void read_labels(const Buffer *section)
{
    while (at_label()) {
        Symbol *label = read_name();

        expect(':');
        if (!section)
            text_error("a label must follow .const or .code");
        else if (!final_pass && label->section)
            text_error("'%s' is already defined", label->name);
        else
            label->offset = section->size;
        label->section = section;
        if (label->name[0] != '.')
            scope = label;
    }
}

/* Returns 16 for what is no digit in any base. */
static unsigned digit_value(int character)
{
    static const char digits[] = "0123456789abcdef";
    const char *digit = strchr(digits, tolower((Byte)character));

    return digit ? (unsigned)(digit - digits) : 16;
}

/* One byte between quotes: itself, or \n \r \t \\ \" \' or \x and two hex digits. */
static int read_character(void)
{
    static const char letters[] = "nrt\\\"'", meanings[] = "\n\r\t\\\"'";
    const char *letter;

    if (*next == '\n')
        text_error("missing closing quote");
    if (*next != '\\')
        return (Byte)*next++;

    next++;
    if (next[0] == 'x' && digit_value(next[1]) < 16 && digit_value(next[2]) < 16) {
        unsigned value = digit_value(next[1]) * 16 + digit_value(next[2]);

        next += 3;
        return (int)value;
    }

    letter = strchr(letters, *next++);
    if (!letter)
        text_error("unknown escape sequence");
    return meanings[letter - letters];
}

void read_string(Buffer *into)
{
    expect('"');
    while (*next != '"')
        append_byte(into, read_character());
    next++;
}

/* magnitude: decimal | "0x" hexadecimal | "'" character "'" */
static Word read_magnitude(void)
{
    Word value = 0;
    unsigned base = 10, digit;

    if (accept('\'')) {
        value = (Word)read_character();
        if (*next++ != '\'')
            text_error("a character constant holds one byte");
        return value;
    }

    if (!isdigit(peek()))
        expected("a number");
    if (next[0] == '0' && tolower((Byte)next[1]) == 'x' && digit_value(next[2]) < 16) {
        base = 16;
        next += 2;
    }

    for (; (digit = digit_value(*next)) < base; next++) {
        if (value > (ULONG_MAX - digit) / base)
            text_error("the number does not fit in 64 bits");
        value = value * base + digit;
    }
    return value;
}

static Word largest_in(size_t size)
{
    return size < sizeof(Word) ? ((Word)1 << (8 * size)) - 1 : ULONG_MAX;
}

Word read_unsigned(size_t size)
{
    Word value = read_magnitude();

    if (value > largest_in(size))
        text_error("%lu does not fit in %d bits", value, (int)size * 8);
    return value;
}

Word read_integer(size_t size)
{
    Word magnitude;

    if (!accept('-'))
        return read_unsigned(size);

    magnitude = read_magnitude();
    if (magnitude > largest_in(size) / 2 + 1)
        text_error("-%lu does not fit in %d bits", magnitude, (int)size * 8);
    return -magnitude;
}

int at_real(void)
{
    size_t sign = peek() == '-' ? 1 : 0;
    size_t digits = strspn(next + sign, "0123456789");

    return digits > 0 && strchr(".eE", next[sign + digits]);
}

double read_real(void)
{
    size_t sign = peek() == '-' ? 1 : 0;
    char *end;
    double real = strtod(next, &end);

    /* Later libraries also take "inf" and hexadecimal, which C89's does not. */
    if (!isdigit((Byte)next[sign]) || tolower((Byte)next[sign + 1]) == 'x')
        expected("a decimal number");
    if (real > DBL_MAX || real < -DBL_MAX)
        text_error("the number is too large for a 64-bit float");

    next = end;
    return real;
}
