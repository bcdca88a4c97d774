/* What the operators ask of their operands, and the types they give.   (C89 3.3.3 to 3.3.15) */
#include "tree.h"

/* (C89 3.2.2.3) */
int is_null_pointer(const Node *node)
{
    if (node->kind != NODE_INTEGER || node->value != 0 || (node->flags & IS_IMPURE))
        return 0;
    return is_integer(node->type) || node->type->base == void_type;
}

Node *promote(Node *node)
{
    node = rvalue(node);
    return convert(node, promoted_type(node->type));
}

/* The usual arithmetic conversions: the type of the higher rank, promoted.   (C89 3.2.1.5) */
static Type *common_type(Type *a, Type *b)
{
    return promoted_type(a->kind > b->kind ? a : b);
}

static Node *compare_with_zero(NodeKind kind, Node *node)
{
    Position position = node->position;

    node = promote(node);
    require(is_scalar(node->type), position, "a condition must be a number or a pointer, not '%T'",
            node->type);
    return combine(kind, int_type, node, constant(node->type, 0, position), position);
}

Node *truth(Node *node)
{
    return gives_truth(node->kind) ? node : compare_with_zero(NODE_NOT_EQUAL, node);
}

/* (C89 3.3.3.3) */
Node *unary_operation(int symbol, Node *operand, Position position)
{
    if (symbol == '!')
        return compare_with_zero(NODE_EQUAL, operand);

    operand = promote(operand);
    Type *type = operand->type;
    int is_allowed = symbol == '~' ? is_integer(type) : is_arithmetic(type);
    require(is_allowed, position, "'%c' cannot be applied to '%T'", symbol, type);

    if (symbol == '+')
        return operand;
    if (symbol == '~')
        return apply(NODE_XOR, operand, -1, position);
    if (is_floating(type))
        return negate_floating(operand, position);
    return combine(NODE_MULTIPLY, type, constant(type, -1, position), operand, position);
}

/* Whether both are pointers, to types that are compatible but for their qualifiers. */
static int same_targets(const Node *left, const Node *right)
{
    return is_pointer(left->type) && is_pointer(right->type) &&
           compatible(left->type->base->unqualified, right->type->base->unqualified);
}

int may_mix(const Type *a, const Type *b, Position position)
{
    int has_void = a->kind == TYPE_VOID || b->kind == TYPE_VOID;
    int has_function = a->kind == TYPE_FUNCTION || b->kind == TYPE_FUNCTION;

    if (has_void && has_function)
        extension(position, "mixing 'void *' with a pointer to a function");
    return has_void || options.lets_pointers_mix;
}

/* The type in which the operands of "==" or "?:" meet as pointers, or null.   (C89 3.3.15) */
static Type *common_pointer_type(const Node *left, const Node *right, Position position)
{
    if (is_pointer(left->type) && is_null_pointer(right))
        return left->type;
    if (is_pointer(right->type) && is_null_pointer(left))
        return right->type;
    if (!is_pointer(left->type) || !is_pointer(right->type))
        return 0;

    const Type *a = left->type->base;
    const Type *b = right->type->base;
    Type *base;
    if (same_targets(left, right))
        base = composite(a->unqualified, b->unqualified, position);
    else if (may_mix(a, b, position))
        base = void_type;
    else
        return 0;

    return pointer_to(qualified(base, a->qualifiers | b->qualifiers));
}

static int points_to_complete_object(const Node *node)
{
    return is_pointer(node->type) && node->type->base->size > 0;
}

static Node *pointer_difference(Node *left, Node *right, Position position)
{
    long size = left->type->base->size;
    int power = exact_log2(size);

    left = convert(left, long_type);
    right = convert(right, long_type);
    Node *bytes = combine(NODE_SUBTRACT, long_type, left, right, position);

    if (power >= 0) /* the division is exact, so a shift is right for either sign */
        return apply(NODE_SHIFT_RIGHT, bytes, power, position);
    return apply(NODE_DIVIDE, bytes, size, position);
}

/* A pointer plus or minus an integer, or minus a pointer. Null if it is neither.   (C89 3.3.6) */
static Node *pointer_arithmetic(NodeKind kind, Node *pointer, Node *other, Position position)
{
    if (!points_to_complete_object(pointer))
        return 0;

    if (is_integer(other->type)) {
        long size = pointer->type->base->size;
        long step = kind == NODE_ADD ? size : -size;
        Node *bytes = apply(NODE_MULTIPLY, convert(other, long_type), step, position);
        return combine(NODE_ADD, pointer->type, pointer, bytes, position);
    }

    if (kind == NODE_SUBTRACT && same_targets(pointer, other) && points_to_complete_object(other))
        return pointer_difference(pointer, other, position);
    return 0;
}

static int needs_integers(NodeKind kind)
{
    return kind == NODE_REMAINDER || kind == NODE_AND || kind == NODE_OR || kind == NODE_XOR ||
           is_shift(kind);
}

/* Whether "<" and its like apply: both point to objects, or to incomplete types.   (C89 3.3.8) */
static int are_ordered_pointers(const Node *left, const Node *right)
{
    return same_targets(left, right) && left->type->base->kind != TYPE_FUNCTION &&
           points_to_complete_object(left) == points_to_complete_object(right);
}

/* The type to which a binary operator converts both operands, or null.   (C89 3.3.5 to 3.3.12) */
static Type *operand_type(NodeKind kind, const Node *left, const Node *right, Position position)
{
    if (is_arithmetic(left->type) && is_arithmetic(right->type)) {
        Type *type = common_type(left->type, right->type);
        if (is_floating(type) && needs_integers(kind))
            return 0;
        return is_shift(kind) ? promoted_type(left->type) : type;
    }

    if (kind == NODE_EQUAL || kind == NODE_NOT_EQUAL)
        return common_pointer_type(left, right, position);
    if (gives_truth(kind) && are_ordered_pointers(left, right))
        return left->type;
    return 0;
}

/* A binary operation on two values, or null if their types do not allow it. */
static Node *try_operation(NodeKind kind, Node *left, Node *right, Position position)
{
    Type *type = operand_type(kind, left, right, position);
    if (type) {
        left = convert(left, type);
        right = convert(right, is_shift(kind) ? int_type : type);
        return combine(kind, gives_truth(kind) ? int_type : type, left, right, position);
    }

    if (kind == NODE_ADD && is_integer(left->type))
        return pointer_arithmetic(kind, right, left, position);
    if (kind == NODE_ADD || kind == NODE_SUBTRACT)
        return pointer_arithmetic(kind, left, right, position);
    return 0;
}

Node *binary_operation(NodeKind kind, Node *left, Node *right, Position position)
{
    if (is_logical(kind)) {
        left = truth(left);
        right = truth(right);
        return combine(kind, int_type, left, right, position);
    }

    left = rvalue(left);
    right = rvalue(right);
    Node *result = try_operation(kind, left, right, position);
    if (!result)
        fail(position, "'%s' cannot be applied to '%T' and '%T'", operator_spelling(kind),
             left->type, right->type);
    return result;
}

/* The branches meet as the operands of "==" do, or else have the same type.   (C89 3.3.15) */
Node *conditional_operation(Node *condition, Node *left, Node *right, Position position)
{
    left = rvalue(left);
    right = rvalue(right);

    Type *type = left->type;
    if (is_arithmetic(type) || type != right->type)
        type = operand_type(NODE_EQUAL, left, right, position);
    require(type != 0, position, "the branches of '?:' have the types '%T' and '%T'", left->type,
            right->type);

    left = convert(left, type);
    right = convert(right, type);
    return choose(condition, left, right, position);
}

static int can_cast(const Type *from, const Type *to)
{
    return to->kind == TYPE_VOID || (is_arithmetic(from) && is_arithmetic(to)) ||
           (is_integer_or_pointer(from) && is_integer_or_pointer(to));
}

static int points_to_function(const Type *pointer)
{
    return pointer->base->kind == TYPE_FUNCTION;
}

/* (C89 3.3.4) */
Node *cast_operation(Type *type, Node *operand, Position position)
{
    operand = rvalue(operand);
    const Type *from = operand->type;

    require(can_cast(from, type), position, "cannot cast '%T' to '%T'", from, type);
    if (is_pointer(from) && is_pointer(type) && !is_null_pointer(operand) &&
        points_to_function(from) != points_to_function(type))
        extension(position, "a cast between pointers to functions and to objects");

    Node *result = convert(operand, type);
    result->position = position;
    if (is_pointer(from))
        result->flags |= IS_IMPURE;
    return result;
}
