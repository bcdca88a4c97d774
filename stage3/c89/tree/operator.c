/* What the operators ask of their operands, and the types they give.   (C89 3.3.3 to 3.3.15) */

static int any_pointers_mix; /* -fpermissive */

/* A null pointer constant.   (C89 3.2.2.3) */
static int is_null_pointer(const Node *node)
{
    return node->kind == NODE_INTEGER && !node->value && !(node->flags & IS_IMPURE) &&
           (IS_INTEGER(node->type) || node->type->base == void_type);
}

static Node *promote(Node *node)
{
    node = rvalue(node);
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
    node = promote(node);
    require(IS_SCALAR(node->type), position, "a condition must be a number or a pointer, not '%T'",
            node->type);
    return combine(kind, int_type, node, constant(node->type, 0, position), position);
}

/* An expression as a condition. */
static Node *truth(Node *node)
{
    return GIVES_TRUTH(node->kind) ? node : compare_with_zero(NODE_NOT_EQUAL, node);
}

/* "+", "-", "~" and "!"   (C89 3.3.3.3) */
static Node *unary_operation(int symbol, Node *operand, Position position)
{
    if (symbol == '!')
        return compare_with_zero(NODE_EQUAL, operand);
    operand = promote(operand);
    Type *type = operand->type;
    require(symbol == '~' ? IS_INTEGER(type) : IS_ARITHMETIC(type), position,
            "'%c' cannot be applied to '%T'", symbol, type);
    if (symbol == '~')
        return apply(NODE_XOR, operand, -1, position);
    if (symbol == '+')
        return operand;
    if (IS_INTEGER(type))
        return combine(NODE_MULTIPLY, type, constant(type, -1, position), operand, position);
    if (operand->kind == NODE_REAL)
        return fold(NODE_NEGATE, type, operand, operand);
    return new_node(NODE_NEGATE, type, operand, 0, position);
}

static int same_targets(const Node *left, const Node *right)
{
    return IS_POINTER(left->type) && IS_POINTER(right->type) &&
           compatible(left->type->base->unqualified, right->type->base->unqualified);
}

/* Whether pointers to these types may meet although they differ, because one is void. */
static int mix_through_void(const Type *a, const Type *b, Position position)
{
    int has_void = a->kind == TYPE_VOID || b->kind == TYPE_VOID;
    if (has_void && (a->kind == TYPE_FUNCTION || b->kind == TYPE_FUNCTION))
        extension(position, "mixing 'void *' with a pointer to a function");
    return has_void || any_pointers_mix;
}

/* The type in which the operands of "==" or "?:" meet as pointers, or null.   (C89 3.3.15) */
static Type *common_pointer_type(const Node *left, const Node *right, Position position)
{
    Type *a = left->type->base, *b = right->type->base;
    if (a && is_null_pointer(right))
        return left->type;
    if (b && is_null_pointer(left))
        return right->type;
    Type *base = void_type;
    if (same_targets(left, right))
        base = composite(a->unqualified, b->unqualified, position);
    else if (!a || !b || !mix_through_void(a, b, position))
        return 0;
    return pointer_to(qualified(base, a->qualifiers | b->qualifiers));
}

/* A pointer plus or minus an integer, or minus a pointer. Null if it is neither.   (C89 3.3.6) */
static Node *pointer_arithmetic(int kind, Node *pointer, Node *other, Position position)
{
    long size = IS_POINTER(pointer->type) ? pointer->type->base->size : 0;
    if (size && IS_INTEGER(other->type)) {
        long step = kind == NODE_ADD ? size : -size;
        other = apply(NODE_MULTIPLY, convert(other, long_type), step, position);
        return combine(NODE_ADD, pointer->type, pointer, other, position);
    }
    if (!size || kind != NODE_SUBTRACT || !same_targets(pointer, other) || !other->type->base->size)
        return 0;
    pointer = convert(pointer, long_type);
    Node *bytes = combine(kind, long_type, pointer, convert(other, long_type), position);
    if (exact_log2(size) >= 0) /* the division is exact, so a shift is right for either sign */
        return apply(NODE_SHIFT_RIGHT, bytes, exact_log2(size), position);
    return apply(NODE_DIVIDE, bytes, size, position);
}

/* The type to which a binary operator converts both operands, or null.   (C89 3.3.5 to 3.3.12) */
static Type *operand_type(int kind, const Node *left, const Node *right, Position position)
{
    if (IS_ARITHMETIC(left->type) && IS_ARITHMETIC(right->type)) {
        Type *type = common_type(left, right);
        if (OPERATOR(kind).traits & INTEGERS_ONLY && !IS_INTEGER(type))
            return 0;
        return IS_SHIFT(kind) ? promoted_type(left->type) : type;
    }
    if (kind == NODE_EQUAL || kind == NODE_NOT_EQUAL)
        return common_pointer_type(left, right, position);
    if (GIVES_TRUTH(kind) && same_targets(left, right) && left->type->base->kind != TYPE_FUNCTION &&
        !left->type->base->size == !right->type->base->size)
        return left->type;
    return 0;
}

static Node *binary_operation(int kind, Node *left, Node *right, Position position)
{
    if (kind >= NODE_LOGICAL_AND) {
        left = truth(left);
        return combine(kind, int_type, left, truth(right), position);
    }
    left = rvalue(left);
    right = rvalue(right);
    Type *type = operand_type(kind, left, right, position);
    Node *result = 0;
    if (type)
        result = combine(kind, GIVES_TRUTH(kind) ? int_type : type, convert(left, type),
                         convert(right, IS_SHIFT(kind) ? int_type : type), position);
    else if (kind == NODE_ADD && IS_INTEGER(left->type))
        result = pointer_arithmetic(kind, right, left, position);
    else if (kind == NODE_ADD || kind == NODE_SUBTRACT)
        result = pointer_arithmetic(kind, left, right, position);
    if (!result)
        fail(position, "'%s' cannot be applied to '%T' and '%T'", OPERATOR(kind).spelling,
             left->type, right->type);
    return result;
}

/* (C89 3.3.15) */
static Node *conditional_operation(Node *condition, Node *left, Node *right, Position position)
{
    left = rvalue(left);
    right = rvalue(right);
    Type *type = left->type;
    if (IS_ARITHMETIC(type) || type != right->type)
        type = operand_type(NODE_EQUAL, left, right, position);
    require(type != 0, position, "the branches of '?:' have the types '%T' and '%T'", left->type,
            right->type);
    return choose(condition, convert(left, type), convert(right, type), position);
}

/* (C89 3.3.4) */
static Node *cast_operation(Type *type, Node *operand, Position position)
{
    operand = rvalue(operand);
    const Type *from = operand->type;
    require(type->kind == TYPE_VOID || (IS_ARITHMETIC(type) && IS_ARITHMETIC(from)) ||
                (IS_INTEGRAL(type) && IS_INTEGRAL(from)),
            position, "cannot cast '%T' to '%T'", from, type);
    if (IS_POINTER(type) && IS_POINTER(from) && !is_null_pointer(operand) &&
        (type->base->kind == TYPE_FUNCTION) != (from->base->kind == TYPE_FUNCTION))
        extension(position, "a cast between pointers to functions and to objects");
    operand = convert(operand, type);
    operand->position = position;
    operand->flags |= IS_POINTER(from) ? IS_IMPURE : 0;
    return operand;
}
