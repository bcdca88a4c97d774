/* The -E option: tokens back to text. */
#include "token.h"

/* Whether two tokens, written with nothing between, would be read as something else. */
static int would_join(const Token *first, const Token *second)
{
    static Buffer both;
    int next = second->spelling->text[0];
    Token scanned;

    if ((first->kind == '/' && (next == '/' || next == '*')) || (first->kind == '.' && next == '.'))
        return 1;
    if (first->kind == TOKEN_NUMBER && first->flags & ENDS_MACRO && (next == '+' || next == '-'))
        return 1; /* they join only after an "e", but other preprocessors always part them */
    both.length = 0;
    append_text(&both, first->spelling->text);
    append_text(&both, second->spelling->text);
    scan_token(terminated(&both), &scanned);
    return scanned.spelling != first->spelling;
}

static void end_line(Buffer *output)
{
    if (output->length && output->bytes[output->length - 1] != '\n')
        append_text(output, "\n");
}

/* Starts a line with the indentation that it had. */
static void indent(Buffer *output, Position position)
{
    Place place;
    int i;

    end_line(output);
    find_place(position, &place);
    for (i = 0; place.text[i] == ' ' || place.text[i] == '\t'; i++)
        append_integer(output, place.text[i], 1);
}

void print_tokens(Buffer *output)
{
    Token token, previous;

    for (next_expanded(&token); token.kind != TOKEN_END; previous = token, next_expanded(&token)) {
        if (token.flags & FIRST_ON_LINE)
            indent(output, token.position);
        else if (token.flags & AFTER_SPACE || would_join(&previous, &token))
            append_text(output, " ");
        append_text(output, token.spelling->text);
        check_bytes(output->length, LIMIT_SOURCE_BYTES, "of source", token.position);
    }
    end_line(output);
}
