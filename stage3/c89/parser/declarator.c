/* The second half of a declaration: the name, and the pointers, arrays and functions around it.
 * (C89 3.5.4)
 *
 * A declarator is read from the name outwards, but its type is built from the outside in. So each
 * part goes on a stack, which is then applied to the type from the specifiers. */
#include "internal.h"

typedef struct Derivation {
    TypeKind kind;
    Position position;
    int qualifiers;        /* of a pointer */
    long length;           /* of an array */
    ParameterStyle style;  /* of a function */
    Parameter *parameters; /* likewise */
    struct Derivation *inner;
} Derivation;

/* Pushes a part, for the caller to fill in. */
static Derivation *derive(Declaration *declared, TypeKind kind, Position position)
{
    Derivation *derivation = allocate_scratch(sizeof(Derivation));

    derivation->kind = kind;
    derivation->position = position;
    derivation->inner = declared->derivations;
    declared->derivations = derivation;
    return derivation;
}

static long array_length(void)
{
    const Node *length = integer_constant_expression("an array's length");

    if (is_less(length->type, LIMIT_OBJECT_BYTES, length->value))
        return LIMIT_OBJECT_BYTES + 1L; /* which array_of refuses, without overflowing */
    require(length->value > 0, length->position, "an array's length must be more than zero");
    return length->value;
}

/* "[" [constant-expression] "]" */
static void array_suffix(Declaration *declared)
{
    Derivation *array = derive(declared, TYPE_ARRAY, token.position);

    expect('[');
    if (token.kind != ']')
        array->length = array_length();
    expect(']');
}

void refuse_identifier_list(const Declaration *declared)
{
    require(!declared->has_identifier_list, declared->position,
            "parameters without types are allowed only in a definition");
}

/* Arrays and functions are passed as pointers.   (C89 3.7.1) */
Local *new_parameter(const Declaration *declared)
{
    Type *type = declared->type;
    refuse_identifier_list(declared);
    require(type->kind != TYPE_VOID, declared->position, "a parameter cannot have the type '%T'",
            type);

    if (type->kind == TYPE_ARRAY)
        type = pointer_to(type->base);
    else if (type->kind == TYPE_FUNCTION)
        type = pointer_to(type);

    Local *parameter = new_local(type);
    parameter->is_declared_register = declared->storage == KEYWORD_REGISTER;
    return parameter;
}

/* The rest of a parameter-declaration. Returns the type that it has in the function's type. */
static Type *parameter_declarator(const Declaration *specifiers)
{
    const Declaration *declared = declarator(specifiers, NAMED_OR_ABSTRACT);
    Local *local = new_parameter(declared);

    if (declared->name) {
        Binding *binding = declare(BOUND_VARIABLE, declared->name, local->type, declared->position);
        binding->local = local;
    }
    return local->type->unqualified;
}

/* parameter-type-list: "void" | parameter-declaration {"," parameter-declaration} ["," "..."] */
static void parameter_type_list(Derivation *function)
{
    const Declaration *first = parameter_specifiers();

    function->style = PARAMETERS_FIXED;
    if (first->type == void_type && first->storage == NO_STORAGE && token.kind == ')')
        return;

    Parameter **end = append_parameter(&function->parameters, parameter_declarator(first));
    while (accept(',')) {
        if (accept(TOKEN_ELLIPSIS)) {
            function->style = PARAMETERS_VARIADIC;
            return;
        }
        end = append_parameter(end, parameter_declarator(parameter_specifiers()));
    }
}

/* identifier-list. These are ints unless declarations follow. */
static void identifier_list(void)
{
    do {
        Position position = token.position;
        require(!typedef_named(&token), position, "'%s' names a type, so it cannot be a parameter",
                token.spelling->text);
        declare(BOUND_VARIABLE, expect_name(), int_type, position);
    } while (accept(','));
}

static int at_identifier_list(void)
{
    return token.kind == TOKEN_NAME && !typedef_named(&token) &&
           (peek()->kind == ',' || peek()->kind == ')');
}

/* "(" [parameter-type-list | identifier-list] ")" */
static void function_suffix(Declaration *declared)
{
    /* The list right after the name is the one that a definition takes its parameters from. */
    int follows_name = declared->name && !declared->derivations;
    Derivation *function = derive(declared, TYPE_FUNCTION, token.position);

    expect('(');
    open_scope(new_scope());
    if (follows_name)
        declared->parameters = scope;

    if (follows_name && at_identifier_list()) {
        declared->has_identifier_list = 1;
        identifier_list();
    } else if (token.kind != ')') {
        parameter_type_list(function);
    }

    close_scope();
    expect(')');
}

/* Where the name may be missing, a "(" can also open the parameters of an unnamed function. */
static int at_inner_declarator(DeclaratorForm form)
{
    if (token.kind != '(')
        return 0;
    return form == NAMED || (peek()->kind != ')' && !is_specifier(peek()));
}

/* declarator: "*" qualifiers declarator | (identifier | "(" declarator ")") {suffix} */
static void declarator_parts(Declaration *declared, DeclaratorForm form)
{
    Position position = token.position;
    nest(position);

    if (accept('*')) {
        int qualifiers = qualifier_list(0);
        declarator_parts(declared, form);
        Derivation *pointer = derive(declared, TYPE_POINTER, position);
        pointer->qualifiers = qualifiers;
    } else if (at_inner_declarator(form)) {
        expect('(');
        declarator_parts(declared, form);
        expect(')');
    } else if (form == NAMED || (form == NAMED_OR_ABSTRACT && token.kind == TOKEN_NAME)) {
        declared->position = position;
        declared->name = expect_name();
    }

    while (token.kind == '[' || token.kind == '(') {
        if (token.kind == '[')
            array_suffix(declared);
        else
            function_suffix(declared);
    }
    unnest();
}

static Type *derived_type(Type *base, const Derivation *part)
{
    if (part->kind == TYPE_POINTER)
        return qualified(pointer_to(base), part->qualifiers);
    if (part->kind == TYPE_ARRAY)
        return array_of(base, part->length, part->position);
    return function_returning(base, part->style, part->parameters, part->position);
}

Declaration *declarator(const Declaration *specifiers, DeclaratorForm form)
{
    Declaration *declared = allocate_scratch(sizeof(Declaration));
    const Derivation *part;

    *declared = *specifiers;
    declared->position = token.position;
    declarator_parts(declared, form);

    for (part = declared->derivations; part; part = part->inner) {
        declared->type = derived_type(declared->type, part);
        check_limit(declared->type->parts, LIMIT_TYPE_PARTS, "parts in one type", part->position);
    }
    return declared;
}

int at_type_in_parentheses(void)
{
    return token.kind == '(' && is_specifier(peek());
}

/* "(" specifier-qualifier-list [abstract-declarator] ")"   (C89 3.5.5) */
Type *type_in_parentheses(void)
{
    expect('(');
    const Declaration *declared = declarator(specifier_qualifier_list(), ABSTRACT);
    expect(')');
    return declared->type;
}
