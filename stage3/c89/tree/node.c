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
    check_limit(parent->depth, LIMIT_EXPRESSION_DEPTH, "operators applied one to another",
                parent->position);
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

Node *zero_node(Type *type, Position position)
{
    Node *node = new_node(IS_FLOATING(type) ? NODE_REAL : NODE_INTEGER, type, 0, 0, position);

    if (node->kind == NODE_REAL)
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

/* Where the standard asks for a constant expression, folding must have gone well. */
void check_folding(const Node *constant)
{
    if (constant->flags & DIVIDES_BY_ZERO)
        fail(constant->position, "the constant expression divides by zero");
    if (constant->flags & HAS_OVERFLOWED)
        fail(constant->position, "the constant expression overflows");
}

static Node *fold(int kind, Type *type, const Node *left, const Node *right)
{
    Node *result = zero_node(type, left->position);

    result->flags = (char)((left->flags | right->flags) & INHERITED_FLAGS);
    if (left->kind == NODE_REAL || result->kind == NODE_REAL)
        fold_real(result, kind, left, right);
    else
        fold_integer(result, kind, left, right);
    return result;
}

/* Where the bits stay as they are, only the type of the node changes. */
Node *convert(Node *node, Type *type)
{
    type = type->unqualified;
    if (node->kind == NODE_INTEGER && IS_INTEGRAL(type))
        node->value = wrap(type, node->value);
    else if (is_constant(node) && type->kind != TYPE_VOID)
        return fold(NODE_CONVERT, type, node, node);
    else if (node->type->kind != type->kind &&
             !(node->kind == NODE_ADDRESS && IS_INTEGRAL(type) && type->size == POINTER_SIZE))
        return new_node(NODE_CONVERT, type, node, 0, node->position);
    node->type = type;
    return node;
}

Node *negate(Node *operand, Position position)
{
    Type *type = operand->type;

    if (operand->kind == NODE_INTEGER)
        return fold(NODE_SUBTRACT, type, zero_node(type, position), operand);
    if (operand->kind == NODE_REAL)
        return fold(NODE_NEGATE, type, operand, operand);
    return new_node(NODE_NEGATE, type, operand, 0, position);
}

/* An offset within this range can be part of an instruction. */
static int is_near(long offset)
{
    return offset >= -LIMIT_OBJECT_BYTES && offset <= LIMIT_OBJECT_BYTES;
}

/* &x + n is an address n bytes into x, and x + 0 is x. */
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
    int power = exact_log2(right->value);

    if (kind == NODE_SUBTRACT)
        right->value = wrap(right->type, (long)-(unsigned long)right->value);
    if (kind == NODE_ADD || kind == NODE_SUBTRACT)
        return add_constant(type, left, right, position);
    if (power < 0)
        return new_node(kind, type, left, right, position);
    if (kind == NODE_MULTIPLY || (kind == NODE_DIVIDE && type->is_unsigned))
        return shift_by(kind == NODE_MULTIPLY ? NODE_SHIFT_LEFT : NODE_SHIFT_RIGHT, left, power);
    if (kind == NODE_REMAINDER && type->is_unsigned) {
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
    if (kind >= NODE_LOGICAL_AND && left->kind == NODE_INTEGER && !(right->flags & IS_VARIABLE) &&
        left->value == (kind == NODE_LOGICAL_OR))
        return left; /* 0 && 1 / 0 */
    if ((kind == NODE_DIVIDE || kind == NODE_REMAINDER) && right->kind == NODE_INTEGER &&
        !right->value)
        right->flags |= DIVIDES_BY_ZERO; /* which is left for the program to meet */
    else if (is_constant(left) && is_constant(right))
        return fold(kind, type, left, right);
    if (kind == NODE_SUBTRACT && is_address_constant(left) && is_address_constant(right) &&
        left->left->is.symbol == right->left->is.symbol)
        return integer_node(type, left->left->value - right->left->value, position);
    if (left->kind == NODE_INTEGER && IS_INTEGER(left->type) && is_commutative(kind))
        return combine_with_constant(kind, type, right, left, position);
    if (right->kind == NODE_INTEGER)
        return combine_with_constant(kind, type, left, right, position);
    return new_node(kind, type, left, right, position);
}

Node *shift_by(int kind, Node *value, int count)
{
    Node *amount = integer_node(int_type, count, value->position);

    return count ? combine(kind, value->type, value, amount, value->position) : value;
}

/* Evaluates the first, if there is one, and then the second. */
Node *sequence(Node *first, Node *second)
{
    return first ? new_node(NODE_COMMA, second->type, first, second, second->position) : second;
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
