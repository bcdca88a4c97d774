/* Trees to operands: using immediates, registers and addressing modes as they are, and computing
 * only what is left. */
#include "x86.h"

enum { LARGEST_SCALE = 3 };

/* An instruction has 32 bits for an offset and a variable's address together. That is enough within
 * any object, and this far outside it: an address that is cast to long may stray anywhere. */
enum { SMALL_OFFSET_LIMIT = 1 << 24 };

static int is_small(long offset)
{
    return offset > -SMALL_OFFSET_LIMIT && offset < SMALL_OFFSET_LIMIT;
}

int width_of(const Type *type)
{
    return type->size == 8 ? 8 : 4;
}

int alu_for(NodeKind kind)
{
    switch (kind) {
    case NODE_ADD:
        return ALU_ADD;
    case NODE_SUBTRACT:
        return ALU_SUB;
    case NODE_AND:
        return ALU_AND;
    case NODE_OR:
        return ALU_OR;
    case NODE_XOR:
        return ALU_XOR;
    default:
        return NO_ALU;
    }
}

static int is_idle_conversion(const Type *from, const Type *to)
{
    return to->size >= 4 && to->size <= width_of(from) && is_integer_or_pointer(to) &&
           is_integer_or_pointer(from);
}

const Node *without_idle_conversions(const Node *node)
{
    while (node->kind == NODE_CONVERT && is_idle_conversion(node->left->type, node->type))
        node = node->left;
    return node;
}

int is_immediate(const Node *node)
{
    return node->kind == NODE_INTEGER && (node->type->size < 8 || fits_32_bits(node->value));
}

int register_of(const Node *node)
{
    return node->kind == NODE_LOCAL ? node->as.local->reg : 0;
}

/* Whether it is an operand with no code at all. */
static int is_direct(const Node *node)
{
    const Node *bare = without_idle_conversions(node);

    return is_immediate(node) || register_of(bare) ||
           (is_named(bare) && bare->type->size >= node->type->size);
}

int has_fixed_base(const Node *sum)
{
    if (sum->kind != NODE_ADD || sum->type->size != 8)
        return 0;

    const Node *base = sum->left;
    return register_of(base) || (is_named_address(base) && is_small(base->left->value));
}

int is_simple(const Node *node)
{
    if (!is_integer_or_pointer(node->type))
        return 0;

    switch (node->kind) {
    case NODE_INTEGER:
    case NODE_LOCAL:
    case NODE_GLOBAL:
        return 1;
    case NODE_ADDRESS:
        return is_named(node->left);
    case NODE_AT:
    case NODE_CONVERT:
        return is_simple(node->left);
    case NODE_SHIFT_LEFT:
    case NODE_SHIFT_RIGHT:
        return node->right->kind == NODE_INTEGER && is_simple(node->left);
    case NODE_ADD:
    case NODE_SUBTRACT:
    case NODE_AND:
    case NODE_OR:
    case NODE_XOR:
    case NODE_MULTIPLY:
        if (has_fixed_base(node))
            return is_simple(node->right);
        return is_direct(node->right) && is_simple(node->left);
    default:
        return 0;
    }
}

int is_simple_place(const Node *object)
{
    if (object->kind == NODE_AT)
        return is_simple(object->left);
    return is_named(object) || object->kind == NODE_REAL;
}

int register_with(const Node *node, int scratch_register)
{
    int own_register = register_of(without_idle_conversions(node));
    if (own_register)
        return own_register;

    generate_in(node, scratch_register);
    return scratch_register;
}

/* Adds a long to the address of an operand. A small shift of it becomes the scale. */
static Operand *add_index(Operand *operand, const Node *index, int reg)
{
    if (index->kind == NODE_SHIFT_LEFT && index->right->kind == NODE_INTEGER &&
        index->right->value >= 0 && index->right->value <= LARGEST_SCALE) {
        operand->scale = index->right->value;
        index = index->left;
    }

    operand->index = register_with(index, reg);
    return operand;
}

/* So many bytes into a variable, or into a floating constant, which is given a place. */
static Operand *named_operand(const Node *object, long offset)
{
    if (object->kind == NODE_LOCAL) {
        const Local *local = object->as.local;
        if (local->reg)
            return in_register(local->reg);
        return in_memory(RBP, local->frame_offset + object->value + offset);
    }

    Operand *operand = in_memory(NO_REGISTER, object->value + offset);
    if (object->kind == NODE_GLOBAL)
        operand->symbol = object->as.symbol;
    else
        operand->symbol = new_literal(object->as.bytes, object->type->size, object->type->size);
    return operand;
}

Operand *address_operand(const Node *pointer, long offset, int reg)
{
    while (pointer->kind == NODE_ADD && is_immediate(pointer->right) &&
           is_small(offset + pointer->right->value)) {
        offset += pointer->right->value;
        pointer = pointer->left;
    }

    if (is_named_address(pointer))
        return named_operand(pointer->left, offset);
    if (has_fixed_base(pointer))
        return add_index(address_operand(pointer->left, offset, reg), pointer->right, reg);

    if (pointer->kind == NODE_ADD && !is_simple(pointer) && is_simple(pointer->right)) {
        Operand *base = in_memory(register_with(pointer->left, RAX), offset);
        return add_index(base, pointer->right, RCX);
    }
    return in_memory(register_with(pointer, reg), offset);
}

Operand *place_operand(const Node *object, int reg)
{
    if (object->kind == NODE_AT)
        return address_operand(object->left, object->value, reg);
    return named_operand(object, 0);
}

Operand *value_operand(const Node *node, int reg)
{
    if (is_immediate(node))
        return immediate(node->value);

    const Node *bare = without_idle_conversions(node);
    int is_object = is_named(bare) || bare->kind == NODE_AT;
    if (is_object && bare->type->size >= node->type->size)
        return place_operand(bare, reg);
    return in_register(register_with(bare, reg));
}

Operand *both_operands(const Node *node, int reg)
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
