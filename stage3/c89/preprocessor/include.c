/* Finding and opening source files.   (C89 3.8.2) */
#include "token.h"

Buffer include_directories;
Buffer output_paths;
static Buffer file_contents;

/* Fills file_contents. Returns 0 if the file is not there, and need not be. */
static int load_file(const char *path, int may_be_absent, Position position)
{
    long error = read_file(path, &file_contents);
    const char *output;
    int i;

    if (may_be_absent && means_absent(error))
        return 0;
    if (error)
        fail(position, "cannot read %s: %s", path, error_text(error));
    for (i = 0; (output = nth_pointer(&output_paths, i)) != 0; i++)
        if (same_file(output, path))
            fail(position, "%s is both an input and an output", path);
    return 1;
}

/* Starts reading a file. Returns 0 if it is to be included but is not there. */
static int try_file(const char *path, Position included_at)
{
    Name *name = intern(path);
    const char *text = name->library_text;

    if (included_at && name->guard && name->guard->macro)
        return 1;
    if (text) {
        begin_source(new_source(name->text, text, text_length(text), included_at));
        return 1;
    }
    if (starts_with(path, LIBRARY_DIRECTORY) && included_at)
        return 0;
    if (!load_file(path, included_at != 0, included_at))
        return 0;
    text = terminated(&file_contents);
    begin_source(new_source(name->text, text, file_contents.length, included_at));
    return 1;
}

void begin_file(const char *path)
{
    try_file(path, 0);
}

static const char *beside_current_file(const char *name)
{
    const char *path = lexer->source->path;
    long length = text_length(path);

    while (length && path[length - 1] != '/')
        length--;
    return format("%s%s", intern_bytes(path, length)->text, name);
}

/* Looks beside the includer (for a quoted name), in the -I directories, then in the library. The
 * library's own files see only the library. */
static int search_for(const char *name, int is_quoted, Position position)
{
    int from_library = starts_with(lexer->source->path, LIBRARY_DIRECTORY);
    const char *directory;
    int i;

    if (name[0] == '/')
        return try_file(name, position);
    if (is_quoted && try_file(beside_current_file(name), position))
        return 1;
    for (i = 0; !from_library && (directory = nth_pointer(&include_directories, i)) != 0; i++)
        if (try_file(format("%s/%s", directory, name), position))
            return 1;
    return try_file(format(LIBRARY_DIRECTORY "include/%s", name), position);
}

/* The name between a "<" and a ">" that came from macros. */
static const char *joined_header_name(void)
{
    Buffer *name = allocate(sizeof(Buffer));
    Token token;

    for (next_expanded(&token); token.kind != '>'; next_expanded(&token)) {
        if (token.kind == TOKEN_END)
            fail(token.position, "the header name has no closing '>'");
        if (name->length && token.flags & AFTER_SPACE)
            append_text(name, " ");
        append_text(name, token.spelling->text);
    }
    return terminated(name);
}

void include_directive(void)
{
    const char *name;
    Token first;

    if (next_character() == '<') {
        name = lex_header_name(&first);
    } else {
        next_expanded(&first);
        if (first.kind == TOKEN_STRING && !is_wide(&first))
            name = intern_bytes(first.spelling->text + 1, first.spelling->length - 2)->text;
        else if (first.kind == '<')
            name = joined_header_name();
        else
            fail(first.position, "#include needs \"file\" or <file>");
    }
    expect_directive_end(next_expanded);
    check_limit(lexer->depth + 1, LIMIT_INCLUDE_DEPTH, "nested includes", first.position);
    if (!search_for(name, first.kind == TOKEN_STRING, first.position))
        fail(first.position, "cannot find the file '%s'", name);
}

/* Drops a byte-order mark and the CR of each CRLF: how a file was saved makes no difference. */
static const char *plain_text(char *text)
{
    const char *from = after_byte_order_mark(text);
    char *to = text;

    for (; *from; from++)
        if (from[0] != '\r' || from[1] != '\n')
            *to++ = *from;
    *to = '\0';
    return text;
}

/* __file_text "(" string-literal {string-literal} ")" stands for a string that holds a file's text.
 * It is how c89 comes to contain its library. */
void file_text(Token *token)
{
    Buffer *name = allocate(sizeof(Buffer));
    Token part;

    next_unexpanded(&part);
    if (part.kind == '(')
        for (next_unexpanded(&part); part.kind == TOKEN_STRING; next_unexpanded(&part))
            append_string_value(name, &part);
    if (part.kind != ')' || !name->length)
        fail(token->position, "__file_text needs a file's name, as a string in parentheses");
    load_file(beside_current_file(terminated(name)), 0, token->position);
    make_string(token, plain_text(terminated(&file_contents)));
}
