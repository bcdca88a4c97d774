/* Making nodes from operands that already have the right types, and folding them as they are made.
 * This is the one constant evaluator: an expression is constant if it has folded to an integer, a
 * real, or the address of a global.   (C89 3.4) */
#include "tree.h"

void adopt(Node *parent, const Node *child)
{
    parent->flags |= child->flags & INHERITED_FLAGS;
    if (child->depth >= parent->depth) {
        parent->depth = child->depth + 1;
        check_limit(parent->depth, LIMIT_EXPRESSION_DEPTH, "operators applied one to another",
                    parent->position);
    }
}

Node *new_node(NodeKind kind, Type *type, Node *left, Node *right, Position position)
{
    Node *node = allocate_scratch(sizeof(Node));
    node->kind = kind;
    node->type = type;
    node->position = position;
    node->left = left;
    node->right = right;

    if (left)
        adopt(node, left);
    if (right)
        adopt(node, right);
    return node;
}

Node *copy_node(const Node *node)
{
    Node *copy = allocate_scratch(sizeof(Node));

    *copy = *node;
    return copy;
}

Node *constant(Type *type, long value, Position position)
{
    Node *node = new_node(NODE_INTEGER, type, 0, 0, position);

    if (is_floating(type)) {
        node->kind = NODE_REAL;
        node->as.bytes = allocate_scratch(LONG_DOUBLE_SIZE);
    } else {
        node->value = wrap(type, value);
    }
    return node;
}

Node *local_node(Local *local, Position position)
{
    Node *node = new_node(NODE_LOCAL, local->type, 0, 0, position);

    node->as.local = local;
    node->flags = IS_LVALUE | IS_VARIABLE;
    count_use(local);
    return node;
}

Node *global_node(Symbol *symbol, Type *type, Position position)
{
    Node *node = new_node(NODE_GLOBAL, type, 0, 0, position);

    node->as.symbol = symbol;
    node->flags = IS_LVALUE | IS_VARIABLE;
    return node;
}

void check_folding(const Node *node)
{
    if (node->flags & DIVIDES_BY_ZERO)
        fail(node->position, "the constant expression divides by zero");
    if (node->flags & HAS_OVERFLOWED)
        fail(node->position, "the constant expression overflows");
}

/* Applies an operator to constants. A lone operand is given as both. */
static Node *fold(NodeKind kind, Type *type, const Node *left, const Node *right)
{
    Node *result = constant(type, 0, left->position);

    result->flags = (left->flags | right->flags) & INHERITED_FLAGS;
    if (left->kind == NODE_REAL || result->kind == NODE_REAL)
        fold_real(result, kind, left, right);
    else
        fold_integer(result, kind, left, right);
    return result;
}

/* An address stays one in any type of its size, so that it can still be a constant. */
static int stays_an_address(const Node *node, const Type *type)
{
    return node->kind == NODE_ADDRESS && is_integer_or_pointer(type) && type->size == POINTER_SIZE;
}

/* Where the bits stay as they are, only the type of the node changes. */
Node *convert(Node *node, Type *type)
{
    type = type->unqualified;

    if (node->kind == NODE_INTEGER && is_integer_or_pointer(type))
        node->value = wrap(type, node->value);
    else if (is_constant(node) && type->kind != TYPE_VOID)
        return fold(NODE_CONVERT, type, node, node);
    else if (node->type->kind != type->kind && !stays_an_address(node, type))
        return new_node(NODE_CONVERT, type, node, 0, node->position);

    node->type = type;
    return node;
}

Node *negate_floating(Node *node, Position position)
{
    if (node->kind == NODE_REAL)
        return fold(NODE_NEGATE, node->type, node, node);
    return new_node(NODE_NEGATE, node->type, node, 0, position);
}

/* An offset in this range can be part of an address constant. */
static int is_near(long offset)
{
    return offset >= -LIMIT_OBJECT_BYTES && offset <= LIMIT_OBJECT_BYTES;
}

/* Returns a cheaper operator for the same result, if there is one, and changes the constant on the
 * right to suit it. */
static NodeKind cheapen(NodeKind kind, const Type *type, Node *right)
{
    if (kind == NODE_SUBTRACT) {
        right->value = wrap(right->type, -(unsigned long)right->value);
        return NODE_ADD;
    }

    int power = exact_log2(right->value);
    if (power >= 0 && kind == NODE_MULTIPLY) {
        right->value = power;
        return NODE_SHIFT_LEFT;
    }
    if (power >= 0 && kind == NODE_DIVIDE && type->is_unsigned) {
        right->value = power;
        return NODE_SHIFT_RIGHT;
    }
    if (power >= 0 && kind == NODE_REMAINDER && type->is_unsigned) {
        right->value--;
        return NODE_AND;
    }
    return kind;
}

/* Puts an operation with an integer constant on its right into its cheapest form. */
static Node *simplify(NodeKind kind, Type *type, Node *left, Node *right, Position position)
{
    kind = cheapen(kind, type, right);

    /* A variable's address plus a number is the address that many bytes further into it. */
    if (kind == NODE_ADD && is_named_address(left) && is_near(right->value) &&
        is_near(left->left->value + right->value)) {
        left->left = copy_node(left->left);
        left->left->value += right->value;
        left->flags |= right->flags;
        return left;
    }

    if (right->value == 0 && (kind == NODE_ADD || is_shift(kind)))
        return left;
    return new_node(kind, type, left, right, position);
}

static int commutes(NodeKind kind)
{
    return kind == NODE_ADD || kind == NODE_MULTIPLY || kind == NODE_AND || kind == NODE_OR ||
           kind == NODE_XOR || kind == NODE_EQUAL || kind == NODE_NOT_EQUAL;
}

/* Whether this constant on the left of a "&&" or "||" keeps the right from being evaluated. */
static int short_circuits(NodeKind kind, long left)
{
    return (kind == NODE_LOGICAL_AND && left == 0) || (kind == NODE_LOGICAL_OR && left == 1);
}

static int are_in_one_global(const Node *left, const Node *right)
{
    return is_static_address(left) && is_static_address(right) &&
           left->left->as.symbol == right->left->as.symbol;
}

Node *combine(NodeKind kind, Type *type, Node *left, Node *right, Position position)
{
    int is_division = kind == NODE_DIVIDE || kind == NODE_REMAINDER;

    /* Even 0 && 1 / 0 is a constant. */
    if (left->kind == NODE_INTEGER && short_circuits(kind, left->value) &&
        !(right->flags & IS_VARIABLE))
        return left;

    if (is_division && right->kind == NODE_INTEGER && right->value == 0)
        right->flags |= DIVIDES_BY_ZERO; /* which is left for the program to meet */
    else if (is_constant(left) && is_constant(right))
        return fold(kind, type, left, right);

    if (kind == NODE_SUBTRACT && are_in_one_global(left, right))
        return constant(type, left->left->value - right->left->value, position);
    if (left->kind == NODE_INTEGER && is_integer(left->type) && commutes(kind))
        return simplify(kind, type, right, left, position);
    if (right->kind == NODE_INTEGER)
        return simplify(kind, type, left, right, position);
    return new_node(kind, type, left, right, position);
}

Node *apply(NodeKind kind, Node *left, long value, Position position)
{
    Node *right = constant(is_pointer(left->type) ? long_type : left->type, value, position);

    return combine(kind, left->type, left, right, position);
}

Node *sequence(Node *first, Node *second)
{
    if (!first)
        return second;
    return new_node(NODE_COMMA, second->type, first, second, second->position);
}

Node *choose(Node *condition, Node *left, Node *right, Position position)
{
    if (condition->kind == NODE_INTEGER && !((left->flags | right->flags) & IS_VARIABLE)) {
        Node *chosen = condition->value ? left : right;
        chosen->flags |= condition->flags;
        return chosen;
    }

    Node *node = new_node(NODE_CHOICE, left->type, left, right, position);
    node->as.condition = condition;
    adopt(node, condition);
    return node;
}
