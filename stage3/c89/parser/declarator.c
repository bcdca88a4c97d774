/* The second half of a declaration: the name, and the pointers, arrays and functions around it.
 * (C89 3.5.4)
 *
 * A declarator is read from the name outwards, but its type is built from the outside in. So each
 * part goes on a stack, which is then applied to the type from the specifiers. */

enum { NAMED, ABSTRACT, NAMED_OR_ABSTRACT };

typedef struct Derivation {
    Position position;
    Type part; /* its kind, and the qualifiers, length or parameters that go with that */
    struct Derivation *inner;
} Derivation;

static Declaration *declarator(const Declaration *specifiers, int form);

/* Pushes a part, for the caller to fill in. */
static Type *derive(Declaration *declared, int kind, Position position)
{
    Derivation *derivation = allocate_scratch(sizeof(Derivation));
    derivation->part.kind = kind;
    derivation->position = position;
    derivation->inner = declared->derivations;
    declared->derivations = derivation;
    return &derivation->part;
}

/* "[" [constant-expression] "]" */
static void array_suffix(Declaration *declared)
{
    Type *array = derive(declared, TYPE_ARRAY, advance());
    if (token.kind != ']') {
        const Node *length = integer_constant_expression("an array's length");
        int is_too_long = is_less(length->type, LIMIT_OBJECT_BYTES, length->value);
        array->length = is_too_long ? LIMIT_OBJECT_BYTES + 1L /* for array_of */ : length->value;
        require(array->length > 0, length->position, "an array's length must be more than zero");
    }
    expect(']');
}

static void refuse_identifier_list(const Declaration *declared)
{
    require(!declared->has_identifier_list, declared->position,
            "parameters without types are allowed only in a definition");
}

/* Arrays and functions are passed as pointers.   (C89 3.7.1) */
static Local *new_parameter(const Declaration *declared)
{
    Type *type = declared->type;
    refuse_identifier_list(declared);
    require(type->kind != TYPE_VOID, declared->position, "a parameter cannot have the type '%T'",
            type);
    if (type->kind == TYPE_ARRAY || type->kind == TYPE_FUNCTION)
        type = pointer_to(type->kind == TYPE_ARRAY ? type->base : type);
    Local *parameter = new_local(type);
    parameter->is_declared_register = declared->storage == REGISTER;
    return parameter;
}

/* parameter-type-list: "void" | parameter-declaration {"," parameter-declaration} ["," "..."] */
static void parameter_type_list(Type *function)
{
    Member **end = &function->parameters;
    function->style = PARAMETERS_FIXED;
    do {
        if (function->parameters && accept_symbol("...")) {
            function->style = PARAMETERS_VARIADIC;
            break;
        }
        const Declaration *specifiers = parameter_specifiers();
        if (!function->parameters && specifiers->type == void_type && !specifiers->storage &&
            token.kind == ')')
            break;
        const Declaration *declared = declarator(specifiers, NAMED_OR_ABSTRACT);
        Local *local = new_parameter(declared);
        if (declared->name)
            declare(BOUND_VARIABLE, declared->name, local->type, declared->position)->local = local;
        end = append_member(end, local->type->unqualified);
    } while (accept(','));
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

/* "(" [parameter-type-list | identifier-list] ")" */
static void function_suffix(Declaration *declared)
{
    /* The list right after the name is the one that a definition takes its parameters from. */
    int follows_name = declared->name && !declared->derivations;
    Type *function = derive(declared, TYPE_FUNCTION, advance());
    open_scope(new_scope());
    if (follows_name)
        declared->parameters = scope;
    if (follows_name && token.kind == TOKEN_NAME && !typedef_named(&token) &&
        (peek()->kind == ',' || peek()->kind == ')')) {
        declared->has_identifier_list = 1;
        identifier_list();
    } else if (token.kind != ')') {
        parameter_type_list(function);
    }
    close_scope();
    expect(')');
}

/* declarator: "*" qualifiers declarator | (identifier | "(" declarator ")") {suffix}
 * Where the name may be missing, a "(" can also open the parameters of an unnamed function. */
static void declarator_parts(Declaration *declared, int form)
{
    Position position = token.position;
    nest(position);
    if (accept('*')) {
        int qualifiers = qualifier_list(0);
        declarator_parts(declared, form);
        derive(declared, TYPE_POINTER, position)->qualifiers = qualifiers;
    } else if (token.kind == '(' &&
               (form == NAMED || (peek()->kind != ')' && !is_specifier(peek())))) {
        advance();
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

static Declaration *declarator(const Declaration *specifiers, int form)
{
    Declaration *declared = allocate_scratch(sizeof(Declaration));
    const Derivation *next;
    *declared = *specifiers;
    declared->position = token.position;
    declarator_parts(declared, form);
    for (next = declared->derivations; next; next = next->inner) {
        const Type *part = &next->part;
        Type *type = declared->type;
        if (part->kind == TYPE_POINTER)
            type = qualified(pointer_to(type), part->qualifiers);
        else if (part->kind == TYPE_ARRAY)
            type = array_of(type, part->length, next->position);
        else
            type = function_returning(type, part->style, part->parameters, next->position);
        check_limit(type->parts, LIMIT_TYPE_PARTS, "parts in one type", next->position);
        declared->type = type;
    }
    return declared;
}

#define at_type_in_parentheses() (token.kind == '(' && is_specifier(peek()))

/* "(" specifier-qualifier-list [abstract-declarator] ")"   (C89 3.5.5) */
static Type *type_in_parentheses(void)
{
    expect('(');
    Type *type = declarator(specifier_qualifier_list(), ABSTRACT)->type;
    expect(')');
    return type;
}
