/* The leaves of expressions: names, constants and strings.   (C89 3.3.1) */

static int sizeof_depth; /* a name within sizeof is not used, and need not be defined */

static Node *identifier(void)
{
    Name *name = token.spelling;
    const Binding *binding = name->bindings[SPACE_ORDINARY];
    Position position = advance();
    if (!binding) { /* only a call may declare its function implicitly   (C89 3.3.2.2) */
        require(token.kind == '(', position, "'%s' is not declared", name->text);
        Type *type = function_returning(int_type, PARAMETERS_UNKNOWN, 0, position);
        binding = declare_linked(name, type, EXTERN, position);
    }
    if (binding->local)
        return local_node(binding->local, position);
    if (binding->kind == BOUND_CONSTANT)
        return constant(int_type, binding->value, position);
    require(binding->kind != BOUND_TYPEDEF, position, "'%s' names a type, not a value", name->text);
    require(binding->symbol != 0, position, "the parameter '%s' is used before its declaration",
            name->text);
    if (!sizeof_depth && !binding->symbol->first_use)
        binding->symbol->first_use = position;
    return global_node(binding->symbol, binding->type, position);
}

/* Passes the next character of a number if it is one of these. */
static int take_one(const char **at, const char *characters)
{
    return contains(characters, **at) && ++*at;
}

/* Passes decimal digits, and tells whether there was one. */
static int take_digits(const char **at)
{
    const char *start = *at;
    while (is_in(DECIMAL, **at))
        ++*at;
    return *at != start;
}

static int is_floating(const char *number)
{
    take_digits(&number);
    return take_one(&number, ".eE");
}

/* digits ["." digits] [exponent] ["f" | "l"]   (C89 3.1.3.1) */
static Node *floating_constant(const char *text, Position position)
{
    const char *at = text;
    take_digits(&at);
    take_one(&at, ".");
    take_digits(&at);
    if (take_one(&at, "eE")) {
        take_one(&at, "+-");
        require(take_digits(&at), position, "the exponent of '%s' has no digits", text);
    }
    int kind = take_one(&at, "fF")   ? TYPE_FLOAT
               : take_one(&at, "lL") ? TYPE_LONG_DOUBLE
                                     : TYPE_DOUBLE;
    require(!*at, position, "'%s' is not a valid number", text);
    Node *node = constant(basic_types[kind], 0, position);
    parse_real(node, text);
    return node;
}

/* Its type is the first that holds it and that its base and suffix allow.   (C89 3.1.3.2) */
static Node *integer_constant(const char *text, Position position)
{
    int is_hexadecimal = *text == '0' && contains("xX", text[1]) && digit_value(text[2]) < 16;
    unsigned digit, base = is_hexadecimal ? 16 : *text == '0' ? 8 : 10;
    unsigned long value = 0;
    const char *at = is_hexadecimal ? text + 2 : text;
    for (; (digit = digit_value(*at)) < base; at++) {
        require(value <= (~0UL - digit) / base, position, "'%s' is too large for any type", text);
        value = value * base + digit;
    }
    require(!is_in(DECIMAL, *at), position, "'%c' is not an octal digit", *at);
    int has_u = take_one(&at, "uU"), has_l = take_one(&at, "lL");
    if (has_l && at[0] == at[-1] && at++)
        extension(position, "'long long'");
    has_u = has_u || take_one(&at, "uU");
    require(!*at, position, "'%s' is not a valid number", text);
    int kind = has_l ? TYPE_LONG : TYPE_INT;
    for (; kind < TYPE_UNSIGNED_LONG; kind++) {
        const Type *type = basic_types[kind];
        int is_allowed = type->is_unsigned ? has_u || base != 10 : !has_u;
        if (is_allowed && value <= ~0UL >> (64 - 8 * type->size + !type->is_unsigned))
            break;
    }
    return constant(basic_types[kind], value, position);
}

/* Strings side by side are one.   (C89 3.1.4) */
static Node *string_literal(void)
{
    static Buffer text;
    Position position = token.position;
    int wide = is_wide(&token);
    Type *element = wide ? int_type : char_type;
    for (text.length = 0; token.kind == TOKEN_STRING; advance()) {
        require(is_wide(&token) == wide, token.position,
                "a wide string cannot be joined to a plain one");
        append_string_value(&text, &token);
        check_bytes(text.length, LIMIT_SOURCE_BYTES, "in one string", position);
    }
    append_integer(&text, 0, element->size);
    Symbol *symbol = new_symbol(0);
    define_symbol(symbol, SECTION_CONSTANT, text.bytes, text.length, element->alignment);
    return global_node(symbol, array_of(element, text.length / element->size, position), position);
}

static Node *parenthesized(void)
{
    expect('(');
    Node *node = expression();
    expect(')');
    return node;
}

/* primary-expression: identifier | constant | string-literal | "(" expression ")" */
static Node *primary_expression(void)
{
    const char *text = token.spelling->text;
    if (token.kind == TOKEN_NAME)
        return identifier();
    if (token.kind == TOKEN_STRING)
        return string_literal();
    if (token.kind == TOKEN_NUMBER)
        return (is_floating(text) ? floating_constant : integer_constant)(text, advance());
    if (token.kind == '(')
        return parenthesized();
    require_before(&token, token.kind == TOKEN_CHARACTER, "an expression");
    int value = character_value(&token);
    return constant(int_type, value, advance());
}
