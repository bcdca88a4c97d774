/* The expressions of #if and #elif, in which every value is a long or an unsigned long.
 * (C89 3.8.1) */
#include "../tree/tree.h"

typedef struct Value {
    long bits;
    int is_unsigned;
} Value;

static Token ahead;
static int unevaluated; /* within an operand that a &&, || or ?: passes over */

static void if_expression(Value *value);

static void if_advance(void)
{
    next_expanded(&ahead);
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

static void if_primary(Value *value)
{
    IntegerLiteral literal;

    value->is_unsigned = 0;
    if (ahead.kind == '(') {
        if_advance();
        if_expression(value);
        if_expect(')');
    } else if (ahead.kind == TOKEN_NAME) {
        value->bits = is_word(&ahead, "defined") && defined_operator();
    } else if (ahead.kind == TOKEN_CHARACTER) {
        value->bits = character_value(&ahead);
    } else if (ahead.kind == TOKEN_NUMBER && !is_floating_literal(&ahead)) {
        read_integer_literal(&ahead, &literal);
        value->bits = (long)literal.value;
        value->is_unsigned = literal.has_u || value->bits < 0;
    } else {
        fail(ahead.position, "expected an integer expression before %s", token_text(&ahead));
    }
    if_advance();
}

/* left = left OPERATOR right */
static void if_apply(int op, Value *left, const Value *right, Position position)
{
    int is_shift = op == NODE_SHIFT_LEFT || op == NODE_SHIFT_RIGHT;
    int is_unsigned = left->is_unsigned || (right->is_unsigned && !is_shift);
    int outcome = compute(op, is_unsigned ? unsigned_long_type : long_type, left->bits, right->bits,
                          &left->bits);

    if (outcome == DIVIDED_BY_ZERO && !unevaluated)
        fail(position, "division by zero in #if");
    if (outcome == OVERFLOWED && !unevaluated)
        fail(position, "overflow in #if");
    left->is_unsigned = is_unsigned && !GIVES_TRUTH(op);
}

static void if_unary(Value *value)
{
    Position position = ahead.position;
    int kind = ahead.kind;
    Value operand;

    if (kind != '+' && kind != '-' && kind != '~' && kind != '!') {
        if_primary(value);
        return;
    }
    nest(position);
    if_advance();
    if_unary(&operand);
    unnest();
    value->bits = kind == '~' ? -1 : 0;
    value->is_unsigned = 0;
    if (kind == '~' || kind == '!')
        if_apply(kind == '~' ? NODE_XOR : NODE_EQUAL, value, &operand, position);
    else
        if_apply(kind == '+' ? NODE_ADD : NODE_SUBTRACT, value, &operand, position);
}

/* Operands joined by operators that bind more tightly than this. */
static void if_binary(Value *value, int precedence)
{
    const Operator *op;
    Value right;

    if_unary(value);
    while ((op = binary_operators[ahead.kind]) != 0 && op->precedence > precedence) {
        Position position = ahead.position;
        int is_decided = op->node == (value->bits ? NODE_LOGICAL_OR : NODE_LOGICAL_AND);

        nest(position);
        if_advance();
        unevaluated += is_decided;
        if_binary(&right, op->precedence);
        unevaluated -= is_decided;
        unnest();
        if_apply(op->node, value, &right, position);
    }
}

/* Reads the "?" or ":" and the operand after it. */
static void if_choice(Value *value, int introducer, int is_chosen)
{
    if_expect(introducer);
    if_advance();
    unevaluated += !is_chosen;
    if_expression(value);
    unevaluated -= !is_chosen;
}

static void if_expression(Value *value)
{
    Value first, second;

    nest(ahead.position);
    if_binary(value, 0);
    if (ahead.kind == '?') {
        if_choice(&first, '?', value->bits != 0);
        if_choice(&second, ':', value->bits == 0);
        value->bits = value->bits ? first.bits : second.bits;
        value->is_unsigned = first.is_unsigned || second.is_unsigned;
    }
    unnest();
}

/* Reads the rest of the line. */
int evaluate_condition(void)
{
    Value value;

    if_advance();
    if_expression(&value);
    if (ahead.kind != TOKEN_END)
        fail(ahead.position, "expected an operator before %s", token_text(&ahead));
    return value.bits != 0;
}
