/* Macro definitions.   (C89 3.8.3) */

typedef struct Tokens {
    Token *first, *last;
} Tokens;

typedef struct Macro {
    Name *name;
    int is_function_like, is_variadic;
    int parameter_count;
    Tokens parameters, body;
    Name *definition;      /* as text, with one space for any, to compare it with another */
    void (*compute)(void); /* for __FILE__, __LINE__ and __file_text: changes `latest` */
    struct Macro *earlier; /* so that all can be forgotten after a translation unit */
} Macro;

static Macro *latest_macro;
static Token *spare_tokens;
static Buffer made_text; /* a definition, or a token that is being put together */

/* Adds a copy to the list, and returns that. A list is empty if its first is null. */
static Token *append_token(Tokens *list, const Token *original)
{
    static long allocated;
    if (!spare_tokens) {
        check_limit(++allocated, LIMIT_MACRO_TOKENS, "tokens held by macros", original->position);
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

static Macro *new_macro(Name *name)
{
    Macro *macro = allocate(sizeof(Macro));
    macro->name = name;
    macro->earlier = latest_macro;
    latest_macro = name->macro = macro;
    return macro;
}

static Name *latest_macro_name(void)
{
    require_before(&latest, latest.kind == TOKEN_NAME, "a macro name");
    return latest.spelling;
}

/* Reads the name in a #define or #undef. It may not be "defined", or one of the standard's macros
 * once that has been predefined.   (C89 3.8.8) */
static Name *changeable_name(void)
{
    lex();
    Name *name = latest_macro_name();
    int is_fixed = name->macro && is_one_of(name, "__LINE__ __FILE__ __DATE__ __TIME__ __STDC__");
    require(!is_fixed && !is(latest, "defined"), latest.position,
            "'%s' cannot be defined or undefined", name->text);
    return name;
}

/* Reads a token, and adds it to the definition's text. */
static int lex_definition(int space_counts)
{
    if (lex() == TOKEN_END || !space_counts)
        latest.flags = 0;
    if (latest.flags & AFTER_SPACE)
        append_text(&made_text, " ");
    append_name(&made_text, latest.spelling);
    return latest.kind;
}

static void add_macro_parameter(Macro *macro)
{
    macro->is_variadic = is(latest, "...");
    if (macro->is_variadic) {
        extension(latest.position, "a variadic macro");
        scan_token("__VA_ARGS__", &latest);
    }
    Name *name = latest.spelling;
    require_before(&latest, latest.kind == TOKEN_NAME, "a parameter name");
    require(!name->parameter, latest.position, "two parameters are named '%s'", name->text);
    name->parameter = ++macro->parameter_count;
    check_limit(name->parameter, LIMIT_MACRO_PARAMETERS, "macro parameters", latest.position);
    append_token(&macro->parameters, &latest);
}

/* "(" [identifier {"," identifier}] ")" */
static void read_macro_parameters(Macro *macro)
{
    lex_definition(0);
    if (lex_definition(0) == ')')
        return;
    add_macro_parameter(macro);
    while (lex_definition(0) == ',' && !macro->is_variadic) {
        lex_definition(0);
        add_macro_parameter(macro);
    }
    require_before(&latest, latest.kind == ')', "')'");
}

/* replacement-list, in which # and ## become flags of the next token   (C89 3.8.3.2, 3.8.3.3) */
static void read_macro_body(Macro *macro)
{
    append_text(&made_text, "\n"); /* so that no body reads as a list of parameters */
    while (lex_definition(macro->body.first != 0) != TOKEN_END) {
        int flags = latest.flags;
        while (is(latest, "##")) { /* several in a row mean what one does */
            Position position = latest.position;
            lex_definition(1);
            require(macro->body.first && latest.kind != TOKEN_END, position,
                    "'##' cannot begin or end a macro");
            flags = AFTER_PASTE;
        }
        if (latest.kind == '#' && macro->is_function_like) {
            Position position = latest.position;
            lex_definition(1);
            require(latest.spelling->parameter, position, "'#' must be followed by a parameter");
            flags |= AFTER_HASH;
        }
        Token *item = append_token(&macro->body, &latest);
        item->flags = flags;
        item->parameter = latest.spelling->parameter;
    }
}

static void define_directive(void)
{
    Name *name = changeable_name();
    Position position = latest.position;
    const Macro *old =
        is(latest, "__attribute__") ? 0 : name->macro; /* programs supply their own */
    Macro *macro = new_macro(name);
    const Token *parameter;
    made_text.length = 0;
    macro->is_function_like = *lexer->cursor == '(';
    if (macro->is_function_like)
        read_macro_parameters(macro);
    read_macro_body(macro);
    for (parameter = macro->parameters.first; parameter; parameter = parameter->next)
        parameter->spelling->parameter = 0;
    macro->definition = intern_bytes(made_text.bytes, made_text.length);
    require(!old || old->definition == macro->definition, position,
            "the macro '%s' is redefined differently", name->text);
}

/* Takes the kind of the token that should end a directive. */
static void end_directive(int kind)
{
    require(kind == TOKEN_END, latest.position, "unexpected '%s' at the end of the directive",
            latest.spelling->text);
}

static void undef_directive(void)
{
    changeable_name()->macro = 0;
    end_directive(lex());
}
