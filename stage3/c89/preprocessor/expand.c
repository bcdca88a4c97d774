/* Macro replacement.   (C89 3.8.3)
 *
 * A macro's replacement is put in front of the input, which is the rescan. A TOKEN_MACRO_END
 * follows it, and until that is reached the macro does not expand again. */

typedef struct Argument {
    Tokens written, expanded;
    int is_expanded;
} Argument;

enum { LONG_TOKEN = 64 }; /* a longer one counts towards LIMIT_MACRO_WORK once for each byte */

static Token *pending; /* the tokens to be read before the source */

static int next_source_token(void); /* in directive.c */
static int next_expanded(void);

/* A few lines of macros can ask for more tokens than there is time for. */
static void count_work(long bytes)
{
    static long work;
    work += bytes > LONG_TOKEN ? bytes : 1;
    check_limit(work, LIMIT_MACRO_WORK, "tokens made by macros", latest.position);
}

/* Puts a list in front of the pending tokens, or of the spare ones. */
static void prepend_tokens(const Tokens *list, Token **chain)
{
    if (list->first) {
        list->last->next = *chain;
        *chain = list->first;
    }
}

static void append_tokens(Tokens *list, const Token *token)
{
    for (; token; token = token->next)
        append_token(list, token);
}

static void drop_pending(void)
{
    Token *dropped = pending;
    pending = dropped->next;
    dropped->next = spare_tokens;
    spare_tokens = dropped;
}

/* Passes the ends of replacements that are used up. */
static int has_pending(void)
{
    for (; pending && pending->kind == TOKEN_MACRO_END; drop_pending())
        pending->spelling->is_expanding = 0;
    return pending != 0;
}

static int next_unexpanded(void)
{
    if (!pending || !has_pending()) /* the first test only saves a call */
        return next_source_token();
    latest = *pending;
    drop_pending();
    if (latest.spelling->is_expanding)
        latest.flags |= NEVER_EXPANDS;
    count_work(latest.spelling->length);
    return latest.kind;
}

/* Reads from the "(" to its ")". An empty list is one empty argument, unless none is wanted. */
static void read_arguments(const Macro *macro, Argument *arguments, Position position)
{
    int wanted = macro->parameter_count, count = wanted ? 1 : 0;
    int depth = 0;
    next_unexpanded();
    while (next_unexpanded() != ')' || depth) {
        if (latest.kind == TOKEN_END)
            fail(position, "the arguments of the macro '%s' are not closed", macro->name->text);
        depth += (latest.kind == '(') - (latest.kind == ')');
        count = MAXIMUM(count, 1);
        latest.flags &= ~FIRST_ON_LINE;
        if (latest.kind == ',' && !depth && !(macro->is_variadic && count == wanted))
            count++;
        else if (count <= wanted)
            append_token(&arguments[count - 1].written, &latest);
    }
    if (count != wanted && !(macro->is_variadic && count + 1 == wanted))
        fail(position, "the macro '%s' takes %d argument%s, not %d", macro->name->text, wanted,
             wanted == 1 ? "" : "s", count);
}

/* An argument is expanded as if it were the rest of the file.   (C89 3.8.3.1) */
static void expand_argument(Argument *argument, Position position)
{
    Tokens input;
    input.first = 0;
    append_tokens(&input, argument->written.first);
    scan_token("", &latest); /* a TOKEN_END */
    append_token(&input, &latest);
    prepend_tokens(&input, &pending);
    nest(position);
    while (next_expanded() != TOKEN_END)
        append_token(&argument->expanded, &latest);
    unnest();
    argument->is_expanded = 1;
}

/* Makes a token of made_text, and tells whether it spells exactly one. */
static int rescan(Token *token)
{
    token->flags &= ~NEVER_EXPANDS;
    const char *rest = scan_token(terminated(&made_text), token);
    return !*rest && token->kind != TOKEN_OTHER;
}

/* The # operator.   (C89 3.8.3.2) */
static void stringize(const Token *token, Token *result)
{
    made_text.length = 0;
    append_text(&made_text, "\"");
    for (; token && made_text.length <= LIMIT_MACRO_WORK; token = token->next) {
        if (made_text.length > 1 && token->flags & AFTER_SPACE)
            append_text(&made_text, " ");
        if (token->kind == TOKEN_STRING || token->kind == TOKEN_CHARACTER)
            append_escaped(&made_text, token->spelling->text);
        else
            append_name(&made_text, token->spelling);
    }
    append_text(&made_text, "\"");
    count_work(made_text.length);
    if (!rescan(result))
        fail(result->position, "'#' does not give a valid string here");
}

/* Scans two tokens as if nothing stood between them, into the first.   (C89 3.8.3.3) */
static int paste(Token *left, const Token *right)
{
    made_text.length = 0;
    append_name(&made_text, left->spelling);
    append_name(&made_text, right->spelling);
    return rescan(left);
}

/* The list of tokens that one item of a macro's body stands for. It is good until the next call. */
static const Token *replace_item(const Token *item, Argument *arguments, Position position)
{
    static Token single;
    count_work(1);
    if (!item->parameter || item->flags & AFTER_HASH) {
        single = *item;
        single.position = position;
        single.next = 0;
        if (item->parameter)
            stringize(arguments[item->parameter - 1].written.first, &single);
        return &single;
    }
    Argument *argument = &arguments[item->parameter - 1];
    if (item->flags & AFTER_PASTE || (item->next && item->next->flags & AFTER_PASTE))
        return argument->written.first;
    if (!argument->is_expanded)
        expand_argument(argument, position);
    return argument->expanded.first;
}

/* Appends a macro's body, with the arguments put in and the operators applied. */
static void substitute(const Token *item, Argument *arguments, Position position, Tokens *result)
{
    Token *left = 0; /* what a ## would paste onto; null after an empty argument */
    int spacing = 0; /* due to the next token, which may follow such an argument */
    for (; item; item = item->next) {
        const Token *first = replace_item(item, arguments, position);
        if (!(item->flags & AFTER_PASTE))
            left = 0;
        spacing |= item->flags & AFTER_SPACE;
        if (!first)
            continue;
        if (!left) {
            left = append_token(result, first);
            left->flags = (left->flags & ~SPACING) | spacing;
        } else if (paste(left, first)) {
            count_work(left->spelling->length);
        } else {
            fail(left->position, "'##' gives '%s', which is not one token", made_text.bytes);
        }
        append_tokens(result, first->next);
        left = result->last;
        spacing = 0;
    }
}

/* Replaces the macro whose name is in `latest`. */
static void expand(const Macro *macro)
{
    Token name = latest;
    Tokens result;
    int i;
    Argument *arguments = allocate_scratch(macro->parameter_count * sizeof(Argument));
    if (macro->is_function_like)
        read_arguments(macro, arguments, name.position);
    result.first = 0;
    if (macro->compute) {
        macro->compute();
        append_token(&result, &latest);
    }
    substitute(macro->body.first, arguments, name.position, &result);
    for (i = 0; i < macro->parameter_count; i++) {
        prepend_tokens(&arguments[i].written, &spare_tokens);
        prepend_tokens(&arguments[i].expanded, &spare_tokens);
    }
    release_scratch(arguments);
    if (result.first)
        result.last->flags |= ENDS_MACRO;
    append_token(&result, &name)->kind = TOKEN_MACRO_END;
    prepend_tokens(&result, &pending);
    macro->name->is_expanding = 1;
}

/* What comes in a macro's place takes on the spacing of its name. */
static int next_expanded(void)
{
    next_unexpanded();
    while (latest.kind == TOKEN_NAME && latest.spelling->macro && !(latest.flags & NEVER_EXPANDS)) {
        const Macro *macro = latest.spelling->macro;
        int spacing = latest.flags & SPACING;
        if (macro->is_function_like && (has_pending() ? pending->kind : next_character()) != '(')
            break;
        expand(macro);
        next_unexpanded();
        latest.flags |= spacing;
    }
    return latest.kind;
}
