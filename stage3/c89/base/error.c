/* Diagnostics. The first error ends the run. */

enum { EXCERPT_REACH = 160 }; /* how much of a long line is shown on each side of the caret */
enum { MEGABYTE = 1 << 20 };

static int extensions_refused; /* -pedantic-errors */
static int nesting;
static Buffer report;

/* Names the files that led to this position, outermost first. */
static void report_includes(Position position)
{
    Position included_at = source_at(position)->included_at;
    if (included_at) {
        const Place *place = place_of(included_at);
        report_includes(included_at);
        append_text(&report, format("In file included from %s:%d:\n", place->file, place->line));
    }
}

/* Shows the line, and under it a caret that neither tabs nor UTF-8 displace. */
static void report_line(Position position)
{
    const Place *place = place_of(position);
    const char *at = place->text + place->column - 1;
    int before = place->column > EXCERPT_REACH ? EXCERPT_REACH : place->column - 1;
    int after = 0;
    while (after < EXCERPT_REACH && at[after] && at[after] != '\n' &&
           line_index(position + after) == line_index(position)) /* lines may have been joined */
        after++;
    append_bytes(&report, at - before, before + after);
    append_text(&report, "\n");
    for (; before > 0; before--)
        if ((at[-before] & 0xc0) != 0x80) /* such a byte only continues a character */
            append_text(&report, at[-before] == '\t' ? "\t" : " ");
    append_text(&report, "^\n");
}

static void report_error(Position position, const char *pattern, va_list arguments)
{
    const char *where = "c89";
    if (position) {
        const Place *place = place_of(position);
        report_includes(position);
        where = format("%s:%d:%d", place->file, place->line, place->column);
    }
    append_text(&report, format("%s: error: ", where));
    append_formatted(&report, pattern, arguments);
    append_text(&report, "\n");
    if (position)
        report_line(position);
    write_all(STANDARD_ERROR, report.bytes, report.length);
    quit(1);
}

static void fail(Position position, const char *pattern, ...)
{
    va_list arguments;
    va_start(arguments, pattern);
    report_error(position, pattern, arguments);
    va_end(arguments);
}

/* States a constraint, and the message for a program that breaks it. */
static void require(int holds, Position position, const char *pattern, ...)
{
    va_list arguments;
    va_start(arguments, pattern);
    if (!holds)
        report_error(position, pattern, arguments);
    va_end(arguments);
}

/* Marks the use of something beyond C89, which -pedantic-errors allows only to the library. */
static void extension(Position position, const char *what)
{
    if (extensions_refused && !starts_with(source_at(position)->path, LIBRARY_DIRECTORY))
        fail(position, "%s is not part of C89", what);
}

static void check_limit(long amount, int limit, const char *what, Position position)
{
    if (amount > limit)
        fail(position, "over the limit of %d %s", limit, what);
}

static void check_bytes(long bytes, int limit, const char *what, Position position)
{
    if (bytes > limit)
        fail(position, "over the limit of %d MB %s", limit / MEGABYTE, what);
}

/* Every recursion that the input drives passes through these, so that the stack cannot overflow. */
#define nest(position) check_limit(++nesting, LIMIT_NESTING, "levels of nesting", position)
#define unnest() nesting--
