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

static int is_floating(const char *number)
{
    while (is_in(DECIMAL, *number))
        number++;
    return contains(".eE", *number);
}

/* What strtod reads, and then perhaps "f" or "l"   (C89 3.1.3.1) */
static Node *floating_constant(const char *text, Position position)
{
    const char *suffix = text + text_length(text);
    int kind = TYPE_DOUBLE;
    if (contains("fFlL", suffix[-1])) {
        suffix--;
        kind = contains("fF", *suffix) ? TYPE_FLOAT : TYPE_LONG_DOUBLE;
    }
    Node *node = constant(basic_types[kind], 0, position);
    if (parse_real(node, text) != suffix)
        fail(position, "'%s' is not a valid number", text);
    return node;
}

/* The first type that holds the value, and that the base and suffix allow.   (C89 3.1.3.2) */
static Type *type_of_integer(unsigned long value, int is_decimal, int has_u, int has_l)
{
    int kind;
    for (kind = has_l ? TYPE_LONG : TYPE_INT; kind < TYPE_UNSIGNED_LONG; kind++) {
        Type *type = basic_types[kind];
        int is_allowed = type->is_unsigned ? has_u || !is_decimal : !has_u;
        int value_bits = 8 * type->size - !type->is_unsigned;
        if (is_allowed && value <= ~0UL >> (64 - value_bits))
            return type;
    }
    return unsigned_long_type;
}

/* ["0" | "0x"] digits, then "u" and "l" or "ll" in either order   (C89 3.1.3.2) */
static Node *integer_constant(const char *text, Position position)
{
    const char *at = text;
    unsigned base = *text == '0' ? 8 : 10;
    if (*text == '0' && contains("xX", text[1]) && digit_value(text[2]) < 16) {
        base = 16;
        at += 2;
    }
    unsigned long value = read_digits(&at, base, ALL_DIGITS);
    require(digit_value(*at) >= base, position, "'%s' is too large for any type", text);
    require(!is_in(DECIMAL, *at), position, "'%c' is not an octal digit", *at);
    int has_u = take_one(&at, "uU");
    int has_l = take_one(&at, "lL");
    if (has_l && take_one(&at, at[-1] == 'l' ? "l" : "L"))
        extension(position, "'long long'");
    has_u = has_u || take_one(&at, "uU");
    require(!*at, position, "'%s' is not a valid number", text);
    return constant(type_of_integer(value, base == 10, has_u, has_l), value, position);
}

/* Strings side by side are one.   (C89 3.1.4) */
static Node *string_literal(void)
{
    static Buffer text;
    Position position = token.position;
    int wide = is_wide(&token);
    Type *element = wide ? int_type : char_type;
    text.length = 0;
    for (; token.kind == TOKEN_STRING; advance()) {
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
    if (token.kind == TOKEN_NUMBER && is_floating(text))
        return floating_constant(text, advance());
    if (token.kind == TOKEN_NUMBER)
        return integer_constant(text, advance());
    if (token.kind == '(')
        return parenthesized();
    require_before(&token, token.kind == TOKEN_CHARACTER, "an expression");
    int value = character_value(&token);
    return constant(int_type, value, advance());
}
