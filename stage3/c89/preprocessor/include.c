/* Finding and opening source files.   (C89 3.8.2) */
#include "internal.h"

static Table guards; /* by path: the name of the macro that makes that file empty */

void note_guard(Name *macro_name)
{
    table_set(&guards, intern(lexer->source->path)->number, macro_name);
}

static int is_guarded(const char *path)
{
    const Name *macro_name = table_get(&guards, intern(path)->number);

    return macro_name && find_macro(macro_name);
}

/* Starts reading a file of the library. Returns 0 if it has none with this path. */
static int try_library_file(const char *path, Position included_at)
{
    const char *text = library_text(intern(path));

    if (text)
        begin_source(path, text, text_length(text), included_at);
    return text != 0;
}

void begin_main_file(const char *path)
{
    if (try_library_file(path, 0))
        return;

    Buffer *contents = read_file(path, 0);
    begin_source(path, terminated(contents), contents->length, 0);
}

/* Starts reading an included file. Returns 0 if it is not there. */
static int try_file(const char *path, Position included_at)
{
    if (is_guarded(path))
        return 1;
    if (starts_with(path, LIBRARY_DIRECTORY))
        return try_library_file(path, included_at);

    Buffer *contents = read_file_if_present(path, included_at);
    if (contents)
        begin_source(path, terminated(contents), contents->length, included_at);
    return contents != 0;
}

static int try_include_directories(const char *name, Position position)
{
    int i;

    for (i = 0; i < ITEM_COUNT(char *, options.include_directories); i++) {
        const char *directory = ITEMS(char *, options.include_directories)[i];
        if (try_file(format("%s/%s", directory, name), position))
            return 1;
    }
    return 0;
}

/* Looks beside the includer (for a quoted name), in the -I directories, then in the library. The
 * library's own files see only the library. */
static int search_for(const char *name, int is_quoted, Position position)
{
    const char *includer = lexer->source->path;

    if (name[0] == '/')
        return try_file(name, position);
    if (is_quoted && try_file(path_beside(includer, name), position))
        return 1;
    if (!starts_with(includer, LIBRARY_DIRECTORY) && try_include_directories(name, position))
        return 1;
    return try_file(format(LIBRARY_DIRECTORY "include/%s", name), position);
}

/* "<" h-char-sequence ">", which is not made of tokens   (C89 3.1.7) */
static const char *written_header_name(void)
{
    const char *bracket = lexer->cursor - latest.spelling->length; /* `latest` may be "<<" */
    const char *start = bracket + 1;
    const char *end = start;

    while (*end && *end != '\n' && *end != '>')
        end++;
    require(*end == '>', latest.position, "the header name has no closing '>'");

    lexer->cursor = end + 1;
    return substring(start, end - start);
}

/* The name that starts with the token in `latest`: a string, or "<" tokens ">" from a macro. */
static const char *header_name(void)
{
    if (latest.kind == TOKEN_STRING && !is_wide(&latest))
        return substring(latest.spelling->text + 1, latest.spelling->length - 2);
    require(latest.kind == '<', latest.position, "#include needs \"file\" or <file>");

    Buffer *name = new_buffer();
    while (next_expanded() != '>') {
        require(latest.kind != TOKEN_END, latest.position, "the header name has no closing '>'");
        if (name->length && (latest.flags & AFTER_SPACE))
            append_byte(name, ' ');
        append_name(name, latest.spelling);
    }
    return terminated(name);
}

/* "#include" header-name */
void include_directive(void)
{
    int is_written_out = next_character() == '<';
    int is_quoted = next_expanded() == TOKEN_STRING;
    Position position = latest.position;
    const char *name = is_written_out ? written_header_name() : header_name();
    end_directive(next_expanded());

    check_limit(lexer->depth + 1, LIMIT_INCLUDE_DEPTH, "nested includes", position);
    if (!search_for(name, is_quoted, position))
        fail(position, "cannot find the file '%s'", name);
}
