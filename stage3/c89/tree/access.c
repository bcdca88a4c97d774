/* Objects: their addresses, their parts, and reading and writing them.   (C89 3.2.2.1) */

/* Of an object, a function or any struct or union. &*p is p. */
static Node *address_of(Node *node, Position position)
{
    Type *type = pointer_to(node->type);
    if (node->kind == NODE_AT)
        return apply(NODE_ADD, convert(copy_node(node->left), type), node->value, position);
    Node *address = new_node(NODE_ADDRESS, type, node, 0, position);
    if (node->kind == NODE_LOCAL)
        node->as.local->is_addressed = 1;
    else if (node->kind == NODE_GLOBAL)
        address->flags = 0; /* an address constant */
    return address;
}

/* The object of *&x is x itself, seen with the type that the pointer gives it. */
static Node *dereference(Node *pointer, Position position)
{
    require(IS_POINTER(pointer->type), position, "'*' needs a pointer, not '%T'", pointer->type);
    Node *object = IS_NAMED_ADDRESS(pointer) ? copy_node(pointer->left)
                                             : new_node(NODE_AT, 0, pointer, 0, position);
    object->type = pointer->type->base;
    object->flags |= IS_LVALUE | IS_VARIABLE;
    return object;
}

/* The object of this type at this offset within another; or, given a bit-field, its bits. A struct
 * that is no object, such as a call's result, is reached through its address. */
static Node *part_of(Node *whole, Type *type, long offset, Member *member)
{
    Node *part = whole;
    if (!IS_NAMED(whole) && whole->kind != NODE_AT)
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

static Node *rvalue(Node *node);

/* The bits are moved to the top of a long, then to the bottom, which extends their sign. A field
 * that an int can hold is read as one.   (C89 3.2.1.1) */
static Node *read_bits(const Node *field)
{
    int width = field->as.member->bit_width, is_unsigned = field->type->is_unsigned;
    Node *bits = rvalue(copy_node(field->left));
    bits = convert(bits, is_unsigned ? unsigned_long_type : long_type);
    bits = apply(NODE_SHIFT_LEFT, bits, 64 - field->as.member->bit_offset - width, bits->position);
    bits = apply(NODE_SHIFT_RIGHT, bits, 64 - width, bits->position);
    if (width > 32)
        return bits;
    return convert(bits, width == 32 && is_unsigned ? unsigned_type : int_type);
}

/* The value of an expression: arrays and functions become pointers, and objects are read. */
static Node *rvalue(Node *node)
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
        fail(node->position, "the type '%T' is incomplete", type);
    node->type = type->unqualified;
    node->flags = (node->flags & ~IS_LVALUE) | (type->qualifiers & VOLATILE ? HAS_EFFECT : 0);
    return node;
}

static unsigned long bit_field_mask(const Member *member)
{
    return ~0UL >> (64 - member->bit_width) << member->bit_offset;
}

/* Stores a value of the target's type. The target is no bit-field. */
static Node *store_whole(Node *target, Node *value, Position position)
{
    Node *node = new_node(NODE_ASSIGN, target->type->unqualified, target, value, position);
    node->flags |= HAS_EFFECT;
    return node;
}

/* Replaces a value with a temporary, and returns the code that sets that. */
static Node *save(Node **value)
{
    Position position = (*value)->position;
    Local *temporary = add_local(new_local((*value)->type));
    Node *saving = store_whole(local_node(temporary, position), *value, position);
    *value = rvalue(local_node(temporary, position));
    return saving;
}

/* Stores into any target. For a bit-field: unit = unit & ~mask | value << offset & mask. That
 * evaluates it three times, so it must have no side effects; the value's come first, since they may
 * change the field's neighbours. */
static Node *store(Node *target, Node *value, Position position)
{
    if (target->kind != NODE_BITS)
        return store_whole(target, value, position);
    const Member *member = target->as.member;
    Node *saving = value->flags & HAS_EFFECT ? save(&value) : 0;
    Node *unit = convert(rvalue(copy_node(target->left)), unsigned_long_type);
    unit = apply(NODE_AND, unit, ~bit_field_mask(member), position);
    value = apply(NODE_SHIFT_LEFT, convert(value, unit->type), member->bit_offset, position);
    value = apply(NODE_AND, value, bit_field_mask(member), position);
    unit = convert(combine(NODE_OR, unit->type, unit, value, position), member->type);
    Node *storing = store_whole(copy_node(target->left), unit, position);
    return sequence(saving, sequence(storing, read_bits(target)));
}
