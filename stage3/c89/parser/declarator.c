/* The second half of a declaration: the name, and the pointers, arrays and functions around it.
 * (C89 3.5.4)
 *
 * A declarator is read from the name outwards, but its type is built from the outside in. So each
 * part goes on a stack, which is then applied to the type from the specifiers. */
#include "parser.h"

typedef struct Derivation {
    int kind; /* TYPE_POINTER, TYPE_ARRAY or TYPE_FUNCTION */
    Position position;
    int qualifiers;
    long length;
    int style;
    Parameter *parameters;
    struct Derivation *inner;
} Derivation;

static Derivation *push_derivation(Declarator *declarator, int kind, Position position)
{
    Derivation *derivation = allocate_scratch(sizeof(Derivation));

    derivation->kind = kind;
    derivation->position = position;
    derivation->inner = declarator->derivations;
    declarator->derivations = derivation;
    return derivation;
}

/* "[" [constant-expression] "]" */
static void array_suffix(Declarator *declarator)
{
    Derivation *array = push_derivation(declarator, TYPE_ARRAY, advance());

    if (token.kind != ']') {
        const Node *length = integer_constant_expression("an array's length");

        array->length = length->value;
        if (length->value > LIMIT_OBJECT_BYTES || (length->value < 0 && length->type->is_unsigned))
            array->length = LIMIT_OBJECT_BYTES + 1L; /* for array_of to refuse */
        if (array->length <= 0)
            fail(length->position, "an array's length must be more than zero");
    }
    expect(']');
}

void parameter_specifiers(Specifiers *specifiers)
{
    declaration_specifiers(specifiers);
    if (specifiers->is_empty)
        fail_expecting("a parameter's type");
    if (specifiers->storage && specifiers->storage != KEYWORD_REGISTER)
        fail(specifiers->position, "a parameter can have no storage class but 'register'");
}

/* Arrays and functions are passed as pointers.   (C89 3.7.1) */
Local *new_parameter(const Specifiers *specifiers, const Declarator *declarator)
{
    Type *type = declarator->type;
    Local *parameter;

    refuse_identifier_list(declarator);
    if (type->kind == TYPE_VOID)
        fail(declarator->position, "a parameter cannot have the type '%s'", type_text(type));
    if (type->kind == TYPE_ARRAY || type->kind == TYPE_FUNCTION)
        type = pointer_to(type->kind == TYPE_ARRAY ? type->base : type);
    parameter = new_local(type);
    parameter->is_parameter = 1;
    parameter->is_declared_register = specifiers->storage == KEYWORD_REGISTER;
    return parameter;
}

/* parameter-declaration. Returns null for the "void" that means no parameters. */
static Parameter *parameter_declaration(int is_first)
{
    Specifiers specifiers;
    Declarator declarator;
    Parameter *parameter;
    Local *local;

    parameter_specifiers(&specifiers);
    if (is_first && specifiers.type == void_type && !specifiers.storage && token.kind == ')')
        return 0;
    read_declarator(&declarator, specifiers.type, NAMED_OR_ABSTRACT);
    local = new_parameter(&specifiers, &declarator);
    if (declarator.name)
        declare(BOUND_VARIABLE, declarator.name, local->type, declarator.position)->local = local;
    parameter = allocate(sizeof(Parameter));
    parameter->type = local->type->unqualified;
    return parameter;
}

/* parameter-type-list: parameter-declaration {"," parameter-declaration} ["," "..."] */
static void parameter_type_list(Derivation *function)
{
    Parameter *last = function->parameters = parameter_declaration(1);

    function->style = PARAMETERS_FIXED;
    while (accept(',')) {
        if (accept(TOKEN_ELLIPSIS)) {
            function->style = PARAMETERS_VARIADIC;
            return;
        }
        last = last->next = parameter_declaration(0);
    }
}

/* identifier-list. These are ints unless declarations follow. */
static void identifier_list(void)
{
    do {
        Position position = token.position;

        if (typedef_named(&token))
            fail(position, "%s names a type, so it cannot be a parameter", token_text(&token));
        declare(BOUND_VARIABLE, expect_name(), int_type, position);
    } while (accept(','));
}

void refuse_identifier_list(const Declarator *declarator)
{
    if (declarator->has_identifier_list)
        fail(declarator->position, "parameters without types are allowed only in a definition");
}

/* "(" [parameter-type-list | identifier-list] ")" */
static void function_suffix(Declarator *declarator)
{
    /* The list right after the name is the one that a definition takes its parameters from. */
    int follows_name = declarator->name && !declarator->derivations;
    Derivation *function = push_derivation(declarator, TYPE_FUNCTION, advance());
    Scope *parameters;

    open_scope();
    if (follows_name && token.kind == TOKEN_NAME && !typedef_named(&token) &&
        (peek()->kind == ',' || peek()->kind == ')')) {
        declarator->has_identifier_list = 1;
        identifier_list();
    } else if (token.kind != ')') {
        parameter_type_list(function);
    }
    parameters = close_scope();
    if (follows_name)
        declarator->parameters = parameters;
    expect(')');
}

/* Whether a "(" opens an inner declarator, and not the parameters of an unnamed function. */
static int opens_declarator(int form)
{
    return token.kind == '(' &&
           (form == NAMED || (peek()->kind != ')' && !starts_declaration(peek())));
}

/* declarator: "*" qualifiers declarator | (identifier | "(" declarator ")") {suffix} */
static void declarator_parts(Declarator *declarator, int form)
{
    Position position = token.position;

    nest(position);
    if (accept('*')) {
        int qualifiers = qualifier_list(0);

        declarator_parts(declarator, form);
        push_derivation(declarator, TYPE_POINTER, position)->qualifiers = qualifiers;
    } else if (opens_declarator(form)) {
        advance();
        declarator_parts(declarator, form);
        expect(')');
    } else if (form == NAMED || (form == NAMED_OR_ABSTRACT && token.kind == TOKEN_NAME)) {
        declarator->position = position;
        declarator->name = expect_name();
    }
    while (token.kind == '[' || token.kind == '(') {
        if (token.kind == '[')
            array_suffix(declarator);
        else
            function_suffix(declarator);
    }
    unnest();
}

void read_declarator(Declarator *declarator, Type *type, int form)
{
    static Declarator empty;
    const Derivation *part;

    *declarator = empty;
    declarator->position = token.position;
    declarator_parts(declarator, form);
    for (part = declarator->derivations; part; part = part->inner) {
        if (part->kind == TYPE_POINTER)
            type = qualified(pointer_to(type), part->qualifiers);
        else if (part->kind == TYPE_ARRAY)
            type = array_of(type, part->length, part->position);
        else
            type = function_returning(type, part->style, part->parameters, part->position);
        check_type_parts(type, part->position);
    }
    declarator->type = type;
}

/* type-name: specifier-qualifier-list [abstract-declarator]   (C89 3.5.5) */
Type *type_name(void)
{
    Specifiers specifiers;
    Declarator declarator;

    specifier_qualifier_list(&specifiers);
    read_declarator(&declarator, specifiers.type, ABSTRACT);
    return declarator.type;
}
