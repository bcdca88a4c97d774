/* Trees to operands: using immediates, registers and addressing modes as they are, and computing
 * only what is left.
 *
 * A tree is "simple" if it can be computed in any one register, with no other changed. Each
 * function here that takes a register needs a simple tree, unless that register is rax. */
#include "x86.h"

enum { LARGEST_SCALE = 3 };

/* The operand size for arithmetic on this type. */
int width_of(const Type *type)
{
    return type->size == 8 ? 8 : 4;
}

/* Passes over conversions that leave the bits which count as they are. */
const Node *without_idle_conversions(const Node *node)
{
    while (node->kind == NODE_CONVERT && node->type->size >= 4 && IS_INTEGRAL(node->type) &&
           IS_INTEGRAL(node->left->type) && node->type->size <= width_of(node->left->type))
        node = node->left;
    return node;
}

int is_immediate(const Node *node)
{
    return node->kind == NODE_INTEGER && (node->type->size < 8 || fits_32_bits(node->value));
}

/* The register in which this variable lives, or 0. */
int register_of(const Node *node)
{
    return node->kind == NODE_LOCAL ? node->is.local->reg : 0;
}

static int is_variable(const Node *node)
{
    return node->kind == NODE_LOCAL || node->kind == NODE_GLOBAL;
}

/* Whether it is an operand with no code at all. */
static int is_direct(const Node *node)
{
    const Node *bare = without_idle_conversions(node);

    return is_immediate(node) || register_of(bare) ||
           (is_variable(bare) && bare->type->size >= node->type->size);
}

/* Whether a pointer can be the base of a memory operand with no code at all. */
static int is_fixed(const Node *pointer)
{
    return register_of(pointer) || (pointer->kind == NODE_ADDRESS && is_variable(pointer->left));
}

int has_fixed_base(const Node *sum)
{
    return sum->kind == NODE_ADD && sum->type->size == 8 && is_fixed(sum->left);
}

int is_simple(const Node *node)
{
    if (!IS_INTEGRAL(node->type))
        return 0;
    if (has_fixed_base(node))
        return is_simple(node->right);
    switch (node->kind) {
    case NODE_INTEGER:
    case NODE_LOCAL:
    case NODE_GLOBAL:
        return 1;
    case NODE_ADDRESS:
        return is_variable(node->left);
    case NODE_AT:
    case NODE_CONVERT:
    case NODE_NEGATE:
        return is_simple(node->left);
    case NODE_SHIFT_LEFT:
    case NODE_SHIFT_RIGHT:
        return node->right->kind == NODE_INTEGER && is_simple(node->left);
    default:
        return node->kind >= NODE_ADD && node->kind <= NODE_MULTIPLY && is_direct(node->right) &&
               is_simple(node->left);
    }
}

/* Whether it is an object whose address is simple. */
int is_simple_place(const Node *object)
{
    return is_variable(object) || object->kind == NODE_REAL ||
           (object->kind == NODE_AT && is_simple(object->left));
}

/* Returns the register that holds the value: its own, or else the scratch one. */
static int in_register(const Node *node, int scratch)
{
    int reg = register_of(without_idle_conversions(node));

    if (reg)
        return reg;
    generate_in(node, scratch);
    return scratch;
}

static void set_index(const Node *index, int scratch, Operand *operand)
{
    if (index->kind == NODE_SHIFT_LEFT && index->right->kind == NODE_INTEGER &&
        (unsigned long)index->right->value <= LARGEST_SCALE) {
        operand->scale = (int)index->right->value;
        index = index->left;
    }
    operand->index = in_register(index, scratch);
}

/* The memory at so many bytes past a pointer. */
void address_operand(const Node *pointer, long offset, int scratch, Operand *operand)
{
    while (pointer->kind == NODE_ADD && is_immediate(pointer->right) &&
           fits_32_bits(offset + pointer->right->value)) {
        offset += pointer->right->value;
        pointer = pointer->left;
    }
    if (has_fixed_base(pointer)) {
        address_operand(pointer->left, offset, scratch, operand);
        set_index(pointer->right, scratch, operand);
    } else if (pointer->kind == NODE_ADDRESS && is_variable(pointer->left)) {
        place_operand(pointer->left, scratch, operand);
        operand->offset += offset;
    } else if (pointer->kind == NODE_ADD && !is_simple(pointer) && is_simple(pointer->right)) {
        set_operand(operand, IN_MEMORY, in_register(pointer->left, RAX), offset);
        set_index(pointer->right, RCX, operand);
    } else {
        set_operand(operand, IN_MEMORY, in_register(pointer, scratch), offset);
    }
}

/* Where an object is. A floating constant is given a place. */
void place_operand(const Node *object, int scratch, Operand *operand)
{
    if (object->kind == NODE_AT) {
        address_operand(object->left, object->value, scratch, operand);
    } else if (register_of(object)) {
        set_operand(operand, IN_REGISTER, object->is.local->reg, 0);
    } else if (object->kind == NODE_LOCAL) {
        set_operand(operand, IN_MEMORY, RBP, object->is.local->frame_offset + object->value);
    } else {
        set_operand(operand, IN_MEMORY, NO_REGISTER, object->value)->symbol =
            object->kind == NODE_GLOBAL
                ? object->is.symbol
                : new_constant(object->is.bytes, object->type->size, object->type->alignment);
    }
}

/* An integer or a pointer, as an operand of its own size. */
void value_operand(const Node *node, int scratch, Operand *operand)
{
    const Node *bare = without_idle_conversions(node);

    if (is_immediate(node))
        set_operand(operand, IMMEDIATE, NO_REGISTER, (int)node->value);
    else if ((is_variable(bare) || bare->kind == NODE_AT) && bare->type->size >= node->type->size)
        place_operand(bare, scratch, operand);
    else
        set_operand(operand, IN_REGISTER, in_register(bare, scratch), 0);
}

/* Puts the left of two integers in a register, and makes an operand of the right. That operand
 * uses no scratch register but rcx. */
void both_operands(const Node *left, const Node *right, int reg, Operand *operand)
{
    if (is_simple(right)) {
        generate_in(left, reg);
        value_operand(right, RCX, operand);
        return;
    }
    generate_in(right, RAX);
    if (is_simple(left)) {
        emit_registers(MOV_FROM, 8, RCX, RAX);
        generate_in(left, RAX);
    } else {
        emit_stack(PUSH, RAX);
        generate_in(left, RAX);
        emit_stack(POP, RCX);
    }
    set_operand(operand, IN_REGISTER, RCX, 0);
}
