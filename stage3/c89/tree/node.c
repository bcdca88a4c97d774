/* Making nodes from operands that already have the right types, and folding them as they are made.
 * This is the one constant evaluator: an expression is constant if it has folded to an integer, a
 * real, or the address of a global.   (C89 3.4) */
#include "tree.h"

/* Records what a parent gets from a child. */
void adopt(Node *parent, const Node *child)
{
    parent->flags |= child->flags & INHERITED_FLAGS;
    if (child->depth < parent->depth)
        return;
    parent->depth = (short)(child->depth + 1);
    if (parent->depth > LIMIT_EXPRESSION_DEPTH)
        fail(parent->position, "over the limit of %d operators applied one to another",
             LIMIT_EXPRESSION_DEPTH);
}

Node *new_node(int kind, Type *type, Node *left, Node *right, Position position)
{
    Node *node = allocate_scratch(sizeof(Node));

    node->kind = (char)kind;
    node->type = type;
    node->left = left;
    node->right = right;
    node->position = position;
    if (left)
        adopt(node, left);
    if (right)
        adopt(node, right);
    return node;
}

Node *integer_node(Type *type, long value, Position position)
{
    Node *node = new_node(NODE_INTEGER, type, 0, 0, position);

    node->value = wrap(type, value);
    return node;
}

/* Zero, to begin with. */
Node *real_node(Type *type, Position position)
{
    Node *node = new_node(NODE_REAL, type, 0, 0, position);

    node->is.bytes = allocate_scratch(REAL_SIZE);
    return node;
}

Node *local_node(Local *local, Position position)
{
    Node *node = new_node(NODE_LOCAL, local->type, 0, 0, position);

    node->is.local = local;
    node->flags = IS_LVALUE | IS_VARIABLE;
    count_use(local);
    return node;
}

Node *global_node(Symbol *symbol, Type *type, Position position)
{
    Node *node = new_node(NODE_GLOBAL, type, 0, 0, position);

    node->is.symbol = symbol;
    node->flags = IS_LVALUE | IS_VARIABLE;
    return node;
}

/* The constructors may change the nodes that they are given, but not those nodes' operands. */
Node *copy_node(const Node *node)
{
    Node *copy = allocate_scratch(sizeof(Node));

    *copy = *node;
    return copy;
}

/* (C89 3.4) */
int is_address_constant(const Node *node)
{
    return node->kind == NODE_ADDRESS && node->left->kind == NODE_GLOBAL;
}

static int is_constant(const Node *node)
{
    return node->kind == NODE_INTEGER || node->kind == NODE_REAL;
}

static Node *zero_of(Type *type, Position position)
{
    return IS_FLOATING(type) ? real_node(type, position) : integer_node(type, 0, position);
}

static Node *convert_constant(Node *node, Type *type)
{
    Node *result;

    if (node->kind == NODE_INTEGER && IS_INTEGRAL(type)) {
        node->type = type;
        node->value = wrap(type, node->value);
        return node;
    }
    result = zero_of(type, node->position);
    result->flags = node->flags;
    if (!convert_real(result, node))
        result->flags |= HAS_OVERFLOWED;
    return result;
}

Node *convert(Node *node, Type *type)
{
    type = type->unqualified;
    if (node->type->kind == type->kind ||
        (node->kind == NODE_ADDRESS && IS_INTEGRAL(type) && type->size == POINTER_SIZE)) {
        node->type = type;
        return node;
    }
    if (is_constant(node) && type != void_type)
        return convert_constant(node, type);
    return new_node(NODE_CONVERT, type, node, 0, node->position);
}

Node *negate(Node *operand, Position position)
{
    Type *type = operand->type;

    if (operand->kind == NODE_INTEGER)
        return combine(NODE_SUBTRACT, type, zero_of(type, position), operand, position);
    if (operand->kind != NODE_REAL)
        return new_node(NODE_NEGATE, type, operand, 0, position);
    negate_real(operand);
    return operand;
}

/* Null for a division by zero, which is left for the program to meet. */
static Node *combine_constants(int kind, Type *type, const Node *left, Node *right)
{
    Node *result = zero_of(type, left->position);
    int outcome = COMPUTED;

    if (left->kind == NODE_REAL)
        compute_real(result, kind, left, right);
    else
        outcome = compute(kind, left->type, left->value, right->value, &result->value);
    result->flags = (char)((left->flags | right->flags) & INHERITED_FLAGS);
    if (outcome == OVERFLOWED)
        result->flags |= HAS_OVERFLOWED;
    if (outcome == DIVIDED_BY_ZERO)
        right->flags |= DIVIDES_BY_ZERO;
    return outcome == DIVIDED_BY_ZERO ? 0 : result;
}

/* An offset within this range can be part of an instruction. */
static int is_near(long offset)
{
    return offset >= -LIMIT_OBJECT_BYTES && offset <= LIMIT_OBJECT_BYTES;
}

static Node *add_constant(Type *type, Node *left, Node *right, Position position)
{
    if (left->kind == NODE_ADDRESS && is_near(right->value) &&
        (left->left->kind == NODE_GLOBAL || left->left->kind == NODE_LOCAL) &&
        is_near(left->left->value + right->value)) {
        left->left = copy_node(left->left);
        left->left->value += right->value;
        left->flags |= right->flags;
        return left;
    }
    return right->value ? new_node(NODE_ADD, type, left, right, position) : left;
}

/* Puts an operation with an integer constant on its right into its cheapest form. */
static Node *combine_with_constant(int kind, Type *type, Node *left, Node *right, Position position)
{
    long value = right->value;
    int power = 0;

    if (kind == NODE_SUBTRACT)
        right->value = wrap(right->type, (long)-(unsigned long)value);
    if (kind == NODE_ADD || kind == NODE_SUBTRACT)
        return add_constant(type, left, right, position);
    if (value <= 0 || value & (value - 1))
        return new_node(kind, type, left, right, position);
    while (value >> power > 1)
        power++;
    if (kind == NODE_MULTIPLY || (kind == NODE_DIVIDE && type->is_unsigned)) {
        kind = kind == NODE_MULTIPLY ? NODE_SHIFT_LEFT : NODE_SHIFT_RIGHT;
        right = integer_node(int_type, power, position);
        if (!power)
            return left;
    } else if (kind == NODE_REMAINDER && type->is_unsigned) {
        kind = NODE_AND;
        right->value--;
    }
    return new_node(kind, type, left, right, position);
}

static int is_commutative(int kind)
{
    return kind == NODE_ADD || (kind >= NODE_AND && kind <= NODE_MULTIPLY) || kind == NODE_EQUAL ||
           kind == NODE_NOT_EQUAL;
}

/* A binary operation, whose result has this type. */
Node *combine(int kind, Type *type, Node *left, Node *right, Position position)
{
    Node *result;

    if (kind >= NODE_LOGICAL_AND && left->kind == NODE_INTEGER && !(right->flags & IS_VARIABLE) &&
        left->value == (kind == NODE_LOGICAL_OR))
        return left; /* 0 && 1 / 0 */
    if (is_constant(left) && is_constant(right) &&
        (result = combine_constants(kind, type, left, right)) != 0)
        return result;
    if (kind == NODE_SUBTRACT && is_address_constant(left) && is_address_constant(right) &&
        left->left->is.symbol == right->left->is.symbol)
        return integer_node(type, left->left->value - right->left->value, position);
    if (left->kind == NODE_INTEGER && IS_INTEGER(left->type) && is_commutative(kind))
        return combine_with_constant(kind, type, right, left, position);
    if (right->kind == NODE_INTEGER)
        return combine_with_constant(kind, type, left, right, position);
    return new_node(kind, type, left, right, position);
}

/* condition ? left : right, for branches of one type. */
Node *choose(Node *condition, Node *left, Node *right, Position position)
{
    Node *node;

    if (condition->kind == NODE_INTEGER && !((left->flags | right->flags) & IS_VARIABLE)) {
        node = condition->value ? left : right;
        node->flags |= condition->flags;
        return node;
    }
    node = new_node(NODE_CHOICE, left->type, left, right, position);
    node->is.condition = condition;
    adopt(node, condition);
    return node;
}
