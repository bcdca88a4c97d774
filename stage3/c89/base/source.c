/* Source text: the first two phases of translation (C89 2.1.1.2), and the way from a Position back
 * to a file, line and column. */
#include "base.h"

typedef struct Numbering {
    const char *file;
    int first_line; /* the number that the source's first line would have */
} Numbering;

static Buffer sources;       /* of Source pointers */
static Buffer source_starts; /* of their Positions */
static Position next_free_position = 1;

static void append_position(Buffer *positions, Position position)
{
    *(Position *)extend(positions, sizeof(Position)) = position;
}

static void add_numbering(Source *source, Position start, const char *file, int first_line)
{
    Numbering *numbering = (Numbering *)extend(&source->numberings, sizeof(Numbering));

    numbering->file = file;
    numbering->first_line = first_line;
    append_position(&source->numbering_starts, start);
}

/* The character that two question marks and this one stand for, or 0.   (C89 2.2.1.1) */
static int trigraph(int third)
{
    const char *pair;

    for (pair = "=#([/\\)]'^<{!|>}-~"; *pair; pair += 2)
        if (pair[0] == third)
            return pair[1];
    return 0;
}

/* The length of the line ending here, of any system's kind, or 0. */
static int line_ending(const char *at)
{
    if (at[0] == '\r')
        return at[1] == '\n' ? 2 : 1;
    return at[0] == '\n';
}

/* Copies text into the source, noting where its lines start. */
static void clean_text(Source *source, const char *from, const char *end)
{
    char *to = source->text;
    int c;

    while ((c = *from) != '\0') {
        if (c > '\r' && c != '?' && c != '\\') { /* a short cut for nearly every byte */
            *to++ = (char)c;
            from++;
            continue;
        }
        if (c == '?' && from[1] == '?' && trigraph(from[2])) {
            from += 2;
            c = trigraph(*from);
        }
        if (line_ending(from)) {
            *to++ = '\n';
        } else if (c == '\\' && line_ending(from + 1)) {
            from++;
        } else {
            *to++ = (char)c;
            from++;
            continue;
        }
        from += line_ending(from);
        append_position(&source->line_starts, source->start + (int)(to - source->text));
    }
    if (from != end)
        fail(source->start + (int)(to - source->text), "a zero byte: this is not a text file");
}

const char *after_byte_order_mark(const char *text)
{
    return starts_with(text, "\357\273\277") ? text + 3 : text;
}

/* By its byte-order mark, or by a zero in each of its first two characters. */
static int is_utf16(const char *bytes, long length)
{
    if (starts_with(bytes, "\377\376") || starts_with(bytes, "\376\377"))
        return 1;
    return length >= 4 && !bytes[0] != !bytes[1] && !bytes[2] != !bytes[3];
}

/* The bytes must have a zero after them. */
Source *new_source(const char *path, const char *bytes, long length, Position included_at)
{
    Source *source = allocate(sizeof(Source));

    check_bytes(next_free_position + length, LIMIT_SOURCE_BYTES, "of source", included_at);
    check_limit(sources.length / sizeof(Source *) + 1, LIMIT_SOURCES, "files read", included_at);
    source->path = path;
    source->text = allocate(length + 1);
    source->start = next_free_position;
    source->included_at = included_at;
    next_free_position += (int)length + 1;
    append_pointer(&sources, source);
    append_position(&source_starts, source->start);
    append_position(&source->line_starts, source->start);
    add_numbering(source, source->start, path, 1);

    if (is_utf16(bytes, length))
        fail(source->start, "the file is in UTF-16: save it as UTF-8");
    clean_text(source, after_byte_order_mark(bytes), bytes + length);
    return source;
}

/* The index of the last of some ascending positions that is not after this one. */
static int last_not_after(const Buffer *positions, Position position)
{
    int low = 0;
    int high = (int)(positions->length / sizeof(Position));

    while (high - low > 1) {
        int middle = low + (high - low) / 2;

        if (((Position *)positions->bytes)[middle] <= position)
            low = middle;
        else
            high = middle;
    }
    return low;
}

static Source *source_at(Position position)
{
    return nth_pointer(&sources, last_not_after(&source_starts, position));
}

/* Gives a new number and file name to the line after the one that ends here. */
void renumber_after(Position end, int line, const char *file)
{
    Source *source = source_at(end);

    add_numbering(source, end + 1, file, line - 1 - last_not_after(&source->line_starts, end));
}

void find_place(Position position, Place *place)
{
    Source *source = source_at(position);
    const Numbering *numbering =
        (Numbering *)source->numberings.bytes + last_not_after(&source->numbering_starts, position);
    int index = last_not_after(&source->line_starts, position);
    Position *start = (Position *)source->line_starts.bytes + index;
    int is_last = (index + 1L) * (long)sizeof(Position) == source->line_starts.length;

    place->source = source;
    place->file = numbering->file;
    place->line = numbering->first_line + index;
    place->column = position - start[0] + 1;
    place->text = source->text + (start[0] - source->start);
    place->length = (is_last ? next_free_position : start[1]) - start[0];
}
