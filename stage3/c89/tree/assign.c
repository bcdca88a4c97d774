/* Assignment in all its forms.   (C89 3.3.16) */
#include "tree.h"

static int pointer_is_assignable(const Node *value, const Type *type)
{
    const Type *to = type->base;
    const Type *from = value->type->base;

    if (is_null_pointer(value) || (from && any_pointers_mix))
        return 1;
    if (!from || from->qualifiers & ~to->qualifiers)
        return 0;
    if (to->kind != TYPE_VOID && from->kind != TYPE_VOID)
        return compatible(to->unqualified, from->unqualified);
    if (to->kind == TYPE_FUNCTION || from->kind == TYPE_FUNCTION)
        extension(value->position, "mixing 'void *' with a pointer to a function");
    return 1;
}

/* (C89 3.3.16.1) */
Node *convert_as_if_assigned(Node *value, Type *type, const char *occasion)
{
    int is_allowed;

    value = rvalue(value);
    type = type->unqualified;
    if (IS_POINTER(type))
        is_allowed = pointer_is_assignable(value, type);
    else if (IS_RECORD(type))
        is_allowed = type == value->type;
    else
        is_allowed = IS_ARITHMETIC(type) && IS_ARITHMETIC(value->type);
    if (!is_allowed)
        fail(value->position, "cannot convert '%s' to '%s'%s in %s", type_text(value->type),
             type_text(type), namesake_note(type, value->type), occasion);
    return convert(value, type);
}

/* A modifiable lvalue.   (C89 3.2.2.1) */
static void check_modifiable(const Node *target, Position position)
{
    const Type *type = target->type;

    if (!(target->flags & IS_LVALUE))
        fail(position, "only an lvalue can be changed");
    if (!type->size || type->kind == TYPE_ARRAY || type->qualifiers & CONST)
        fail(position, "cannot change something of type '%s'", type_text(type));
    if (type->tagged && type->tagged->has_const_member)
        fail(position, "cannot change '%s', which has a const member", type_text(type));
}

/* Makes a target safe to evaluate more than once, before and after the value, by keeping its
 * address in a temporary. A bit-field is read back after the store, which may have changed what its
 * address came from. Returns the code that sets the temporary, or null if none is needed. */
static Node *pin_target(Node *target, const Node *value)
{
    Node *object = target->kind == NODE_BITS ? target->left : target;
    Node *pointer = object->left;
    Local *saved;

    if (object->kind != NODE_AT)
        return 0;
    if (!((pointer->flags | value->flags) & HAS_EFFECT) && (object == target || !pointer->depth))
        return 0; /* nothing can change the address; at depth 0 it is a variable or a constant */
    saved = new_temporary(pointer->type);
    object->left = rvalue(local_node(saved, pointer->position));
    object->flags &= ~HAS_EFFECT;
    return store(local_node(saved, pointer->position), pointer, pointer->position);
}

Node *assignment(Node *target, Node *value, Position position)
{
    Node *pinning;

    check_modifiable(target, position);
    value = convert_as_if_assigned(value, target->type, "an assignment");
    pinning = target->kind == NODE_BITS ? pin_target(target, value) : 0;
    return sequence(pinning, store(target, value, position));
}

/* target = old OPERATOR value */
static Node *update(int kind, Node *target, Node *old, Node *value, Position position)
{
    if (!IS_ARITHMETIC(value->type))
        fail(position, "'%s=' cannot be applied to '%s' and '%s'", operator_spelling(kind),
             type_text(target->type), type_text(value->type));
    value = binary_operation(kind, old, value, position);
    return store(target, convert(value, target->type), position);
}

/* (C89 3.3.16.2) */
Node *compound_assignment(int kind, Node *target, Node *value, Position position)
{
    Node *pinning, *old;

    check_modifiable(target, position);
    value = rvalue(value);
    pinning = pin_target(target, value);
    old = copy_node(target);
    old->flags |= IS_OLD_VALUE;
    return sequence(pinning, update(kind, target, old, value, position));
}

/* Floating point and bit-fields can lose the old value in the step, so it has to be kept. */
static Node *postfix_by_saving(int kind, Node *target, Node *one, Position position)
{
    Node *pinning = pin_target(target, one);
    Node *old = rvalue(copy_node(target));
    Local *saved = new_temporary(old->type);
    Node *saving = store(local_node(saved, position), old, position);
    Node *stepping = update(kind, target, local_node(saved, position), one, position);

    return sequence(sequence(sequence(pinning, saving), stepping),
                    rvalue(local_node(saved, position)));
}

/* "++" and "--". For integers and pointers, x++ is (x += 1) - 1.   (C89 3.3.2.4, 3.3.3.1) */
Node *increment(int kind, Node *target, int is_postfix, Position position)
{
    Type *type = target->type;
    Node *one = integer_node(int_type, 1, position);
    Node *result;

    check_modifiable(target, position);
    if (!IS_SCALAR(type) || (IS_POINTER(type) && !type->base->size))
        fail(position, "'%s' cannot be applied to '%s'", kind == NODE_ADD ? "++" : "--",
             type_text(type));
    if (is_postfix && (IS_FLOATING(type) || target->kind == NODE_BITS))
        return postfix_by_saving(kind, target, one, position);
    result = compound_assignment(kind, target, copy_node(one), position);
    if (!is_postfix)
        return result;
    kind = kind == NODE_ADD ? NODE_SUBTRACT : NODE_ADD;
    return convert(binary_operation(kind, result, one, position), type);
}
