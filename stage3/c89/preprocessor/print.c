/* The -E option: tokens back to text. */
#include "internal.h"

/* Whether two tokens, written with nothing between, would be read as something else. */
static int would_join(const Token *first, const Token *second)
{
    int next = second->spelling->text[0];

    if (first->kind == '/' && (next == '/' || next == '*'))
        return 1;
    if (first->kind == '.' && next == '.')
        return 1;

    /* These join only after an "e", but other preprocessors always part them. */
    if (first->kind == TOKEN_NUMBER && (first->flags & ENDS_MACRO) && (next == '+' || next == '-'))
        return 1;

    Token joined = *first;
    paste(&joined, second);
    return joined.spelling != first->spelling;
}

static void end_line(Buffer *output)
{
    if (output->length && output->bytes[output->length - 1] != '\n')
        append_byte(output, '\n');
}

/* Starts a line with the indentation that the one at this position has. */
static void start_line(Buffer *output, Position position)
{
    const char *at;

    end_line(output);
    for (at = place_of(position)->text; *at == ' ' || *at == '\t'; at++)
        append_byte(output, *at);
}

void print_tokens(Buffer *output)
{
    Token previous; /* the first token starts a line, so it needs none */

    while (next_expanded() != TOKEN_END) {
        if (latest.flags & FIRST_ON_LINE)
            start_line(output, latest.position);
        else if ((latest.flags & AFTER_SPACE) || would_join(&previous, &latest))
            append_byte(output, ' ');

        append_name(output, latest.spelling);
        check_bytes(output->length, LIMIT_SOURCE_BYTES, "of output", latest.position);

        previous = latest;
        release_scratch(0);
    }
    end_line(output);
}
