/* What the operators ask of their operands, and the types they give.   (C89 3.3.3 to 3.3.15) */
#include "tree.h"

int any_pointers_mix; /* -fpermissive */

/* A null pointer constant.   (C89 3.2.2.3) */
int is_null_pointer(const Node *node)
{
    return node->kind == NODE_INTEGER && !node->value && !(node->flags & IS_IMPURE) &&
           (IS_INTEGER(node->type) || node->type->base == void_type);
}

Node *promote(Node *node)
{
    return convert(node, promoted_type(node->type));
}

/* The usual arithmetic conversions.   (C89 3.2.1.5) */
static Type *common_type(const Node *left, const Node *right)
{
    return promoted_type(left->type->kind > right->type->kind ? left->type : right->type);
}

static Node *compare_with_zero(int kind, Node *node)
{
    Position position = node->position;

    node = promote(rvalue(node));
    if (!IS_SCALAR(node->type))
        fail(position, "a condition must be a number or a pointer, not '%s'",
             type_text(node->type));
    return combine(kind, int_type, node, zero_node(node->type, position), position);
}

/* An expression as a condition. */
Node *truth(Node *node)
{
    return GIVES_TRUTH(node->kind) ? node : compare_with_zero(NODE_NOT_EQUAL, node);
}

/* "+", "-", "~" and "!"   (C89 3.3.3.3) */
Node *unary_operation(int token, Node *operand, Position position)
{
    Type *type;

    if (token == '!')
        return compare_with_zero(NODE_EQUAL, operand);
    operand = promote(rvalue(operand));
    type = operand->type;
    if (token == '~' ? !IS_INTEGER(type) : !IS_ARITHMETIC(type))
        fail(position, "'%c' cannot be applied to '%s'", token, type_text(type));
    if (token == '~')
        return combine(NODE_XOR, type, operand, integer_node(type, -1, position), position);
    return token == '-' ? negate(operand, position) : operand;
}

static int takes_integers_only(int kind)
{
    return (kind >= NODE_AND && kind <= NODE_XOR) ||
           (kind >= NODE_REMAINDER && kind <= NODE_SHIFT_RIGHT);
}

/* This, pointer_arithmetic and pointer_comparison return null if the operands' types do not suit.
 */
static Node *arithmetic_operation(int kind, Node *left, Node *right, Position position)
{
    Type *type = common_type(left, right);

    if (takes_integers_only(kind) && !IS_INTEGER(type))
        return 0;
    if (kind == NODE_SHIFT_LEFT || kind == NODE_SHIFT_RIGHT) {
        left = promote(left);
        return combine(kind, left->type, left, convert(right, int_type), position);
    }
    return combine(kind, GIVES_TRUTH(kind) ? int_type : type, convert(left, type),
                   convert(right, type), position);
}

static int same_targets(const Node *left, const Node *right)
{
    return IS_POINTER(left->type) && IS_POINTER(right->type) &&
           compatible(left->type->base->unqualified, right->type->base->unqualified);
}

/* A pointer plus or minus an integer, or minus a pointer.   (C89 3.3.6) */
static Node *pointer_arithmetic(int kind, Node *pointer, Node *other, Position position)
{
    long size = IS_POINTER(pointer->type) ? pointer->type->base->size : 0;
    Node *bytes;

    if (size && IS_INTEGER(other->type)) {
        bytes = integer_node(long_type, kind == NODE_ADD ? size : -size, position);
        bytes = combine(NODE_MULTIPLY, long_type, convert(other, long_type), bytes, position);
        return combine(NODE_ADD, pointer->type, pointer, bytes, position);
    }
    if (!size || kind != NODE_SUBTRACT || !same_targets(pointer, other) || !other->type->base->size)
        return 0;
    bytes =
        combine(kind, long_type, convert(pointer, long_type), convert(other, long_type), position);
    if (exact_log2(size) >= 0) /* the division is exact, so a shift is right for either sign */
        return shift_by(NODE_SHIFT_RIGHT, bytes, exact_log2(size));
    return combine(NODE_DIVIDE, long_type, bytes, integer_node(long_type, size, position),
                   position);
}

/* The type in which the operands of "==" or "?:" meet, if one is a pointer.   (C89 3.3.15) */
static Type *common_pointer_type(const Node *left, const Node *right, Position position)
{
    Type *a = left->type->base;
    Type *b = right->type->base;

    if (a && is_null_pointer(right))
        return left->type;
    if (b && is_null_pointer(left))
        return right->type;
    if (same_targets(left, right))
        return pointer_to(qualified(composite(a->unqualified, b->unqualified, position),
                                    a->qualifiers | b->qualifiers));
    if (!a || !b || (a->kind != TYPE_VOID && b->kind != TYPE_VOID && !any_pointers_mix))
        return 0;
    if (a->kind == TYPE_FUNCTION || b->kind == TYPE_FUNCTION)
        extension(position, "mixing 'void *' with a pointer to a function");
    return pointer_to(qualified(void_type, a->qualifiers | b->qualifiers));
}

/* (C89 3.3.8, 3.3.9) */
static Node *pointer_comparison(int kind, Node *left, Node *right, Position position)
{
    Type *type = left->type;

    if (kind == NODE_EQUAL || kind == NODE_NOT_EQUAL)
        type = common_pointer_type(left, right, position);
    else if (!same_targets(left, right) || type->base->kind == TYPE_FUNCTION ||
             !type->base->size != !right->type->base->size)
        type = 0;
    return type ? combine(kind, int_type, convert(left, type), convert(right, type), position) : 0;
}

Node *binary_operation(int kind, Node *left, Node *right, Position position)
{
    Node *result = 0;

    if (kind == NODE_LOGICAL_AND || kind == NODE_LOGICAL_OR) {
        left = truth(left);
        return combine(kind, int_type, left, truth(right), position);
    }
    left = rvalue(left);
    right = rvalue(right);
    if (IS_ARITHMETIC(left->type) && IS_ARITHMETIC(right->type))
        result = arithmetic_operation(kind, left, right, position);
    else if (GIVES_TRUTH(kind))
        result = pointer_comparison(kind, left, right, position);
    else if (kind == NODE_ADD && IS_INTEGER(left->type))
        result = pointer_arithmetic(kind, right, left, position);
    else if (kind == NODE_ADD || kind == NODE_SUBTRACT)
        result = pointer_arithmetic(kind, left, right, position);
    if (!result)
        fail(position, "'%s' cannot be applied to '%s' and '%s'", operator_spelling(kind),
             type_text(left->type), type_text(right->type));
    return result;
}

/* (C89 3.3.15) */
Node *conditional_operation(Node *condition, Node *left, Node *right, Position position)
{
    Type *type;

    left = rvalue(left);
    right = rvalue(right);
    if (IS_ARITHMETIC(left->type) && IS_ARITHMETIC(right->type))
        type = common_type(left, right);
    else if (left->type == right->type)
        type = left->type;
    else
        type = common_pointer_type(left, right, position);
    if (!type)
        fail(position, "the branches of '?:' have the types '%s' and '%s'", type_text(left->type),
             type_text(right->type));
    return choose(condition, convert(left, type), convert(right, type), position);
}

/* (C89 3.3.4) */
Node *cast_operation(Type *type, Node *operand, Position position)
{
    const Type *from;

    operand = rvalue(operand);
    from = operand->type;
    if (type->kind != TYPE_VOID && !(IS_ARITHMETIC(type) && IS_ARITHMETIC(from)) &&
        !(IS_INTEGRAL(type) && IS_INTEGRAL(from)))
        fail(position, "cannot cast '%s' to '%s'", type_text(from), type_text(type));
    if (IS_POINTER(type) && IS_POINTER(from) && !is_null_pointer(operand) &&
        (type->base->kind == TYPE_FUNCTION) != (from->base->kind == TYPE_FUNCTION))
        extension(position, "a cast between pointers to functions and to objects");
    operand = convert(operand, type);
    operand->position = position;
    if (IS_POINTER(from))
        operand->flags |= IS_IMPURE;
    return operand;
}
