/* The grammar of expressions, from prefix operators up to the comma.   (C89 3.3.3 to 3.4) */
#include "internal.h"

typedef struct BinaryOperator {
    int token;
    NodeKind kind;
    int precedence;      /* the higher, the tighter it binds */
    int assigning_token; /* that of "+=" for "+", if there is one */
} BinaryOperator;

static const BinaryOperator binary_operators[] = {
    {'*', NODE_MULTIPLY, 10, TOKEN_MULTIPLY_ASSIGN},
    {'/', NODE_DIVIDE, 10, TOKEN_DIVIDE_ASSIGN},
    {'%', NODE_REMAINDER, 10, TOKEN_REMAINDER_ASSIGN},
    {'+', NODE_ADD, 9, TOKEN_ADD_ASSIGN},
    {'-', NODE_SUBTRACT, 9, TOKEN_SUBTRACT_ASSIGN},
    {TOKEN_SHIFT_LEFT, NODE_SHIFT_LEFT, 8, TOKEN_SHIFT_LEFT_ASSIGN},
    {TOKEN_SHIFT_RIGHT, NODE_SHIFT_RIGHT, 8, TOKEN_SHIFT_RIGHT_ASSIGN},
    {'<', NODE_LESS, 7, 0},
    {'>', NODE_GREATER, 7, 0},
    {TOKEN_LESS_EQUAL, NODE_LESS_EQUAL, 7, 0},
    {TOKEN_GREATER_EQUAL, NODE_GREATER_EQUAL, 7, 0},
    {TOKEN_EQUAL, NODE_EQUAL, 6, 0},
    {TOKEN_NOT_EQUAL, NODE_NOT_EQUAL, 6, 0},
    {'&', NODE_AND, 5, TOKEN_AND_ASSIGN},
    {'^', NODE_XOR, 4, TOKEN_XOR_ASSIGN},
    {'|', NODE_OR, 3, TOKEN_OR_ASSIGN},
    {TOKEN_LOGICAL_AND, NODE_LOGICAL_AND, 2, 0},
    {TOKEN_LOGICAL_OR, NODE_LOGICAL_OR, 1, 0}};

/* By the kind of a token: the operator that it is, and the one that it assigns with. */
static const BinaryOperator *operator_for[TOKEN_KINDS];
static const BinaryOperator *assigning_operator_for[TOKEN_KINDS];

static Node *unary_expression(void);
static Node *cast_expression(void);

void start_operators(void)
{
    int i;

    for (i = 0; i < COUNT(binary_operators); i++) {
        const BinaryOperator *each = &binary_operators[i];
        operator_for[each->token] = each;
        if (each->assigning_token)
            assigning_operator_for[each->assigning_token] = each;
    }
}

/* Reads an operand by a rule that may come back to this one. */
static Node *nested(Node *(*rule)(void))
{
    nest(token.position);
    Node *node = rule();
    unnest();
    return node;
}

/* In an #if, even the int that a comparison gives is as wide as long.   (C89 3.8.1) */
static Node *widen_for_mode(Node *node)
{
    if (parser_mode == MODE_CONDITION && node->type == int_type)
        return convert(node, long_type);
    return node;
}

/* "&" cast-expression   (C89 3.3.3.2) */
static Node *address_operation(Node *operand, Position position)
{
    require(operand->flags & IS_LVALUE, position, "'&' needs an lvalue or a function");
    if (operand->type == void_type)
        extension(position, "the address of something of type 'void'");
    require(operand->kind != NODE_BITS, position, "a bit-field has no address");
    require(operand->kind != NODE_LOCAL || !operand->as.local->is_declared_register, position,
            "a register variable has no address");

    return address_of(operand, position);
}

/* "sizeof" (unary-expression | "(" type-name ")")   (C89 3.3.3.4) */
static Node *sizeof_operation(Position position)
{
    const Type *type;

    enter_sizeof();
    if (at_type_in_parentheses()) {
        type = type_in_parentheses();
    } else {
        const Node *operand = nested(unary_expression);
        require(operand->kind != NODE_BITS, position, "a bit-field has no size in bytes");
        type = operand->type;
    }
    leave_sizeof();

    require(type->size > 0, position, "the type '%T' has no size", type);
    return constant(unsigned_long_type, type->size, position);
}

/* unary-expression   (C89 3.3.3) */
static Node *unary_expression(void)
{
    Position position = token.position;
    int kind = token.kind;

    switch (kind) {
    case TOKEN_INCREMENT:
        advance();
        return increment(1, nested(unary_expression), PREFIX, position);
    case TOKEN_DECREMENT:
        advance();
        return increment(-1, nested(unary_expression), PREFIX, position);
    case '&':
        advance();
        return address_operation(nested(cast_expression), position);
    case '*':
        advance();
        return dereference(rvalue(nested(cast_expression)), position);
    case '+':
    case '-':
    case '~':
    case '!':
        advance();
        return widen_for_mode(unary_operation(kind, nested(cast_expression), position));
    case KEYWORD_SIZEOF:
        advance();
        return sizeof_operation(position);
    default:
        return postfix_expression();
    }
}

/* cast-expression: "(" type-name ")" cast-expression | unary-expression   (C89 3.3.4) */
static Node *cast_expression(void)
{
    Position position = token.position;
    if (!at_type_in_parentheses())
        return unary_expression();

    Type *type = type_in_parentheses();
    return cast_operation(type, nested(cast_expression), position);
}

/* Operands, joined by operators of a higher precedence than this.   (C89 3.3.5 to 3.3.14) */
static Node *binary_expression(int precedence)
{
    Node *left = cast_expression();

    for (;;) {
        const BinaryOperator *next = operator_for[token.kind];
        if (!next || next->precedence <= precedence)
            return left;

        Position position = advance();
        nest(position);
        Node *right = binary_expression(next->precedence);
        unnest();
        left = widen_for_mode(binary_operation(next->kind, left, right, position));
    }
}

/* conditional-expression: logical-OR-expression ["?" expression ":" conditional-expression] */
static Node *conditional_expression(void)
{
    Node *node = binary_expression(0);
    if (token.kind != '?')
        return node;

    Position position = advance();
    Node *condition = truth(node);
    Node *if_true = expression();
    expect(':');
    Node *if_false = nested(conditional_expression);

    return conditional_operation(condition, if_true, if_false, position);
}

/* assignment-expression: conditional-expression [assignment-operator assignment-expression]. What
 * the grammar forbids on the left is no lvalue, and is refused as that. */
Node *assignment_expression(void)
{
    nest(token.position);
    Node *node = conditional_expression();
    const BinaryOperator *compound = assigning_operator_for[token.kind];

    if (token.kind == '=') {
        Position position = advance();
        node = assignment(node, assignment_expression(), position);
    } else if (compound) {
        Position position = advance();
        node = compound_assignment(compound->kind, node, assignment_expression(), position);
    }

    unnest();
    return node;
}

/* expression: assignment-expression {"," assignment-expression}   (C89 3.3.17) */
Node *expression(void)
{
    Node *node = assignment_expression();

    while (token.kind == ',') {
        Position position = advance();
        Node *right = rvalue(assignment_expression());
        node = new_node(NODE_COMMA, right->type, rvalue(node), right, position);
        node->flags |= IS_VARIABLE;
    }
    return node;
}

/* constant-expression   (C89 3.4) */
Node *integer_constant_expression(const char *what)
{
    Position position = token.position;
    Node *node = rvalue(nested(conditional_expression));
    node->position = position;

    check_folding(node);
    require(node->kind == NODE_INTEGER && is_integer(node->type), position,
            "%s must be an integer constant", what);
    return node;
}
