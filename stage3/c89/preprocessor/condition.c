/* The expressions of #if and #elif. They are built and folded as any other is, but every value is a
 * long or an unsigned long.   (C89 3.8.1) */
#include "../tree/tree.h"

static Token ahead;

static Node *if_expression(void);

/* Passes one token, and returns where it was. */
static Position if_advance(void)
{
    Position passed = ahead.position;

    next_expanded(&ahead);
    return passed;
}

static void if_expect(int kind)
{
    if (ahead.kind != kind)
        fail(ahead.position, "expected '%c' before %s", kind, token_text(&ahead));
}

/* "defined" identifier | "defined" "(" identifier ")" */
static int defined_operator(void)
{
    int is_defined;

    next_unexpanded(&ahead);
    if (ahead.kind == TOKEN_NAME)
        return ahead.spelling->macro != 0;
    if (ahead.kind != '(')
        fail(ahead.position, "expected a macro name before %s", token_text(&ahead));
    is_defined = read_macro_name(next_unexpanded)->macro != 0;
    next_unexpanded(&ahead);
    if_expect(')');
    return is_defined;
}

static Node *if_primary(void)
{
    Node *node = integer_node(long_type, 0, ahead.position);
    IntegerLiteral literal;

    if (ahead.kind == '(') {
        if_advance();
        node = if_expression();
        if_expect(')');
    } else if (ahead.kind == TOKEN_NAME) {
        node->value = is_word(&ahead, "defined") && defined_operator();
    } else if (ahead.kind == TOKEN_CHARACTER) {
        node->value = character_value(&ahead);
    } else if (ahead.kind == TOKEN_NUMBER && !is_floating_literal(&ahead)) {
        read_integer_literal(&ahead, &literal);
        node->value = (long)literal.value;
        node->type = literal.has_u || node->value < 0 ? unsigned_long_type : long_type;
    } else {
        fail(ahead.position, "expected an integer expression before %s", token_text(&ahead));
    }
    if_advance();
    return node;
}

/* Comparisons and logical operators give an int. */
static Node *widened(Node *node)
{
    return node->type == int_type ? convert(node, long_type) : node;
}

static Node *if_unary(void)
{
    Position position = ahead.position;
    int kind = ahead.kind;
    Node *operand;

    if (kind != '+' && kind != '-' && kind != '~' && kind != '!')
        return if_primary();
    nest(if_advance());
    operand = if_unary();
    unnest();
    return widened(unary_operation(kind, operand, position));
}

/* Operands joined by operators that bind more tightly than this. */
static Node *if_binary(int precedence)
{
    Node *node = if_unary();
    const Operator *op;

    while ((op = binary_operators[ahead.kind]) != 0 && op->precedence > precedence) {
        Position position = if_advance();

        nest(position);
        node = widened(binary_operation(op->node, node, if_binary(op->precedence), position));
        unnest();
    }
    return node;
}

static Node *if_expression(void)
{
    Node *node;

    nest(ahead.position);
    node = if_binary(0);
    if (ahead.kind == '?') {
        Position position = if_advance();
        Node *if_true = if_expression();

        if_expect(':');
        if_advance();
        node = conditional_operation(truth(node), if_true, if_expression(), position);
    }
    unnest();
    return node;
}

/* Reads the rest of the line. */
int evaluate_condition(void)
{
    const Node *node;

    if_advance();
    node = if_expression();
    if (ahead.kind != TOKEN_END)
        fail(ahead.position, "expected an operator before %s", token_text(&ahead));
    check_folding(node);
    return node->value != 0;
}
