/* Code for expressions, and in particular for those on integers and pointers. */
#include "x86.h"

static void generate_address(const Node *object, int reg)
{
    if (object->kind == NODE_GLOBAL)
        emit_constant(reg, object->value, object->as.symbol);
    else if (object->kind == NODE_LOCAL || object->kind == NODE_AT)
        emit(LEA, 8, reg, place_operand(object, reg));
    else
        generate(object); /* a struct's value is its address */
}

static void generate_read(const Node *object, int reg)
{
    if (register_of(object))
        emit_move(reg, register_of(object));
    else
        emit_load(reg, place_operand(object, reg), object->type);
}

static void generate_conversion(const Node *operand, const Type *to, int reg)
{
    const Type *from = operand->type;

    if (is_floating(from)) {
        generate(operand);
        emit_load(RAX, floating_to_integer(from, to), to);
    } else if (to->size <= from->size) {
        emit_load(reg, value_operand(operand, reg), to);
    } else {
        emit_load(reg, value_operand(operand, reg), from);
        if (to->size < 4) /* as from char to unsigned short */
            emit_load(reg, in_register(reg), to);
    }
}

static void generate_division(const Node *node)
{
    int size = width_of(node->type);

    const Operand *divisor = both_operands(node, RAX);
    if (divisor->mode == IMMEDIATE)
        divisor = emit_load(RCX, divisor, node->type);

    if (node->type->is_unsigned) {
        emit_constant(RDX, 0, 0);
        emit(DIV, size, 0, divisor);
    } else {
        emit_plain(size == 8 ? CQO : CDQ);
        emit(IDIV, size, 0, divisor);
    }

    if (node->kind == NODE_REMAINDER)
        emit_move(RAX, RDX);
}

static int shift_digit(const Node *node)
{
    if (node->kind == NODE_SHIFT_LEFT)
        return SHL;
    return node->type->is_unsigned ? SHR : SAR;
}

static void generate_shift(const Node *node, int reg)
{
    int size = width_of(node->type);
    const Operand *count = both_operands(node, reg);

    if (count->mode == IMMEDIATE) {
        emit(SHIFT_IMMEDIATE | shift_digit(node), size, 0, in_register(reg));
        emit_immediate(count->offset, 1);
    } else {
        emit(MOV_FROM, 4, RCX, count);
        emit(SHIFT_BY_CL | shift_digit(node), size, 0, in_register(reg));
    }
}

static void generate_multiplication(const Node *node, int reg)
{
    int size = width_of(node->type);
    const Operand *right = both_operands(node, reg);

    if (right->mode == IMMEDIATE) {
        emit(IMUL_IMMEDIATE, size, reg, in_register(reg));
        emit_immediate(right->offset, 4);
    } else {
        emit(IMUL, size, reg, right);
    }
}

/* Addition, subtraction and the bitwise operators. */
static void generate_alu(const Node *node, int reg)
{
    if (has_fixed_base(node)) {
        emit(LEA, 8, reg, address_operand(node, 0, reg));
    } else {
        const Operand *right = both_operands(node, reg);
        emit_alu(alu_for(node->kind), width_of(node->type), in_register(reg), right);
    }
}

static void generate_choice(const Node *condition, const Node *if_true, const Node *if_false)
{
    Label *otherwise = new_label();
    Label *end = new_label();

    generate_branch(condition, 0, otherwise);
    generate(if_true);
    emit_jump(end);

    emit_label(otherwise);
    generate(if_false);
    emit_label(end);
}

/* The 0 or 1 of a comparison, a "&&" or a "||". */
static void generate_truth(const Node *node)
{
    if (is_logical(node->kind)) {
        generate_choice(node, constant(int_type, 1, 0), constant(int_type, 0, 0));
    } else {
        int holds = generate_comparison(node);
        emit(SET_IF + holds, 4, 0, in_register(RAX));
        emit(MOVZX_BYTE, 4, RAX, in_register(RAX));
    }
}

void generate_in(const Node *node, int reg)
{
    node = without_idle_conversions(node);

    switch (node->kind) {
    case NODE_INTEGER:
        emit_constant(reg, node->value, 0);
        break;
    case NODE_LOCAL:
    case NODE_GLOBAL:
    case NODE_AT:
        generate_read(node, reg);
        break;
    case NODE_ADDRESS:
        generate_address(node->left, reg);
        break;
    case NODE_CONVERT:
        generate_conversion(node->left, node->type, reg);
        break;
    case NODE_CALL: /* these four are alike for all types */
    case NODE_ASSIGN:
    case NODE_COMMA:
    case NODE_CHOICE:
        generate(node);
        break;
    case NODE_ADD:
    case NODE_SUBTRACT:
    case NODE_AND:
    case NODE_OR:
    case NODE_XOR:
        generate_alu(node, reg);
        break;
    case NODE_MULTIPLY:
        generate_multiplication(node, reg);
        break;
    case NODE_DIVIDE:
    case NODE_REMAINDER:
        generate_division(node);
        break;
    case NODE_SHIFT_LEFT:
    case NODE_SHIFT_RIGHT:
        generate_shift(node, reg);
        break;
    default:
        generate_truth(node);
    }
}

void generate(const Node *node)
{
    for (; node->kind == NODE_COMMA; node = node->right)
        generate_effects(node->left);

    if (node->kind == NODE_CALL)
        generate_call(node);
    else if (node->kind == NODE_ASSIGN)
        generate_assignment(node, 1);
    else if (node->kind == NODE_CHOICE)
        generate_choice(node->as.condition, node->left, node->right);
    else if (is_integer_or_pointer(node->type))
        generate_in(node, RAX);
    else if (is_floating(node->type))
        generate_floating(node);
    else if (node->kind == NODE_CONVERT) /* to void */
        generate_effects(node->left);
    else
        generate_address(node, RAX);
}

void generate_effects(const Node *node)
{
    if (!(node->flags & HAS_EFFECT))
        return;

    switch (node->kind) {
    case NODE_ASSIGN:
        generate_assignment(node, 0);
        break;
    case NODE_CONVERT:
        generate_effects(node->left);
        break;
    case NODE_COMMA:
    case NODE_ADD: /* so that of x++, which is (x += 1) + -1, only x += 1 is left */
        generate_effects(node->left);
        generate_effects(node->right);
        break;
    default:
        generate(node);
        if (is_extended(node->type))
            emit_plain(FSTP_TOP);
    }
}
