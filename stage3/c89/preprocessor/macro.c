/* Macro definitions.   (C89 3.8.3) */
#include "token.h"

static Macro *latest_macro;
static long tokens_held; /* the room that has been allocated for lists, which is never given back */

void append_token(Tokens *tokens, const Token *token)
{
    if (tokens->count == tokens->capacity) {
        const Token *old = tokens->items;
        int i;

        tokens->capacity = tokens->capacity ? 2 * tokens->capacity : 4;
        tokens_held += tokens->capacity;
        check_limit(tokens_held, LIMIT_MACRO_TOKENS, "tokens held by macros", token->position);
        tokens->items = allocate(tokens->capacity * sizeof(Token));
        for (i = 0; i < tokens->count; i++)
            tokens->items[i] = old[i];
    }
    tokens->items[tokens->count++] = *token;
}

Macro *new_macro(Name *name)
{
    Macro *macro = allocate(sizeof(Macro));

    macro->name = name;
    macro->earlier = latest_macro;
    latest_macro = name->macro = macro;
    return macro;
}

void forget_macros(void)
{
    for (; latest_macro; latest_macro = latest_macro->earlier)
        latest_macro->name->macro = 0;
}

static Name *macro_name(const Token *token)
{
    if (token->kind != TOKEN_NAME)
        fail(token->position, "expected a macro name before %s", token_text(token));
    return token->spelling;
}

Name *read_macro_name(void (*read)(Token *))
{
    Token token;

    read(&token);
    return macro_name(&token);
}

/* The name in a #define or #undef may not be "defined" or one of the standard's
 * macros, once that has been predefined.   (C89 3.8.8) */
static Name *changeable_name(const Token *token)
{
    static const char *const fixed[] = {"defined",  "__LINE__", "__FILE__",
                                        "__DATE__", "__TIME__", "__STDC__"};
    int i;

    for (i = 0; i < COUNT(fixed); i++)
        if (is_word(token, fixed[i]) && (i == 0 || token->spelling->macro))
            fail(token->position, "'%s' cannot be defined or undefined", fixed[i]);
    return macro_name(token);
}

static void add_macro_parameter(Macro *macro, Token *token)
{
    if (token->kind == TOKEN_ELLIPSIS) {
        extension(token->position, "a variadic macro");
        macro->is_variadic = 1;
        token->spelling = intern("__VA_ARGS__");
    } else if (token->kind != TOKEN_NAME) {
        fail(token->position, "expected a parameter name before %s", token_text(token));
    }
    if (token->spelling->parameter)
        fail(token->position, "two parameters are named %s", token_text(token));
    append_token(&macro->parameters, token);
    check_limit(macro->parameters.count, LIMIT_MACRO_PARAMETERS, "macro parameters",
                token->position);
    token->spelling->parameter = macro->parameters.count;
}

/* Reads from after the "(" to the ")". */
static void read_macro_parameters(Macro *macro)
{
    Token token;

    macro->is_function_like = 1;
    lex(&token);
    if (token.kind == ')')
        return;
    for (;; lex(&token)) {
        add_macro_parameter(macro, &token);
        lex(&token);
        if (token.kind == ')')
            return;
        if (token.kind != ',' || macro->is_variadic)
            fail(token.position, "expected ')' before %s", token_text(&token));
    }
}

/* The constraints on # and ##.   (C89 3.8.3.2, 3.8.3.3) */
static void check_macro_operators(const Macro *macro)
{
    int i;

    for (i = 0; i < macro->body.count; i++) {
        const Token *token = &macro->body.items[i];
        int is_last = i + 1 == macro->body.count;

        if (token->kind == TOKEN_PASTE && (i == 0 || is_last))
            fail(token->position, "'##' cannot begin or end a macro");
        if (token->kind == '#' && macro->is_function_like &&
            (is_last || token[1].kind != TOKEN_PARAMETER))
            fail(token->position, "'#' must be followed by a parameter");
    }
}

static int same_tokens(const Tokens *a, const Tokens *b, int flags_that_count)
{
    int i;

    for (i = 0; i < a->count && i < b->count; i++)
        if (a->items[i].spelling != b->items[i].spelling ||
            (i && (a->items[i].flags ^ b->items[i].flags) & flags_that_count))
            return 0;
    return a->count == b->count;
}

static int same_definition(const Macro *a, const Macro *b)
{
    return a->is_function_like == b->is_function_like &&
           same_tokens(&a->parameters, &b->parameters, 0) &&
           same_tokens(&a->body, &b->body, AFTER_SPACE);
}

void define_directive(void)
{
    Token name, token;
    Macro *old, *macro;
    int i;

    lex(&name);
    old = changeable_name(&name)->macro;
    macro = new_macro(name.spelling);
    lex(&token);
    if (token.kind == '(' && !(token.flags & AFTER_SPACE)) {
        read_macro_parameters(macro);
        lex(&token);
    }
    for (; token.kind != TOKEN_END; lex(&token)) {
        if (token.spelling->parameter) {
            token.kind = TOKEN_PARAMETER;
            token.parameter = (short)(token.spelling->parameter - 1);
        }
        append_token(&macro->body, &token);
    }
    for (i = 0; i < macro->parameters.count; i++)
        macro->parameters.items[i].spelling->parameter = 0;
    check_macro_operators(macro);
    if (old && !same_definition(old, macro))
        fail(name.position, "the macro %s is redefined differently", token_text(&name));
}

void undef_directive(void)
{
    Token name;

    lex(&name);
    changeable_name(&name)->macro = 0;
    expect_directive_end(lex);
}
