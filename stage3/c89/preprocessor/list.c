/* Lists of tokens. Macros make and drop very many, so a token's memory is used again. */
#include "internal.h"

static Token *spare_tokens;
static long tokens_allocated;

Token *append_token(TokenList *list, const Token *original)
{
    if (!spare_tokens) {
        tokens_allocated++;
        check_limit(tokens_allocated, LIMIT_MACRO_TOKENS, "tokens held by macros",
                    original->position);
        spare_tokens = allocate(sizeof(Token));
    }

    Token *copy = spare_tokens;
    spare_tokens = copy->next;
    *copy = *original;
    copy->next = 0;

    if (list->first)
        list->last->next = copy;
    else
        list->first = copy;
    list->last = copy;
    return copy;
}

void append_tokens(TokenList *list, const Token *first)
{
    const Token *each;

    for (each = first; each; each = each->next)
        append_token(list, each);
}

Token *put_before(const TokenList *list, Token *chain)
{
    if (!list->first)
        return chain;

    list->last->next = chain;
    return list->first;
}

void recycle_token(Token *token)
{
    token->next = spare_tokens;
    spare_tokens = token;
}

void recycle_tokens(const TokenList *list)
{
    spare_tokens = put_before(list, spare_tokens);
}
