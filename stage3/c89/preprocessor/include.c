/* Finding and opening source files.   (C89 3.8.2) */

static Buffer include_directories;

/* Starts reading a file. Returns 0 if it is to be included but is not there. */
static int try_file(const char *path, Position included_at)
{
    const Name *name = intern(path);
    const char *text = name->library_text;
    if (included_at && name->guard && name->guard->macro)
        return 1;
    if (text || (included_at && starts_with(path, LIBRARY_DIRECTORY))) {
        if (text)
            begin_source(new_source(path, text, text_length(text), included_at));
        return text != 0;
    }
    Buffer *contents = read_file(path, included_at != 0, included_at);
    if (contents)
        begin_source(new_source(path, terminated(contents), contents->length, included_at));
    return contents != 0;
}

static const char *beside_current_file(const char *name)
{
    const char *path = lexer->source.path;
    long length = text_length(path);
    while (length && path[length - 1] != '/')
        length--;
    return format("%s%s", intern_bytes(path, length)->text, name);
}

/* Looks beside the includer (for a quoted name), in the -I directories, then in the library. The
 * library's own files see only the library. */
static int search_for(const char *name, int is_quoted, Position position)
{
    int i, from_library = starts_with(lexer->source.path, LIBRARY_DIRECTORY);
    if (name[0] == '/')
        return try_file(name, position);
    if (is_quoted && try_file(beside_current_file(name), position))
        return 1;
    for (i = 0; !from_library && i < ITEM_COUNT(char *, include_directories); i++)
        if (try_file(format("%s/%s", ITEMS(char *, include_directories)[i], name), position))
            return 1;
    return try_file(format(LIBRARY_DIRECTORY "include/%s", name), position);
}

/* The rest of a header name after its "<": as it is written, or as macros give it.   (C89 3.1.7) */
static const char *bracketed_name(int is_written_out)
{
    Buffer *name = new_buffer();
    if (is_written_out) {
        lexer->cursor -= latest.spelling->length - 1; /* the "<" may have begun a longer token */
        for (; *lexer->cursor != '>'; append_bytes(name, lexer->cursor++, 1))
            require(*lexer->cursor && *lexer->cursor != '\n', latest.position,
                    "the header name has no closing '>'");
        lexer->cursor++;
    }
    while (!is_written_out && next_expanded() != '>') {
        require(latest.kind != TOKEN_END, latest.position, "the header name has no closing '>'");
        append_text(name, name->length && latest.flags & AFTER_SPACE ? " " : "");
        append_text(name, latest.spelling->text);
    }
    return terminated(name);
}

static void include_directive(void)
{
    int is_written_out = next_character() == '<';
    int is_quoted = next_expanded() == TOKEN_STRING && !is_wide(&latest);
    Position position = latest.position;
    require(is_quoted || is_written_out || latest.kind == '<', position,
            "#include needs \"file\" or <file>");
    const Name *first = latest.spelling;
    const char *name = is_quoted ? intern_bytes(first->text + 1, first->length - 2)->text
                                 : bracketed_name(is_written_out);
    end_directive(next_expanded());
    check_limit(lexer->depth + 1, LIMIT_INCLUDE_DEPTH, "nested includes", position);
    require(search_for(name, is_quoted, position), position, "cannot find the file '%s'", name);
}
