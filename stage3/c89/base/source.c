/* Source text: the first two phases of translation (C89 2.1.1.2), and the way from a Position back
 * to a file, line and column. */
#include "base.h"

/* The effect of a #line directive. */
struct Renumbering {
    int from; /* the first physical line that it covers, from 0 */
    int line;
    const char *file;
    Renumbering *earlier;
};

static Buffer sources;       /* of Source pointers */
static Buffer source_starts; /* of their Positions */
static Position next_free_position = 1;

static void append_position(Buffer *positions, Position position)
{
    *(Position *)extend(positions, sizeof(Position)) = position;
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

/* Copies a string into the source, noting where its lines start. Returns the end of the copy. */
static char *clean_text(Source *source, const char *from)
{
    char *to = source->text;
    int c;

    while ((c = *from) != '\0') {
        if (c > '\r' && c != '?' && c != '\\') {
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
    return to;
}

const char *after_byte_order_mark(const char *text)
{
    return starts_with(text, "\357\273\277") ? text + 3 : text;
}

static int is_utf16(const char *bytes, long length)
{
    if (starts_with(bytes, "\377\376") || starts_with(bytes, "\376\377"))
        return 1;
    return length >= 4 && !bytes[0] != !bytes[1] && !bytes[2] != !bytes[3];
}

/* A zero follows the bytes. */
Source *new_source(const char *path, const char *bytes, long length, Position included_at)
{
    Source *source = allocate(sizeof(Source));
    char *end;

    if (next_free_position + length > LIMIT_SOURCE_BYTES)
        fail(included_at, "%s: over the limit of %d MB of source", path, LIMIT_SOURCE_BYTES >> 20);
    if (sources.length == LIMIT_SOURCES * sizeof(Source *))
        fail(included_at, "over the limit of %d files read", LIMIT_SOURCES);
    source->path = path;
    source->text = allocate(length + 1);
    source->start = next_free_position;
    source->included_at = included_at;
    next_free_position += (int)length + 1;
    *(Source **)extend(&sources, sizeof(Source *)) = source;
    append_position(&source_starts, source->start);
    append_position(&source->line_starts, source->start);

    if (is_utf16(bytes, length))
        fail(source->start, "the file is in UTF-16: save it as UTF-8");
    end = clean_text(source, after_byte_order_mark(bytes));
    if (text_length(bytes) < length)
        fail(source->start + (int)(end - source->text), "a zero byte: this is not a text file");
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
    return ((Source **)sources.bytes)[last_not_after(&source_starts, position)];
}

/* Gives the line after this position a new number and file name. */
void renumber_after(Position position, int line, const char *file)
{
    Source *source = source_at(position);
    Renumbering *renumbering = allocate(sizeof(Renumbering));

    renumbering->from = last_not_after(&source->line_starts, position) + 1;
    renumbering->line = line;
    renumbering->file = file;
    renumbering->earlier = source->renumberings;
    source->renumberings = renumbering;
}

void find_place(Position position, Place *place)
{
    Source *source = source_at(position);
    Renumbering *renumbering = source->renumberings;
    int index = last_not_after(&source->line_starts, position);
    Position *start = (Position *)source->line_starts.bytes + index;
    int is_last = (index + 1L) * (long)sizeof(Position) == source->line_starts.length;

    while (renumbering && renumbering->from > index)
        renumbering = renumbering->earlier;
    place->source = source;
    place->file = renumbering ? renumbering->file : source->path;
    place->line = renumbering ? renumbering->line + index - renumbering->from : index + 1;
    place->column = position - start[0] + 1;
    place->text = source->text + (start[0] - source->start);
    place->length = (is_last ? next_free_position : start[1]) - start[0];
}
