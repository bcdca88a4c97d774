/* Diagnostics. The first error ends the run. */
#include "base.h"

/* How much of a long line is shown on each side of the caret. */
enum { EXCERPT_REACH = 160 };
enum { MEGABYTE = 1 << 20 };

int extensions_refused;
static int nesting;
static Buffer report;

/* Names the files that led to this one, outermost first. */
static void report_includes(const Source *source)
{
    Place place;

    if (!source->included_at)
        return;
    find_place(source->included_at, &place);
    report_includes(place.source);
    append_text(&report, format("In file included from %s:%d:\n", place.file, place.line));
}

/* In UTF-8. */
static int continues_character(int byte)
{
    return (byte & 0xc0) == 0x80;
}

/* Shows the line, and under it a caret that tabs and UTF-8 do not displace. */
static void report_line(const Place *place)
{
    const char *text = place->text;
    int caret = place->column - 1;
    int first = caret > EXCERPT_REACH ? caret - EXCERPT_REACH : 0;
    int end = caret;
    int i;

    while (end < place->length && end < caret + EXCERPT_REACH && text[end] && text[end] != '\n')
        end++;
    append_bytes(&report, text + first, end - first);
    append_text(&report, "\n");
    for (i = first; i < caret; i++)
        if (!continues_character(text[i]))
            append_text(&report, text[i] == '\t' ? "\t" : " ");
    append_text(&report, "^\n");
}

void fail(Position position, const char *pattern, ...)
{
    Place place;
    va_list arguments;

    if (position) {
        find_place(position, &place);
        report_includes(place.source);
        append_text(&report, format("%s:%d:%d: error: ", place.file, place.line, place.column));
    } else {
        append_text(&report, "c89: error: ");
    }
    va_start(arguments, pattern);
    append_formatted(&report, pattern, arguments);
    va_end(arguments);
    append_text(&report, "\n");
    if (position)
        report_line(&place);
    write_all(STANDARD_ERROR, &report);
    quit(1);
}

/* Marks the use of something beyond C89, which -pedantic-errors allows only to the library. */
void extension(Position position, const char *what)
{
    Place place;

    if (!extensions_refused)
        return;
    find_place(position, &place);
    if (!starts_with(place.source->path, LIBRARY_DIRECTORY))
        fail(position, "%s is not part of C89", what);
}

void check_limit(long amount, long limit, const char *what, Position position)
{
    if (amount > limit)
        fail(position, "over the limit of %d %s", (int)limit, what);
}

void check_bytes(long bytes, long limit, const char *what, Position position)
{
    if (bytes > limit)
        fail(position, "over the limit of %d MB %s", (int)(limit / MEGABYTE), what);
}

/* Every recursion that the input drives passes through here, so that the stack cannot overflow. */
void nest(Position position)
{
    check_limit(++nesting, LIMIT_NESTING, "levels of nesting", position);
}

void unnest(void)
{
    nesting--;
}
