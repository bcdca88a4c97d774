/* Finding and opening source files.   (C89 3.8.2) */

static Buffer include_directories;

/* Starts reading a file. Returns 0 if it is to be included but is not there. */
static int try_file(const char *path, Position included_at)
{
    const Name *name = intern(path);
    if (included_at && name->guard && name->guard->macro)
        return 1;
    if (name->library_text) {
        begin_source(path, name->library_text, text_length(name->library_text), included_at);
        return 1;
    }
    if (included_at && starts_with(path, LIBRARY_DIRECTORY))
        return 0;
    Buffer *contents = read_file(path, included_at != 0, included_at);
    if (contents)
        begin_source(path, terminated(contents), contents->length, included_at);
    return contents != 0;
}

static const char *beside_current_file(const char *name)
{
    const char *path = lexer->source.path;
    long length = text_length(path);
    while (length && path[length - 1] != '/')
        length--;
    return format("%s%s", substring(path, length), name);
}

/* Looks beside the includer (for a quoted name), in the -I directories, then in the library. The
 * library's own files see only the library. */
static int search_for(const char *name, int is_quoted, Position position)
{
    int from_library = starts_with(lexer->source.path, LIBRARY_DIRECTORY);
    int i;
    if (name[0] == '/')
        return try_file(name, position);
    if (is_quoted && try_file(beside_current_file(name), position))
        return 1;
    for (i = 0; !from_library && i < ITEM_COUNT(char *, include_directories); i++)
        if (try_file(format("%s/%s", ITEMS(char *, include_directories)[i], name), position))
            return 1;
    return try_file(format(LIBRARY_DIRECTORY "include/%s", name), position);
}

/* "<" h-char-sequence ">", which is not made of tokens   (C89 3.1.7) */
static const char *written_header_name(void)
{
    const char *start = lexer->cursor - latest.spelling->length + 1; /* `latest` may be "<<" */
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
        append_text(name, name->length && latest.flags & AFTER_SPACE ? " " : "");
        append_name(name, latest.spelling);
    }
    return terminated(name);
}

static void include_directive(void)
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
