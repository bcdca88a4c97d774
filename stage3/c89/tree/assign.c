/* Assignment in all its forms.   (C89 3.3.16) */

static int is_assignable(const Node *value, const Type *type)
{
    const Type *to = type->base, *from = value->type->base;
    if (IS_RECORD(type))
        return type == value->type;
    if (!IS_POINTER(type))
        return IS_ARITHMETIC(type) && IS_ARITHMETIC(value->type);
    if (is_null_pointer(value) || (from && any_pointers_mix))
        return 1;
    return from && !(from->qualifiers & ~to->qualifiers) &&
           (mix_through_void(to, from, value->position) ||
            compatible(to->unqualified, from->unqualified));
}

/* (C89 3.3.16.1) */
static Node *convert_as_if_assigned(Node *value, Type *type, const char *occasion)
{
    value = rvalue(value);
    type = type->unqualified;
    if (!is_assignable(value, type))
        fail(value->position, "cannot convert '%T' to '%T'%s in %s", value->type, type,
             namesake_note(type, value->type), occasion);
    return convert(value, type);
}

/* A modifiable lvalue.   (C89 3.2.2.1) */
static void check_modifiable(const Node *target, Position position)
{
    const Type *type = target->type;
    require(target->flags & IS_LVALUE, position, "only an lvalue can be changed");
    require(type->size && type->kind != TYPE_ARRAY && !(type->qualifiers & CONST), position,
            "cannot change something of type '%T'", type);
    require(!type->tagged || !type->tagged->has_const_member, position,
            "cannot change '%T', which has a const member", type);
}

/* Makes a target safe to evaluate more than once, by keeping its address in a temporary. Side
 * effects could change that address, and so could the store of a bit-field, which is then read
 * back. Returns the code that sets the temporary, or null if none is needed. */
static Node *pin_target(Node *target, const Node *value)
{
    Node *object = target->kind == NODE_BITS ? target->left : target;
    if (object->kind != NODE_AT)
        return 0;
    if (object == target && !((object->left->flags | value->flags) & HAS_EFFECT))
        return 0;
    object->flags &= ~HAS_EFFECT;
    return save(&object->left);
}

static Node *assignment(Node *target, Node *value, Position position)
{
    check_modifiable(target, position);
    value = convert_as_if_assigned(value, target->type, "an assignment");
    Node *pinning = target->kind == NODE_BITS ? pin_target(target, value) : 0;
    return sequence(pinning, store(target, value, position));
}

/* (C89 3.3.16.2) */
static Node *compound_assignment(int kind, Node *target, Node *value, Position position)
{
    check_modifiable(target, position);
    value = rvalue(value);
    require(IS_ARITHMETIC(value->type), position, "'%s=' cannot be applied to '%T' and '%T'",
            OPERATOR(kind).spelling, target->type, value->type);
    Node *pinning = pin_target(target, value);
    Node *old = copy_node(target);
    old->flags |= IS_OLD_VALUE;
    value = convert(binary_operation(kind, old, value, position), target->type);
    return sequence(pinning, store(target, value, position));
}

/* "++" and "--". For integers and pointers, x++ is (x += 1) - 1. Floating point and bit-fields can
 * lose the old value in the step, so they keep it in a temporary.   (C89 3.3.2.4, 3.3.3.1) */
static Node *increment(int step, Node *target, int is_postfix, Position position)
{
    Type *type = target->type;
    Node *amount = constant(int_type, step, position);
    check_modifiable(target, position);
    require(IS_ARITHMETIC(type) || (IS_POINTER(type) && type->base->size), position,
            "'%s' cannot be applied to '%T'", step > 0 ? "++" : "--", type);
    if (is_postfix && (IS_FLOATING(type) || target->kind == NODE_BITS)) {
        Node *pinning = pin_target(target, amount);
        Node *old = rvalue(copy_node(target));
        Node *saving = sequence(pinning, save(&old));
        Node *sum = convert(binary_operation(NODE_ADD, copy_node(old), amount, position), type);
        return sequence(sequence(saving, store(target, sum, position)), old);
    }
    Node *result = compound_assignment(NODE_ADD, target, copy_node(amount), position);
    if (!is_postfix)
        return result;
    return convert(binary_operation(NODE_SUBTRACT, result, amount, position), type);
}
