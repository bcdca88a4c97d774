/* Assignment in all its forms.   (C89 3.3.16) */
#include "tree.h"

/* Whether a value may go into a pointer to this type. */
static int is_assignable_to_pointer(const Node *value, const Type *to)
{
    if (is_null_pointer(value))
        return 1;
    if (!is_pointer(value->type))
        return 0;
    if (options.lets_pointers_mix)
        return 1;

    const Type *from = value->type->base;
    if (from->qualifiers & ~to->qualifiers) /* one would be lost */
        return 0;
    return may_mix(to, from, value->position) || compatible(to->unqualified, from->unqualified);
}

/* (C89 3.3.16.1) */
static int is_assignable(const Node *value, const Type *type)
{
    if (is_pointer(type))
        return is_assignable_to_pointer(value, type->base);
    if (is_arithmetic(type))
        return is_arithmetic(value->type);
    return is_record(type) && type == value->type;
}

Node *convert_as_if_assigned(Node *value, Type *type, const char *occasion)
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
    int is_bit_field = target->kind == NODE_BITS;
    Node *object = is_bit_field ? target->left : target;

    if (object->kind != NODE_AT)
        return 0;
    if (!is_bit_field && !((object->left->flags | value->flags) & HAS_EFFECT))
        return 0;

    object->flags &= ~HAS_EFFECT;
    return save(&object->left);
}

Node *assignment(Node *target, Node *value, Position position)
{
    check_modifiable(target, position);
    value = convert_as_if_assigned(value, target->type, "an assignment");

    Node *pinning = target->kind == NODE_BITS ? pin_target(target, value) : 0;
    return sequence(pinning, store(target, value, position));
}

/* (C89 3.3.16.2) */
Node *compound_assignment(NodeKind kind, Node *target, Node *value, Position position)
{
    check_modifiable(target, position);
    value = rvalue(value);
    if (!is_arithmetic(value->type))
        fail(position, "'%s=' cannot be applied to '%T' and '%T'", operator_spelling(kind),
             target->type, value->type);

    Node *pinning = pin_target(target, value);
    Node *old = copy_node(target);
    old->flags |= IS_OLD_VALUE;

    Node *result = convert(binary_operation(kind, old, value, position), target->type);
    return sequence(pinning, store(target, result, position));
}

/* x++ as (old = x, x = old + 1, old). */
static Node *increment_keeping_old(Node *target, Node *amount, Position position)
{
    Node *pinning = pin_target(target, amount);
    Node *old = rvalue(copy_node(target));
    Node *saving = sequence(pinning, save(&old));

    Node *sum = binary_operation(NODE_ADD, copy_node(old), amount, position);
    Node *storing = store(target, convert(sum, target->type), position);
    return sequence(sequence(saving, storing), old);
}

/* ++x is x += 1, and x++ is (x += 1) - 1. But floating point and bit-fields can lose the old value
 * in that step, so they keep it.   (C89 3.3.2.4, 3.3.3.1) */
Node *increment(int step, Node *target, Fixity fixity, Position position)
{
    Type *type = target->type;
    Node *amount = constant(int_type, step, position);

    check_modifiable(target, position);
    require(is_arithmetic(type) || (is_pointer(type) && type->base->size), position,
            "'%s' cannot be applied to '%T'", step > 0 ? "++" : "--", type);

    if (fixity == PREFIX)
        return compound_assignment(NODE_ADD, target, amount, position);
    if (is_floating(type) || target->kind == NODE_BITS)
        return increment_keeping_old(target, amount, position);

    Node *changed = compound_assignment(NODE_ADD, target, copy_node(amount), position);
    return convert(binary_operation(NODE_SUBTRACT, changed, amount, position), type);
}
