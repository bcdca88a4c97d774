/* Objects: their addresses, their parts, and reading and writing them.   (C89 3.2.2.1) */
#include "tree.h"

enum { INT_BITS = 8 * INT_SIZE, LONG_BITS = 8 * LONG_SIZE };

Node *address_of(Node *node, Position position)
{
    Type *type = pointer_to(node->type);

    if (node->kind == NODE_AT) /* &*p is p */
        return apply(NODE_ADD, convert(copy_node(node->left), type), node->value, position);

    Node *address = new_node(NODE_ADDRESS, type, node, 0, position);
    if (node->kind == NODE_LOCAL)
        node->as.local->is_addressed = 1;
    else if (node->kind == NODE_GLOBAL)
        address->flags = 0; /* an address constant */
    return address;
}

Node *dereference(Node *pointer, Position position)
{
    Node *object;
    require(is_pointer(pointer->type), position, "'*' needs a pointer, not '%T'", pointer->type);

    if (is_named_address(pointer)) /* *&x is x, seen with the type that the pointer gives it */
        object = copy_node(pointer->left);
    else
        object = new_node(NODE_AT, 0, pointer, 0, position);

    object->type = pointer->type->base;
    object->flags |= IS_LVALUE | IS_VARIABLE;
    return object;
}

Node *part_of(Node *whole, Type *type, long offset, const Member *member)
{
    Node *part = whole;

    /* A struct that is no object, such as a call's result, is reached through its address. */
    if (!is_named(whole) && whole->kind != NODE_AT)
        part = new_node(NODE_AT, 0, address_of(whole, whole->position), 0, whole->position);
    part->type = qualified(type, whole->type->qualifiers);
    part->value += offset;

    if (member && member->bit_width) {
        part = new_node(NODE_BITS, part->type, part, 0, part->position);
        part->as.member = member;
        part->flags |= whole->flags & IS_LVALUE;
    }
    return part;
}

static Node *read_bits(const Node *field)
{
    int offset = field->as.member->bit_offset;
    int width = field->as.member->bit_width;
    int is_unsigned = field->type->is_unsigned;

    /* The bits are moved to the top of a long, then to the bottom, which extends their sign. */
    Node *bits = rvalue(copy_node(field->left));
    bits = convert(bits, is_unsigned ? unsigned_long_type : long_type);
    bits = apply(NODE_SHIFT_LEFT, bits, LONG_BITS - offset - width, bits->position);
    bits = apply(NODE_SHIFT_RIGHT, bits, LONG_BITS - width, bits->position);

    /* A field that an int can hold is read as one.   (C89 3.2.1.1) */
    if (width > INT_BITS)
        return bits;
    return convert(bits, width == INT_BITS && is_unsigned ? unsigned_type : int_type);
}

Node *rvalue(Node *node)
{
    Type *type = node->type;

    if (type->kind == TYPE_ARRAY) {
        if (!(node->flags & IS_LVALUE))
            extension(node->position, "the use of an array that is not an lvalue");
        return convert(address_of(node, node->position), pointer_to(type->base));
    }
    if (type->kind == TYPE_FUNCTION)
        return address_of(node, node->position);
    if (node->kind == NODE_BITS)
        return read_bits(node);
    if (!type->size && type->kind != TYPE_VOID)
        fail(node->position, "the type '%T' is incomplete", type);

    node->type = type->unqualified;
    node->flags &= ~IS_LVALUE;
    if (type->qualifiers & VOLATILE)
        node->flags |= HAS_EFFECT;
    return node;
}

unsigned long bit_field_mask(const Member *member)
{
    unsigned long ones = ~0UL >> (LONG_BITS - member->bit_width);

    return ones << member->bit_offset;
}

static Node *store_whole(Node *target, Node *value, Position position)
{
    Node *node = new_node(NODE_ASSIGN, target->type->unqualified, target, value, position);

    node->flags |= HAS_EFFECT;
    return node;
}

Node *save(Node **value)
{
    Position position = (*value)->position;
    Local *temporary = add_local(new_local((*value)->type));
    Node *saving = store_whole(local_node(temporary, position), *value, position);

    *value = rvalue(local_node(temporary, position));
    return saving;
}

/* unit = (unit & ~mask) | ((value << offset) & mask), and then the field is read back. So the
 * target is evaluated three times. */
static Node *store_bits(const Node *target, Node *value, Position position)
{
    const Member *member = target->as.member;
    unsigned long mask = bit_field_mask(member);

    /* The value's side effects come first, since they may change the field's neighbours. */
    Node *saving = 0;
    if (value->flags & HAS_EFFECT)
        saving = save(&value);

    Node *kept = convert(rvalue(copy_node(target->left)), unsigned_long_type);
    kept = apply(NODE_AND, kept, ~mask, position);

    Node *added = convert(value, unsigned_long_type);
    added = apply(NODE_SHIFT_LEFT, added, member->bit_offset, position);
    added = apply(NODE_AND, added, mask, position);

    Node *unit = convert(combine(NODE_OR, unsigned_long_type, kept, added, position), member->type);
    Node *storing = store_whole(copy_node(target->left), unit, position);
    return sequence(saving, sequence(storing, read_bits(target)));
}

Node *store(Node *target, Node *value, Position position)
{
    if (target->kind == NODE_BITS)
        return store_bits(target, value, position);
    return store_whole(target, value, position);
}
