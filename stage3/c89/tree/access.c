/* Objects: their addresses, their parts, and reading and writing them.   (C89 3.2.2.1) */
#include "tree.h"

/* The bits are moved to the top of a long, then to the bottom, which extends their sign. A field
 * that an int can hold is read as one.   (C89 3.2.1.1) */
static Node *read_bits(const Node *field)
{
    const Member *member = field->is.member;
    Type *wide = member->type->is_unsigned ? unsigned_long_type : long_type;
    Node *bits = convert(rvalue(copy_node(field->left)), wide);

    bits = shift_by(NODE_SHIFT_LEFT, bits, 64 - member->bit_offset - member->bit_width);
    bits = shift_by(NODE_SHIFT_RIGHT, bits, 64 - member->bit_width);
    if (member->bit_width > 32)
        return bits;
    return convert(bits, member->bit_width == 32 && wide->is_unsigned ? unsigned_type : int_type);
}

/* The value of an expression: arrays and functions become pointers, and objects are read. */
Node *rvalue(Node *node)
{
    Type *type = node->type;

    if (type->kind == TYPE_ARRAY && !(node->flags & IS_LVALUE))
        extension(node->position, "the use of an array that is not an lvalue");
    if (type->kind == TYPE_ARRAY)
        return convert(address_of(node, node->position), pointer_to(type->base));
    if (type->kind == TYPE_FUNCTION)
        return address_of(node, node->position);
    if (node->kind == NODE_BITS)
        return read_bits(node);
    if (!type->size && type->kind != TYPE_VOID)
        fail(node->position, "the type '%s' is incomplete", type_text(type));
    if (type->qualifiers & VOLATILE)
        node->flags |= HAS_EFFECT;
    node->type = type->unqualified;
    node->flags &= ~IS_LVALUE;
    return node;
}

/* Of an object, a function or any struct or union. &*p is p. */
Node *address_of(Node *node, Position position)
{
    Type *type = pointer_to(node->type);
    Node *address;

    if (node->kind == NODE_AT)
        return combine(NODE_ADD, type, convert(copy_node(node->left), type),
                       integer_node(long_type, node->value, position), position);
    address = new_node(NODE_ADDRESS, type, node, 0, position);
    if (node->kind == NODE_LOCAL)
        node->is.local->is_addressed = 1;
    else if (node->kind == NODE_GLOBAL)
        address->flags = 0; /* an address constant */
    return address;
}

/* The object of *&x is x itself, seen with the type that the pointer gives it. */
Node *dereference(Node *pointer, Position position)
{
    Node *object = pointer->left;

    if (!IS_POINTER(pointer->type))
        fail(position, "'*' needs a pointer, not '%s'", type_text(pointer->type));
    if (pointer->kind == NODE_ADDRESS &&
        (object->kind == NODE_LOCAL || object->kind == NODE_GLOBAL))
        object = copy_node(object);
    else
        object = new_node(NODE_AT, 0, pointer, 0, position);
    object->type = pointer->type->base;
    object->flags |= IS_LVALUE | IS_VARIABLE;
    return object;
}

/* The object of this type at this offset within another; or, given a bit-field, its bits. */
Node *part_of(Node *whole, Type *type, long offset, Member *member)
{
    int lvalue_flag = whole->flags & IS_LVALUE;
    Node *part = whole;

    if (whole->kind != NODE_LOCAL && whole->kind != NODE_GLOBAL && whole->kind != NODE_AT)
        part = new_node(NODE_AT, 0, address_of(whole, whole->position), 0, whole->position);
    part->type = qualified(type, whole->type->qualifiers);
    part->value += offset;
    if (member && member->bit_width) {
        part = new_node(NODE_BITS, part->type, part, 0, part->position);
        part->is.member = member;
        part->flags |= lvalue_flag;
    }
    return part;
}

/* unit = unit & ~mask | value << offset & mask */
static Node *write_bits(const Node *field, Node *value, Position position)
{
    const Member *member = field->is.member;
    Type *wide = unsigned_long_type;
    long mask = (long)(~0UL >> (64 - member->bit_width) << member->bit_offset);
    Node *unit = convert(rvalue(copy_node(field->left)), wide);

    unit = combine(NODE_AND, wide, unit, integer_node(wide, ~mask, position), position);
    value = shift_by(NODE_SHIFT_LEFT, convert(value, wide), member->bit_offset);
    value = combine(NODE_AND, wide, value, integer_node(wide, mask, position), position);
    unit = combine(NODE_OR, wide, unit, value, position);
    return store(copy_node(field->left), convert(unit, member->type), position);
}

/* Stores a value of the target's type. A bit-field is evaluated three times, so it must have no
 * side effects; the value's come first, since they may change the field's neighbours. */
Node *store(Node *target, Node *value, Position position)
{
    Node *node = 0;

    if (target->kind != NODE_BITS) {
        node = new_node(NODE_ASSIGN, target->type->unqualified, target, value, position);
        node->flags |= HAS_EFFECT;
        return node;
    }
    if (value->flags & HAS_EFFECT) {
        Local *saved = new_temporary(value->type);

        node = store(local_node(saved, position), value, position);
        value = rvalue(local_node(saved, position));
    }
    return sequence(node, sequence(write_bits(target, value, position), read_bits(target)));
}
