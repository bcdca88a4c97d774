/* Macro definitions.   (C89 3.8.3) */
#include "internal.h"

static Table macros; /* by name */

/* For the macro that is being defined: its parameters' tokens by name, and its text so far. */
static Table macro_parameters;
static Buffer definition_text;

Macro *find_macro(const Name *name)
{
    return table_get(&macros, name->number);
}

Macro *new_macro(Name *name)
{
    Macro *macro = allocate(sizeof(Macro));

    macro->name = name;
    table_set(&macros, name->number, macro);
    return macro;
}

void forget_macros(void)
{
    table_clear(&macros);
}

Name *latest_macro_name(void)
{
    require_before(&latest, latest.kind == TOKEN_NAME, "a macro name");
    return latest.spelling;
}

/* Reads the name in a #define or #undef. It may not be "defined", or one of the standard's macros
 * once that has been predefined.   (C89 3.8.8) */
static Name *changeable_name(void)
{
    static const char *const fixed[] = {"__LINE__", "__FILE__", "__DATE__",
                                        "__TIME__", "__STDC__", 0};

    lex();
    Name *name = latest_macro_name();

    int is_fixed = find_macro(name) && is_one_of(name->text, fixed);
    require(!is_fixed && !is_spelled(&latest, "defined"), latest.position,
            "'%s' cannot be defined or undefined", name->text);
    return name;
}

/* Reads a token of a definition where the space before it makes no difference. */
static int lex_ignoring_space(void)
{
    lex();
    latest.flags = 0;
    append_name(&definition_text, latest.spelling);
    return latest.kind;
}

/* Reads a token of a macro's body, other than the first. */
static int lex_noting_space(void)
{
    if (lex() == TOKEN_END)
        return TOKEN_END;

    if (latest.flags & AFTER_SPACE)
        append_byte(&definition_text, ' ');
    append_name(&definition_text, latest.spelling);
    return latest.kind;
}

/* Which parameter the token in `latest` names, from 1, or else 0. */
static int latest_parameter(const Macro *macro)
{
    if (latest.kind != TOKEN_NAME || !macro->parameter_count)
        return 0;

    const Token *parameter = table_get(&macro_parameters, latest.spelling->number);
    return parameter ? parameter->parameter : 0;
}

static void add_macro_parameter(Macro *macro)
{
    if (latest.kind == TOKEN_ELLIPSIS) {
        extension(latest.position, "a variadic macro");
        macro->is_variadic = 1;
        respell(&latest, "__VA_ARGS__");
    }
    require_before(&latest, latest.kind == TOKEN_NAME, "a parameter name");
    require(!latest_parameter(macro), latest.position, "two parameters are named '%s'",
            latest.spelling->text);

    macro->parameter_count++;
    check_limit(macro->parameter_count, LIMIT_MACRO_PARAMETERS, "macro parameters",
                latest.position);

    Token *parameter = append_token(&macro->parameters, &latest);
    parameter->parameter = macro->parameter_count;
    table_set(&macro_parameters, parameter->spelling->number, parameter);
}

/* "(" [identifier {"," identifier}] ")" */
static void read_macro_parameters(Macro *macro)
{
    lex_ignoring_space(); /* the "(" */
    if (lex_ignoring_space() == ')')
        return;

    add_macro_parameter(macro);
    while (lex_ignoring_space() == ',' && !macro->is_variadic) {
        lex_ignoring_space();
        add_macro_parameter(macro);
    }
    require_before(&latest, latest.kind == ')', "')'");
}

static void forget_macro_parameters(const Macro *macro)
{
    const Token *parameter;

    for (parameter = macro->parameters.first; parameter; parameter = parameter->next)
        table_set(&macro_parameters, parameter->spelling->number, 0);
}

/* Adds the token in `latest` to the body. A # or a ## becomes a flag of the token after it.
 * (C89 3.8.3.2, 3.8.3.3) */
static void add_body_item(Macro *macro)
{
    int flags = latest.flags;

    while (latest.kind == TOKEN_PASTE) { /* several in a row mean what one does */
        Position position = latest.position;
        lex_noting_space();
        require(macro->body.first && latest.kind != TOKEN_END, position,
                "'##' cannot begin or end a macro");
        flags = AFTER_PASTE;
    }

    if (latest.kind == '#' && macro->is_function_like) {
        Position position = latest.position;
        lex_noting_space();
        require(latest_parameter(macro) != 0, position, "'#' must be followed by a parameter");
        flags |= AFTER_HASH;
    }

    Token *item = append_token(&macro->body, &latest);
    item->flags = flags;
    item->parameter = latest_parameter(macro);
}

/* replacement-list */
static void read_macro_body(Macro *macro)
{
    append_byte(&definition_text, '\n'); /* so that no body reads as a list of parameters */

    for (lex_ignoring_space(); latest.kind != TOKEN_END; lex_noting_space())
        add_body_item(macro);
}

/* "#define" identifier [parameters] replacement-list */
void define_directive(void)
{
    Name *name = changeable_name();
    Position position = latest.position;
    const Macro *old = find_macro(name);
    Macro *macro = new_macro(name);

    definition_text.length = 0;
    macro->is_function_like = *lexer->cursor == '(';
    if (macro->is_function_like)
        read_macro_parameters(macro);
    read_macro_body(macro);
    forget_macro_parameters(macro);
    macro->definition = intern_bytes(definition_text.bytes, definition_text.length);

    /* Programs supply their own __attribute__. */
    if (old && old->definition != macro->definition && !same_text(name->text, "__attribute__"))
        fail(position, "the macro '%s' is redefined differently", name->text);
}

/* "#undef" identifier */
void undef_directive(void)
{
    const Name *name = changeable_name();

    table_set(&macros, name->number, 0);
    end_directive(lex());
}
