/* The leaves of expressions: names, constants and strings.   (C89 3.3.1) */
#include "parser.h"

int sizeof_depth; /* a name within sizeof is not used, and need not be defined */

static Node *identifier(void)
{
    Name *name = token.spelling;
    const Binding *binding = name->bindings[SPACE_ORDINARY];
    Position position = advance();

    if (!binding && token.kind == '(') { /* an implicit declaration   (C89 3.3.2.2) */
        Type *type = function_returning(int_type, PARAMETERS_UNKNOWN, 0, position);

        binding = declare_linked(name, type, KEYWORD_EXTERN, position);
    }
    if (!binding)
        fail(position, "'%s' is not declared", name->text);
    if (binding->kind == BOUND_CONSTANT)
        return integer_node(int_type, binding->value, position);
    if (binding->kind == BOUND_TYPEDEF)
        fail(position, "'%s' names a type, not a value", name->text);
    if (binding->local)
        return local_node(binding->local, position);
    if (!binding->symbol)
        fail(position, "the parameter '%s' is used before its declaration", name->text);
    if (!sizeof_depth && !binding->symbol->first_use)
        binding->symbol->first_use = position;
    return global_node(binding->symbol, binding->type, position);
}

/* Its type is the first that holds it and that its base and suffix allow.   (C89 3.1.3.2) */
static Node *integer_constant(void)
{
    IntegerLiteral literal;
    Type *type;

    read_integer_literal(&token, &literal);
    if (!literal.has_l && !literal.has_u && literal.value <= MAXIMUM_INT)
        type = int_type;
    else if (!literal.has_l && (literal.has_u || !literal.is_decimal) && literal.value >> 32 == 0)
        type = unsigned_type;
    else
        type = literal.has_u || literal.value >> 63 ? unsigned_long_type : long_type;
    return integer_node(type, (long)literal.value, token.position);
}

/* (C89 3.1.3.1) */
static Node *floating_constant(void)
{
    const char *text = token.spelling->text;
    int suffix = text[floating_literal_length(&token)];
    int kind = suffix == 'f' || suffix == 'F' ? TYPE_FLOAT : TYPE_LONG_DOUBLE;
    Node *node = zero_node(suffix ? basic_types[kind] : double_type, token.position);

    parse_real(node, text);
    return node;
}

/* Strings side by side are one.   (C89 3.1.4) */
static Node *string_literal(void)
{
    static Buffer text;
    Position position = token.position;
    int wide = is_wide(&token);
    Type *element = wide ? int_type : char_type;

    for (text.length = 0; token.kind == TOKEN_STRING; advance()) {
        if (is_wide(&token) != wide)
            fail(token.position, "a wide string cannot be joined to a plain one");
        append_string_value(&text, &token);
        check_bytes(text.length, LIMIT_SOURCE_BYTES, "in one string", position);
    }
    append_integer(&text, 0, (int)element->size);
    return global_node(new_constant(text.bytes, text.length, element->alignment),
                       array_of(element, text.length / element->size, position), position);
}

/* Only literals have symbols without names. */
int is_string_literal(const Node *node)
{
    return node->kind == NODE_GLOBAL && !node->is.symbol->name && node->type->kind == TYPE_ARRAY &&
           !node->value && node->type->size == node->is.symbol->size;
}

/* primary-expression: identifier | constant | string-literal | "(" expression ")" */
Node *primary_expression(void)
{
    Node *node;

    switch (token.kind) {
    case TOKEN_NAME:
        return identifier();
    case TOKEN_STRING:
        return string_literal();
    case TOKEN_NUMBER:
        node = is_floating_literal(&token) ? floating_constant() : integer_constant();
        advance();
        return node;
    case TOKEN_CHARACTER:
        node = integer_node(int_type, character_value(&token), token.position);
        advance();
        return node;
    case '(':
        advance();
        node = expression();
        expect(')');
        return node;
    default:
        fail_expecting("an expression");
    }
}
