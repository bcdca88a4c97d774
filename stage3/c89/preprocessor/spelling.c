/* Tokens that are made from text: by the operators # and ##, and by macros such as __FILE__. */
#include "internal.h"

static Buffer made_text;

int respell(Token *token, const char *text)
{
    const char *rest = scan_token(text, token);

    token->flags &= ~NEVER_EXPANDS;
    return !*rest && token->kind != TOKEN_OTHER;
}

/* Appends text as it must be written within a string literal. */
static void append_escaped(Buffer *buffer, const char *text)
{
    for (; *text; text++) {
        if (*text == '\n')
            append_text(buffer, "\\n");
        else if (*text == '"')
            append_text(buffer, "\\\"");
        else if (*text == '\\')
            append_text(buffer, "\\\\");
        else
            append_byte(buffer, *text);
    }
}

void spell_as_string(Token *token, const char *text)
{
    made_text.length = 0;
    append_byte(&made_text, '"');
    append_escaped(&made_text, text);
    append_byte(&made_text, '"');

    respell(token, terminated(&made_text));
}

/* (C89 3.8.3.2) */
void stringize(const Token *first, Token *result)
{
    const Token *each;

    made_text.length = 0;
    append_byte(&made_text, '"');
    for (each = first; each && made_text.length <= LIMIT_MACRO_WORK; each = each->next) {
        if (each != first && (each->flags & AFTER_SPACE))
            append_byte(&made_text, ' ');

        if (each->kind == TOKEN_STRING || each->kind == TOKEN_CHARACTER)
            append_escaped(&made_text, each->spelling->text);
        else
            append_name(&made_text, each->spelling);
    }
    append_byte(&made_text, '"');

    count_work(made_text.length);
    if (!respell(result, terminated(&made_text)))
        fail(result->position, "'#' does not give a valid string here");
}

/* (C89 3.8.3.3) */
int paste(Token *left, const Token *right)
{
    made_text.length = 0;
    append_name(&made_text, left->spelling);
    append_name(&made_text, right->spelling);

    return respell(left, terminated(&made_text));
}
