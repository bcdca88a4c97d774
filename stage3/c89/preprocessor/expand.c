/* Macro replacement.   (C89 3.8.3)
 *
 * A macro's replacement is pushed on a stack of token lists, which is read before the source. That
 * is the rescan. While its list is on the stack, a macro is active and does not expand again. */
#include "token.h"

typedef struct Context {
    Tokens *tokens;
    int next;
    Macro *macro; /* null for an argument, past whose end nothing may be read */
} Context;

/* A token with more bytes than this counts towards LIMIT_MACRO_WORK once for each. */
enum { LONG_TOKEN = 64 };

static Context contexts[LIMIT_MACRO_DEPTH];
static int context_count;
static Tokens *free_lists;
static long expansion_work; /* tokens and bytes that macros have made */
static Buffer made_text;

static Tokens *new_tokens(void)
{
    Tokens *tokens = free_lists;

    if (!tokens)
        return allocate(sizeof(Tokens));
    free_lists = tokens->next;
    tokens->next = tokens->expanded = 0;
    tokens->count = 0;
    return tokens;
}

static void free_tokens(Tokens *tokens)
{
    if (tokens->expanded)
        free_tokens(tokens->expanded);
    tokens->next = free_lists;
    free_lists = tokens;
}

/* A few lines of macros can ask for more tokens than there is time for. */
static void count_work(long amount, Position position)
{
    expansion_work += amount;
    check_limit(expansion_work, LIMIT_MACRO_WORK, "tokens made by macros", position);
}

static void push_context(Tokens *tokens, Macro *macro, Position position)
{
    Context *context = &contexts[context_count];

    check_limit(++context_count, LIMIT_MACRO_DEPTH, "nested macros", position);
    count_work(tokens->count + 1, position);
    context->tokens = tokens;
    context->next = 0;
    context->macro = macro;
    if (macro)
        macro->is_active = 1;
}

/* Drops the replacements that are used up. Returns what is to be read, or null for the source. */
static Context *current_context(void)
{
    for (; context_count; context_count--) {
        Context *context = &contexts[context_count - 1];

        if (context->next < context->tokens->count || !context->macro)
            return context;
        context->macro->is_active = 0;
        free_tokens(context->tokens);
    }
    return 0;
}

void next_unexpanded(Token *token)
{
    Context *context = context_count ? current_context() : 0;

    if (!context) {
        next_source_token(token);
    } else if (context->next == context->tokens->count) {
        token->kind = TOKEN_END;
    } else {
        *token = context->tokens->items[context->next++];
        if (token->spelling->macro && token->spelling->macro->is_active)
            token->flags |= NEVER_EXPANDS;
        if (token->spelling->length > LONG_TOKEN)
            count_work(token->spelling->length, token->position);
    }
}

static int parenthesis_follows(void)
{
    const Context *context = current_context();

    if (!context)
        return next_character() == '(';
    return context->next < context->tokens->count &&
           context->tokens->items[context->next].kind == '(';
}

/* Reads from the "(" to its ")", and returns the first argument. */
static Tokens *read_arguments(const Macro *macro, Position position)
{
    Tokens *first = new_tokens();
    Tokens *last = first;
    int wanted = macro->parameters.count;
    int count = 1;
    int depth = 0;
    Token token;

    next_unexpanded(&token);
    for (next_unexpanded(&token); depth || token.kind != ')'; next_unexpanded(&token)) {
        if (token.kind == TOKEN_END)
            fail(position, "the arguments of the macro '%s' are not closed", macro->name->text);
        depth += (token.kind == '(') - (token.kind == ')');
        token.flags &= ~FIRST_ON_LINE;
        if (token.kind != ',' || depth || (macro->is_variadic && count == wanted))
            append_token(last, &token);
        else if (count++ < wanted)
            last = last->next = new_tokens();
    }
    if (!wanted && count == 1 && !first->count)
        return first;
    if (macro->is_variadic && count + 1 == wanted)
        last->next = new_tokens();
    else if (count != wanted)
        fail(position, "the macro '%s' takes %d argument%s, not %d", macro->name->text, wanted,
             wanted == 1 ? "" : "s", count);
    return first;
}

static Tokens *argument_for(const Token *parameter, Tokens *argument)
{
    int i;

    for (i = 0; i < parameter->parameter; i++)
        argument = argument->next;
    return argument;
}

/* An argument is expanded as if it were the rest of the file.   (C89 3.8.3.1) */
static Tokens *expanded_argument(Tokens *argument, Position position)
{
    Token token;

    if (argument->expanded)
        return argument->expanded;
    argument->expanded = new_tokens();
    nest(position);
    push_context(argument, 0, position);
    for (next_expanded(&token); token.kind != TOKEN_END; next_expanded(&token))
        append_token(argument->expanded, &token);
    context_count--;
    unnest();
    return argument->expanded;
}

/* Turns made_text into one token, if that is what it spells. */
static int rescan_made_text(Token *token)
{
    count_work(made_text.length, token->position);
    return !*scan_token(terminated(&made_text), token) && token->kind != TOKEN_OTHER;
}

/* The # operator.   (C89 3.8.3.2) */
static void stringize(const Tokens *argument, Token *result)
{
    int i;

    made_text.length = 0;
    append_text(&made_text, "\"");
    for (i = 0; i < argument->count && made_text.length <= LIMIT_MACRO_WORK; i++) {
        const Token *token = &argument->items[i];

        if (i && token->flags & AFTER_SPACE)
            append_text(&made_text, " ");
        if (token->kind == TOKEN_STRING || token->kind == TOKEN_CHARACTER)
            append_escaped(&made_text, token->spelling->text);
        else
            append_text(&made_text, token->spelling->text);
    }
    append_text(&made_text, "\"");
    if (!rescan_made_text(result))
        fail(result->position, "'#' does not give a valid string here");
}

/* The ## operator: joins the token at this index to the one before it.   (C89 3.8.3.3) */
static void paste(Tokens *tokens, int index)
{
    Token *left = &tokens->items[index - 1];

    made_text.length = 0;
    append_text(&made_text, left[0].spelling->text);
    append_text(&made_text, left[1].spelling->text);
    left->flags &= ~NEVER_EXPANDS;
    if (!rescan_made_text(left))
        fail(left->position, "'##' gives '%s', which is not one token", made_text.bytes);
    for (tokens->count--; index < tokens->count; index++)
        tokens->items[index] = tokens->items[index + 1];
}

/* Appends what one token of a macro's body stands for. Returns the token after it. */
static const Token *substitute_one(const Macro *macro, const Token *item, Tokens *arguments,
                                   Position position, Tokens *result)
{
    const Token *end = macro->body.items + macro->body.count;
    Token token = *item;
    Tokens *argument;
    int i;

    if (item->kind == TOKEN_PARAMETER) {
        argument = argument_for(item, arguments);
        if ((item == macro->body.items || item[-1].kind != TOKEN_PASTE) &&
            (item + 1 == end || item[1].kind != TOKEN_PASTE))
            argument = expanded_argument(argument, position);
        for (i = 0; i < argument->count; i++)
            append_token(result, &argument->items[i]);
        return item + 1;
    }
    token.position = position;
    if (item->kind == '#' && macro->is_function_like)
        stringize(argument_for(++item, arguments), &token);
    append_token(result, &token);
    return item + 1;
}

static void set_spacing(Token *token, int spacing)
{
    token->flags = (unsigned char)((token->flags & ~SPACING) | spacing);
}

/* A macro's body with the arguments put in and the operators applied. */
static Tokens *substitute(const Macro *macro, Tokens *arguments, Position position)
{
    Tokens *result = new_tokens();
    const Token *item = macro->body.items;
    int chain_start = 0; /* where the operands of the current run of ## begin */
    int spacing = 0;     /* due to the next token, which may follow an empty argument */

    count_work(macro->body.count, position);
    while (item && item < macro->body.items + macro->body.count) {
        int start = result->count;

        if (item->kind == TOKEN_PASTE) {
            item++;
        } else {
            chain_start = start;
            spacing |= item->flags & AFTER_SPACE;
        }
        item = substitute_one(macro, item, arguments, position, result);
        if (result->count == start)
            continue;
        set_spacing(&result->items[start], spacing);
        spacing = 0;
        if (start > chain_start)
            paste(result, start);
    }
    if (result->count)
        result->items[result->count - 1].flags |= ENDS_MACRO;
    return result;
}

static void expand(Macro *macro, Position position)
{
    Tokens *arguments = macro->is_function_like ? read_arguments(macro, position) : 0;

    push_context(substitute(macro, arguments, position), macro, position);
    while (arguments) {
        Tokens *next = arguments->next;

        free_tokens(arguments);
        arguments = next;
    }
}

void next_expanded(Token *token)
{
    Macro *macro;

    next_unexpanded(token);
    while (token->kind == TOKEN_NAME && (macro = token->spelling->macro) != 0) {
        int spacing = token->flags & SPACING;
        int is_empty;

        if (token->flags & NEVER_EXPANDS || (macro->is_function_like && !parenthesis_follows()))
            return;
        if (macro->compute) {
            macro->compute(token);
            count_work(token->spelling->length, token->position);
            return;
        }
        expand(macro, token->position);
        is_empty = !contexts[context_count - 1].tokens->count;
        next_unexpanded(token);
        set_spacing(token, is_empty ? spacing | (token->flags & SPACING) : spacing);
    }
}
