/* Source text: the first two phases of translation.   (C89 2.1.1.2) */
#include "base.h"

/* The character that the text's first three stand for, or 0.   (C89 2.2.1.1) */
static int trigraph_at(const char *text)
{
    if (text[0] != '?' || text[1] != '?')
        return 0;

    switch (text[2]) {
    case '=':
        return '#';
    case '(':
        return '[';
    case '/':
        return '\\';
    case ')':
        return ']';
    case '\'':
        return '^';
    case '<':
        return '{';
    case '!':
        return '|';
    case '>':
        return '}';
    case '-':
        return '~';
    default:
        return 0;
    }
}

/* The length of the line ending here, of any system's kind, or 0. */
static int line_ending_at(const char *text)
{
    if (text[0] == '\r' && text[1] == '\n')
        return 2;
    return text[0] == '\r' || text[0] == '\n';
}

/* Copies bytes as far as the first that may need more than copying. Returns how many. */
static long copy_ordinary(char *to, const char *from)
{
    long count = 0;
    int byte = from[0];

    while (byte > '\r' && byte != '?' && byte != '\\') {
        to[count] = byte;
        count++;
        byte = from[count];
    }
    return count;
}

/* Copies text into the source, with trigraphs replaced and continued lines joined. */
static void clean_text(const Source *source, const char *from, const char *end)
{
    char *to = source->text;

    for (;;) {
        long count = copy_ordinary(to, from);
        to += count;
        from += count;
        if (!*from)
            break;

        int ending = line_ending_at(from);
        if (ending) {
            *to++ = '\n';
            from += ending;
            add_line(source->start + (to - source->text));
            continue;
        }

        int trigraph = trigraph_at(from);
        int character = trigraph ? trigraph : *from;
        from += trigraph ? 3 : 1;

        if (character == '\\' && line_ending_at(from)) {
            from += line_ending_at(from);
            add_line(source->start + (to - source->text));
        } else {
            *to++ = character;
        }
    }

    Position stop = source->start + (to - source->text);
    require(from == end, stop, "a zero byte: this is not a text file");
}

const char *after_byte_order_mark(const char *text)
{
    return starts_with(text, "\357\273\277") ? text + 3 : text;
}

static int has_one_zero(const char *pair)
{
    return (pair[0] == '\0') != (pair[1] == '\0');
}

/* UTF-16 is known by its byte-order mark, or by a zero in each of its first two characters. */
static int is_utf16(const char *bytes, long length)
{
    if (starts_with(bytes, "\377\376") || starts_with(bytes, "\376\377"))
        return 1;
    return length >= 4 && has_one_zero(bytes) && has_one_zero(bytes + 2);
}

const Source *new_source(const char *path, const char *bytes, long length, Position included_at)
{
    const Source *source = add_source(path, length, included_at);

    require(!is_utf16(bytes, length), source->start, "the file is in UTF-16: save it as UTF-8");
    clean_text(source, after_byte_order_mark(bytes), bytes + length);
    return source;
}
