/* Diagnostics. The first error ends the run. */
#include "base.h"

enum { EXCERPT_REACH = 160 }; /* how much of a long line is shown on each side of the caret */
enum { MEGABYTE = 1 << 20 };

static int nesting;

/* Names the files that led to this position, outermost first. */
static void report_includes(Buffer *report, Position position)
{
    Position included_at = source_at(position)->included_at;
    if (!included_at)
        return;

    report_includes(report, included_at);
    const Place *place = place_of(included_at);
    append_text(report, format("In file included from %s:%d:\n", place->file, place->line));
}

/* Shows the line, and under it a caret that neither tabs nor UTF-8 displace. */
static void report_line(Buffer *report, Position position)
{
    const Place *place = place_of(position);
    const char *at = place->text + place->column - 1;
    const char *start = at - minimum(place->column - 1, EXCERPT_REACH);
    int after = 0;

    /* A continued line ends without a newline, so the positions are asked too. */
    while (after < EXCERPT_REACH && at[after] && at[after] != '\n' &&
           line_index(position + after) == line_index(position))
        after++;
    append_bytes(report, start, at + after - start);
    append_byte(report, '\n');

    for (; start < at; start++)
        if (!continues_character(*start))
            append_byte(report, *start == '\t' ? '\t' : ' ');
    append_text(report, "^\n");
}

static void report_error(Position position, const char *pattern, va_list arguments)
{
    Buffer *report = new_buffer();

    if (position) {
        const Place *place = place_of(position);
        report_includes(report, position);
        append_text(report, format("%s:%d:%d: error: ", place->file, place->line, place->column));
    } else {
        append_text(report, "c89: error: ");
    }

    append_formatted(report, pattern, arguments);
    append_byte(report, '\n');
    if (position)
        report_line(report, position);

    write_all(STANDARD_ERROR, report->bytes, report->length);
    quit(1);
}

void fail(Position position, const char *pattern, ...)
{
    va_list arguments;

    va_start(arguments, pattern);
    report_error(position, pattern, arguments);
    va_end(arguments);
}

void require(int holds, Position position, const char *pattern, ...)
{
    va_list arguments;

    if (holds)
        return;

    va_start(arguments, pattern);
    report_error(position, pattern, arguments);
    va_end(arguments);
}

void extension(Position position, const char *what)
{
    if (options.refuses_extensions && !starts_with(source_at(position)->path, LIBRARY_DIRECTORY))
        fail(position, "%s is not part of C89", what);
}

void check_limit(long amount, int limit, const char *what, Position position)
{
    if (amount > limit)
        fail(position, "over the limit of %d %s", limit, what);
}

void check_bytes(long bytes, int limit, const char *what, Position position)
{
    if (bytes > limit)
        fail(position, "over the limit of %d MB %s", limit / MEGABYTE, what);
}

void nest(Position position)
{
    nesting++;
    check_limit(nesting, LIMIT_NESTING, "levels of nesting", position);
}

void unnest(void)
{
    nesting--;
}
