/* The -E option: tokens back to text. */

/* Whether two tokens, written with nothing between, would be read as something else. */
static int would_join(const Token *first, const Token *second)
{
    Token joined = *first;
    int next = second->spelling->text[0];
    if ((first->kind == '/' && (next == '/' || next == '*')) || (first->kind == '.' && next == '.'))
        return 1;
    if (first->kind == TOKEN_NUMBER && first->flags & ENDS_MACRO && (next == '+' || next == '-'))
        return 1; /* they join only after an "e", but other preprocessors always part them */
    paste(&joined, second);
    return joined.spelling != first->spelling;
}

static void end_line(Buffer *output)
{
    if (output->length && output->bytes[output->length - 1] != '\n')
        append_text(output, "\n");
}

/* Each line starts with the indentation that it had. */
static void print_tokens(Buffer *output)
{
    Token previous;
    while (next_expanded() != TOKEN_END) {
        if (latest.flags & FIRST_ON_LINE) {
            const char *line = place_of(latest.position)->text;
            end_line(output);
            for (; *line == ' ' || *line == '\t'; line++)
                append_bytes(output, line, 1);
        } else if (latest.flags & AFTER_SPACE || would_join(&previous, &latest)) {
            append_text(output, " ");
        }
        append_name(output, latest.spelling);
        check_bytes(output->length, LIMIT_SOURCE_BYTES, "of output", latest.position);
        previous = latest;
        release_scratch(0);
    }
    end_line(output);
}
