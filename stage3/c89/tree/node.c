/* Making nodes from operands that already have the right types, and folding them as they are made.
 * This is the one constant evaluator: an expression is constant if it has folded to an integer, a
 * real, or the address of a global.   (C89 3.4) */

/* A use within a loop counts as this power of two times one outside it, up to a point. */
enum { LOOP_WEIGHT_SHIFT = 2, DEEPEST_WEIGHED_LOOP = 8 };

/* Records what a parent gets from a child. */
static void adopt(Node *parent, const Node *child)
{
    parent->flags |= child->flags & INHERITED_FLAGS;
    parent->depth = MAXIMUM(parent->depth, child->depth + 1);
    check_limit(parent->depth, LIMIT_EXPRESSION_DEPTH, "operators applied one to another",
                parent->position);
}

static Node *new_node(int kind, Type *type, Node *left, Node *right, Position position)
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

/* A number of any scalar type. A floating one is always zero. */
static Node *constant(Type *type, long value, Position position)
{
    Node *node = new_node(IS_FLOATING(type) ? NODE_REAL : NODE_INTEGER, type, 0, 0, position);
    if (node->kind == NODE_REAL)
        node->as.bytes = allocate_scratch(REAL_SIZE);
    else
        node->value = wrap(type, value);
    return node;
}

static Node *local_node(Local *local, Position position)
{
    Node *node = new_node(NODE_LOCAL, local->type, 0, 0, position);
    int depth = loop_depth < DEEPEST_WEIGHED_LOOP ? loop_depth : DEEPEST_WEIGHED_LOOP;
    local->weight += 1L << (LOOP_WEIGHT_SHIFT * depth);
    node->as.local = local;
    node->flags = IS_LVALUE | IS_VARIABLE;
    return node;
}

static Node *global_node(Symbol *symbol, Type *type, Position position)
{
    Node *node = new_node(NODE_GLOBAL, type, 0, 0, position);
    node->as.symbol = symbol;
    node->flags = IS_LVALUE | IS_VARIABLE;
    return node;
}

/* The constructors may change the nodes that they are given, but not those nodes' operands. */
static Node *copy_node(const Node *node)
{
    Node *copy = allocate_scratch(sizeof(Node));
    *copy = *node;
    return copy;
}

/* Where the standard asks for a constant expression, folding must have gone well. */
static void check_folding(const Node *node)
{
    if (node->flags & (DIVIDES_BY_ZERO | HAS_OVERFLOWED))
        fail(node->position, "the constant expression %s",
             node->flags & DIVIDES_BY_ZERO ? "divides by zero" : "overflows");
}

static Node *fold(int kind, Type *type, const Node *left, const Node *right)
{
    Node *result = constant(type, 0, left->position);
    result->flags = (left->flags | right->flags) & INHERITED_FLAGS;
    if (left->kind == NODE_REAL || result->kind == NODE_REAL)
        fold_real(result, kind, left, right);
    else
        fold_integer(result, kind, left, right);
    return result;
}

/* Where the bits stay as they are, only the type of the node changes. */
static Node *convert(Node *node, Type *type)
{
    type = type->unqualified;
    if (node->kind == NODE_INTEGER && IS_INTEGRAL(type))
        node->value = wrap(type, node->value);
    else if (IS_CONSTANT(node) && type->kind != TYPE_VOID)
        return fold(NODE_CONVERT, type, node, node);
    else if (node->type->kind != type->kind &&
             !(node->kind == NODE_ADDRESS && IS_INTEGRAL(type) && type->size == POINTER_SIZE))
        return new_node(NODE_CONVERT, type, node, 0, node->position);
    node->type = type;
    return node;
}

/* An offset in this range can be part of an address constant. */
#define IS_NEAR(offset) ((offset) >= -LIMIT_OBJECT_BYTES && (offset) <= LIMIT_OBJECT_BYTES)

/* Puts an operation with an integer constant on its right into its cheapest form. */
static Node *simplify(int kind, Type *type, Node *left, Node *right, Position position)
{
    int power = exact_log2(right->value);
    if (kind == NODE_SUBTRACT) {
        kind = NODE_ADD;
        right->value = wrap(right->type, -(unsigned long)right->value);
    } else if (power >= 0 &&
               (kind == NODE_MULTIPLY || (kind == NODE_DIVIDE && type->is_unsigned))) {
        kind = kind == NODE_MULTIPLY ? NODE_SHIFT_LEFT : NODE_SHIFT_RIGHT;
        right->value = power;
    } else if (power >= 0 && kind == NODE_REMAINDER && type->is_unsigned) {
        kind = NODE_AND;
        right->value--;
    }
    if (kind == NODE_ADD && IS_NAMED_ADDRESS(left) && IS_NEAR(right->value) &&
        IS_NEAR(left->left->value + right->value)) { /* an address that many bytes further in */
        left->left = copy_node(left->left);
        left->left->value += right->value;
        left->flags |= right->flags;
        return left;
    }
    if (!right->value && (kind == NODE_ADD || IS_SHIFT(kind)))
        return left;
    return new_node(kind, type, left, right, position);
}

/* A binary operation, whose result has this type. */
static Node *combine(int kind, Type *type, Node *left, Node *right, Position position)
{
    if (kind >= NODE_LOGICAL_AND && left->kind == NODE_INTEGER && !(right->flags & IS_VARIABLE) &&
        left->value == (kind == NODE_LOGICAL_OR))
        return left; /* the right is not evaluated, so even 0 && 1 / 0 is a constant */
    if ((kind == NODE_DIVIDE || kind == NODE_REMAINDER) && right->kind == NODE_INTEGER &&
        !right->value)
        right->flags |= DIVIDES_BY_ZERO; /* which is left for the program to meet */
    else if (IS_CONSTANT(left) && IS_CONSTANT(right))
        return fold(kind, type, left, right);
    if (kind == NODE_SUBTRACT && IS_STATIC_ADDRESS(left) && IS_STATIC_ADDRESS(right) &&
        left->left->as.symbol == right->left->as.symbol)
        return constant(type, left->left->value - right->left->value, position);
    if (left->kind == NODE_INTEGER && IS_INTEGER(left->type) && OPERATOR(kind).traits & COMMUTES)
        return simplify(kind, type, right, left, position);
    if (right->kind == NODE_INTEGER)
        return simplify(kind, type, left, right, position);
    return new_node(kind, type, left, right, position);
}

/* An operation on an integer or a pointer, and a number. */
static Node *apply(int kind, Node *left, long value, Position position)
{
    Type *type = IS_POINTER(left->type) ? long_type : left->type;
    return combine(kind, left->type, left, constant(type, value, position), position);
}

/* Evaluates the first, if there is one, and then the second. */
static Node *sequence(Node *first, Node *second)
{
    return first ? new_node(NODE_COMMA, second->type, first, second, second->position) : second;
}

/* condition ? left : right, for branches of one type. */
static Node *choose(Node *condition, Node *left, Node *right, Position position)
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
