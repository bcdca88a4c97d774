/* Trees to operands: using immediates, registers and addressing modes as they are, and computing
 * only what is left.
 *
 * A tree is "simple" if it can be computed in any one register, with no other changed. Each
 * function here that takes a register needs a simple tree, unless that register is rax. */

enum { LARGEST_SCALE = 3 };

/* An instruction has 32 bits for an offset and a variable's address together. That is enough within
 * any object, and this far outside it: an address that is cast to long may stray anywhere. */
#define IS_SMALL(offset) ((offset) > -(1 << 24) && (offset) < 1 << 24)

/* Passes over conversions that leave the bits which count as they are. */
static const Node *without_idle_conversions(const Node *node)
{
    while (node->kind == NODE_CONVERT && node->type->size >= 4 && IS_INTEGRAL(node->type) &&
           IS_INTEGRAL(node->left->type) && node->type->size <= WIDTH_OF(node->left->type))
        node = node->left;
    return node;
}

static int is_immediate(const Node *node)
{
    return node->kind == NODE_INTEGER && (node->type->size < 8 || FITS_32_BITS(node->value));
}

/* The register in which this variable lives, or 0. */
static int register_of(const Node *node)
{
    return node->kind == NODE_LOCAL ? node->as.local->reg : 0;
}

/* Whether it is an operand with no code at all. */
static int is_direct(const Node *node)
{
    const Node *bare = without_idle_conversions(node);
    return is_immediate(node) || register_of(bare) ||
           (IS_NAMED(bare) && bare->type->size >= node->type->size);
}

/* Whether it is a sum whose left can be the base of a memory operand with no code at all. */
static int has_fixed_base(const Node *sum)
{
    return sum->kind == NODE_ADD && sum->type->size == 8 &&
           (register_of(sum->left) ||
            (IS_NAMED_ADDRESS(sum->left) && IS_SMALL(sum->left->left->value)));
}

static int is_simple(const Node *node)
{
    int kind = node->kind;
    if (!IS_INTEGRAL(node->type))
        return 0;
    if (kind == NODE_INTEGER || IS_NAMED(node) || IS_NAMED_ADDRESS(node))
        return 1;
    if (has_fixed_base(node))
        return is_simple(node->right);
    if (IS_SHIFT(kind))
        return node->right->kind == NODE_INTEGER && is_simple(node->left);
    if (kind >= NODE_ADD && kind <= NODE_MULTIPLY)
        return is_direct(node->right) && is_simple(node->left);
    return (kind == NODE_AT || kind == NODE_CONVERT) && is_simple(node->left);
}

/* Whether it is an object whose address is simple. */
static int is_simple_place(const Node *object)
{
    return IS_NAMED(object) || object->kind == NODE_REAL ||
           (object->kind == NODE_AT && is_simple(object->left));
}

/* Returns the register that holds the value: its own, or else the scratch one. */
static int register_with(const Node *node, int scratch_register)
{
    int reg = register_of(without_idle_conversions(node));
    if (!reg)
        generate_in(node, scratch_register);
    return reg ? reg : scratch_register;
}

/* Adds a long to the address of an operand. A small shift of it becomes the scale. */
static Operand *add_index(Operand *operand, const Node *index, int reg)
{
    if (index->kind == NODE_SHIFT_LEFT && index->right->kind == NODE_INTEGER &&
        (unsigned long)index->right->value <= LARGEST_SCALE) {
        operand->scale = index->right->value;
        index = index->left;
    }
    operand->index = register_with(index, reg);
    return operand;
}

/* So many bytes into a variable, or into a floating constant, which is given a place. */
static Operand *named_operand(const Node *object, long offset)
{
    if (register_of(object))
        return in_register(object->as.local->reg);
    if (object->kind == NODE_LOCAL)
        return in_memory(RBP, object->as.local->frame_offset + object->value + offset);
    Operand *operand = in_memory(NO_REGISTER, object->value + offset);
    int size = object->type->size;
    if (object->kind == NODE_GLOBAL)
        operand->symbol = object->as.symbol;
    else
        operand->symbol =
            define_symbol(new_symbol(0), SECTION_CONSTANT, object->as.bytes, size, size);
    return operand;
}

/* The memory at so many bytes past a pointer. One that is not simple may take rcx as well. */
static Operand *address_operand(const Node *pointer, long offset, int reg)
{
    while (pointer->kind == NODE_ADD && is_immediate(pointer->right) &&
           IS_SMALL(offset + pointer->right->value)) {
        offset += pointer->right->value;
        pointer = pointer->left;
    }
    if (has_fixed_base(pointer))
        return add_index(address_operand(pointer->left, offset, reg), pointer->right, reg);
    if (IS_NAMED_ADDRESS(pointer))
        return named_operand(pointer->left, offset);
    if (pointer->kind == NODE_ADD && !is_simple(pointer) && is_simple(pointer->right))
        return add_index(in_memory(register_with(pointer->left, RAX), offset), pointer->right, RCX);
    return in_memory(register_with(pointer, reg), offset);
}

/* Where an object is. */
static Operand *place_operand(const Node *object, int reg)
{
    return object->kind == NODE_AT ? address_operand(object->left, object->value, reg)
                                   : named_operand(object, 0);
}

/* An integer or a pointer, as an operand of its own size. */
static Operand *value_operand(const Node *node, int reg)
{
    const Node *bare = without_idle_conversions(node);
    if (is_immediate(node))
        return immediate(node->value);
    if ((IS_NAMED(bare) || bare->kind == NODE_AT) && bare->type->size >= node->type->size)
        return place_operand(bare, reg);
    return in_register(register_with(bare, reg));
}

/* Puts the left of an operation's two integers in a register, and returns the right as an operand,
 * which uses no scratch register but rcx. */
static Operand *both_operands(const Node *node, int reg)
{
    if (is_simple(node->right)) {
        generate_in(node->left, reg);
        return value_operand(node->right, RCX);
    }
    generate_in(node->right, RAX);
    if (is_simple(node->left)) {
        emit_move(RCX, RAX);
        generate_in(node->left, RAX);
    } else {
        emit_push(RAX);
        generate_in(node->left, RAX);
        emit_pop(RCX);
    }
    return in_register(RCX);
}
