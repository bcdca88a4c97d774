/* Macro replacement.   (C89 3.8.3)
 *
 * A macro's replacement is put in front of the input, which is the rescan. A TOKEN_MACRO_END
 * follows it, and until that is reached the macro does not expand again. */
#include "internal.h"

enum { LONG_TOKEN = 64 }; /* a longer one counts towards LIMIT_MACRO_WORK once for each byte */

typedef struct Argument {
    TokenList written;
    TokenList expanded;
    int is_expanded;
} Argument;

static Token *pending; /* the tokens to be read before the source */
static long macro_work;

/* A few lines of macros can ask for more tokens than there is time for. */
void count_work(long bytes)
{
    macro_work += bytes > LONG_TOKEN ? bytes : 1;
    check_limit(macro_work, LIMIT_MACRO_WORK, "tokens made by macros", latest.position);
}

/* The name may have no macro by now: a directive among the arguments can undefine it. */
static void set_expanding(const Name *name, int is_expanding)
{
    Macro *macro = find_macro(name);

    if (macro)
        macro->is_expanding = is_expanding;
}

static void drop_pending(void)
{
    Token *dropped = pending;

    pending = dropped->next;
    recycle_token(dropped);
}

/* Passes the ends of replacements that are used up. */
static void end_replacements(void)
{
    while (pending && pending->kind == TOKEN_MACRO_END) {
        set_expanding(pending->spelling, 0);
        drop_pending();
    }
}

int next_unexpanded(void)
{
    if (pending && pending->kind == TOKEN_MACRO_END)
        end_replacements();
    if (!pending)
        return next_source_token();

    latest = *pending;
    drop_pending();
    count_work(latest.spelling->length);

    if (latest.kind == TOKEN_NAME) {
        const Macro *macro = find_macro(latest.spelling);
        if (macro && macro->is_expanding)
            latest.flags |= NEVER_EXPANDS;
    }
    return latest.kind;
}

static int parenthesis_follows(void)
{
    end_replacements();
    return pending ? pending->kind == '(' : next_character() == '(';
}

/* A variadic macro may be given nothing for its "...". */
static void check_argument_count(const Macro *macro, int count, Position position)
{
    int wanted = macro->parameter_count;

    if (count != wanted && !(macro->is_variadic && count == wanted - 1))
        fail(position, "the macro '%s' takes %d argument%s, not %d", macro->name->text, wanted,
             wanted == 1 ? "" : "s", count);
}

/* Reads from the "(" to its ")". An empty list is one empty argument, unless none is wanted. */
static void read_arguments(const Macro *macro, Argument *arguments, Position position)
{
    int count = 1;
    int depth = 0;

    next_unexpanded(); /* the "(" */
    if (next_unexpanded() == ')' && !macro->parameter_count)
        return;

    for (; latest.kind != ')' || depth > 0; next_unexpanded()) {
        if (latest.kind == TOKEN_END)
            fail(position, "the arguments of the macro '%s' are not closed", macro->name->text);
        else if (latest.kind == '(')
            depth++;
        else if (latest.kind == ')')
            depth--;

        int takes_commas = depth > 0 || (macro->is_variadic && count == macro->parameter_count);
        latest.flags &= ~FIRST_ON_LINE;
        if (latest.kind == ',' && !takes_commas)
            count++;
        else if (count <= macro->parameter_count)
            append_token(&arguments[count - 1].written, &latest);
    }

    check_argument_count(macro, count, position);
}

/* An argument is expanded as if it were the rest of the file.   (C89 3.8.3.1) */
static void expand_argument(Argument *argument, Position position)
{
    TokenList input;

    input.first = 0;
    append_tokens(&input, argument->written.first);

    Token *end = append_token(&input, &latest);
    end->kind = TOKEN_END;
    end->spelling = intern("");
    pending = put_before(&input, pending);

    nest(position);
    while (next_expanded() != TOKEN_END)
        append_token(&argument->expanded, &latest);
    unnest();
    argument->is_expanded = 1;
}

static int is_beside_paste(const Token *item)
{
    return (item->flags & AFTER_PASTE) || (item->next && (item->next->flags & AFTER_PASTE));
}

/* The chain of tokens that one item of a macro's body stands for. It lasts until the next call. */
static const Token *replace_item(const Token *item, Argument *arguments, Position position)
{
    static Token single;

    count_work(1);
    if (item->parameter && !(item->flags & AFTER_HASH)) {
        Argument *argument = &arguments[item->parameter - 1];
        if (is_beside_paste(item))
            return argument->written.first;

        if (!argument->is_expanded)
            expand_argument(argument, position);
        return argument->expanded.first;
    }

    single = *item;
    single.position = position;
    single.next = 0;
    if (item->flags & AFTER_HASH)
        stringize(arguments[item->parameter - 1].written.first, &single);
    return &single;
}

static void paste_or_fail(Token *left, const Token *right)
{
    const char *left_text = left->spelling->text;

    if (!paste(left, right))
        fail(left->position, "'##' gives '%s%s', which is not one token", left_text,
             right->spelling->text);
    count_work(left->spelling->length);
}

/* Appends a macro's body, with the arguments put in and the operators applied. */
static void substitute(const Macro *macro, Argument *arguments, Position position,
                       TokenList *result)
{
    Token *left = 0; /* what a ## would paste onto; null after an empty argument */
    int spacing = 0; /* what the next token is owed, which may follow such an argument */
    const Token *item;

    for (item = macro->body.first; item; item = item->next) {
        const Token *first = replace_item(item, arguments, position);
        if (!(item->flags & AFTER_PASTE))
            left = 0;
        spacing |= item->flags & AFTER_SPACE;
        if (!first)
            continue;

        if (left) {
            paste_or_fail(left, first);
        } else {
            Token *copy = append_token(result, first);
            copy->flags = (copy->flags & ~SPACING) | spacing;
        }
        append_tokens(result, first->next);

        left = result->last;
        spacing = 0;
    }
}

/* Reads the arguments, if the macro takes any, and appends what the use stands for. */
static void make_replacement(const Macro *macro, Position position, TokenList *result)
{
    Argument *arguments = allocate_scratch(macro->parameter_count * sizeof(Argument));
    int i;

    if (macro->is_function_like)
        read_arguments(macro, arguments, position);

    if (macro->compute) {
        macro->compute();
        append_token(result, &latest);
    } else {
        substitute(macro, arguments, position, result);
    }

    for (i = 0; i < macro->parameter_count; i++) {
        recycle_tokens(&arguments[i].written);
        recycle_tokens(&arguments[i].expanded);
    }
    release_scratch(arguments);
}

/* Replaces the macro whose name is in `latest`. */
static void expand(const Macro *macro)
{
    Token name = latest;
    TokenList result;

    result.first = 0;
    make_replacement(macro, name.position, &result);
    if (result.first)
        result.last->flags |= ENDS_MACRO;

    name.kind = TOKEN_MACRO_END;
    append_token(&result, &name);
    pending = put_before(&result, pending);
    set_expanding(macro->name, 1);
}

int next_expanded(void)
{
    next_unexpanded();
    while (latest.kind == TOKEN_NAME && !(latest.flags & NEVER_EXPANDS)) {
        const Macro *macro = find_macro(latest.spelling);
        if (!macro || (macro->is_function_like && !parenthesis_follows()))
            break;

        /* What comes in a macro's place takes on the spacing of its name. */
        int spacing = latest.flags & SPACING;
        expand(macro);
        next_unexpanded();
        latest.flags |= spacing;
    }
    return latest.kind;
}
