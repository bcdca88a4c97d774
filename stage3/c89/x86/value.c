/* Code for expressions, and in particular for those on integers and pointers. */
#include "x86.h"

/* For the kinds from NODE_ADD to NODE_XOR. */
int alu_for(int kind)
{
    static const char alus[] = {ALU_ADD, ALU_SUB, ALU_AND, ALU_OR, ALU_XOR};

    return alus[kind - NODE_ADD];
}

static void generate_address(const Node *object, int reg)
{
    Operand place;

    if (object->kind == NODE_GLOBAL) {
        emit_constant(reg, object->value, object->is.symbol);
    } else if (object->kind == NODE_LOCAL || object->kind == NODE_AT) {
        place_operand(object, reg, &place);
        emit(LEA, 8, reg, &place);
    } else {
        generate(object); /* a struct's value is its address */
    }
}

static void generate_conversion(const Node *node, int reg)
{
    const Type *from = node->left->type;
    const Type *to = node->type;
    Operand operand;

    if (IS_FLOATING(from)) {
        generate(node->left);
        floating_to_integer(from, to);
        emit_load(RAX, set_operand(&operand, IN_REGISTER, RAX, 0), to);
        return;
    }
    value_operand(node->left, reg, &operand);
    emit_load(reg, &operand, to->size <= from->size ? to : from);
    if (to->size > from->size && to->size < 4) /* as from char to unsigned short */
        emit_load(reg, set_operand(&operand, IN_REGISTER, reg, 0), to);
}

static void generate_division(const Node *node)
{
    int size = width_of(node->type);
    int is_unsigned = node->left->type->is_unsigned;
    Operand divisor;

    both_operands(node->left, node->right, RAX, &divisor);
    if (divisor.mode == IMMEDIATE) {
        emit_constant(RCX, divisor.offset, 0);
        set_operand(&divisor, IN_REGISTER, RCX, 0);
    }
    if (is_unsigned)
        emit_constant(RDX, 0, 0);
    else
        emit_plain(size == 8 ? CQO : CDQ);
    emit(is_unsigned ? DIV : IDIV, size, 0, &divisor);
    if (node->kind == NODE_REMAINDER)
        emit_registers(MOV_FROM, size, RAX, RDX);
}

static void generate_shift(const Node *node, int reg)
{
    int size = width_of(node->type);
    int opcode = node->kind == NODE_SHIFT_LEFT ? SHL : node->left->type->is_unsigned ? SHR : SAR;
    Operand count;

    both_operands(node->left, node->right, reg, &count);
    if (count.mode == IMMEDIATE) {
        emit_shift(opcode, size, reg, count.offset);
    } else {
        emit(MOV_FROM, 4, RCX, &count);
        emit_registers(opcode, size, 0, reg);
    }
}

/* Addition, subtraction, multiplication and the bitwise operators. */
static void generate_arithmetic(const Node *node, int reg)
{
    int size = width_of(node->type);
    Operand left, right;

    if (has_fixed_base(node)) {
        address_operand(node, 0, reg, &right);
        emit(LEA, 8, reg, &right);
        return;
    }
    both_operands(node->left, node->right, reg, &right);
    if (node->kind != NODE_MULTIPLY) {
        emit_alu(alu_for(node->kind), size, set_operand(&left, IN_REGISTER, reg, 0), &right);
    } else if (right.mode == IMMEDIATE) {
        emit_registers(IMUL_IMMEDIATE, size, reg, reg);
        emit_immediate(right.offset, 4);
    } else {
        emit(IMUL, size, reg, &right);
    }
}

static void generate_truth(const Node *node)
{
    Label *is_false, *end;

    if (node->kind < NODE_LOGICAL_AND) {
        emit_registers(SET_IF | generate_comparison(node), 4, 0, RAX);
        emit_registers(MOVZX_BYTE, 4, RAX, RAX);
        return;
    }
    generate_branch(node, 0, is_false = new_label());
    emit_constant(RAX, 1, 0);
    emit_jump(ALWAYS, end = new_label());
    emit_label(is_false);
    emit_constant(RAX, 0, 0);
    emit_label(end);
}

/* An integer or a pointer. Only a simple one may go to a register other than rax. */
void generate_in(const Node *node, int reg)
{
    Operand place;

    node = without_idle_conversions(node);
    switch (node->kind) {
    case NODE_INTEGER:
        emit_constant(reg, node->value, 0);
        break;
    case NODE_LOCAL:
    case NODE_GLOBAL:
    case NODE_AT:
        place_operand(node, reg, &place);
        if (place.mode == IN_REGISTER)
            emit(MOV_FROM, 8, reg, &place);
        else
            emit_load(reg, &place, node->type);
        break;
    case NODE_ADDRESS:
        generate_address(node->left, reg);
        break;
    case NODE_CONVERT:
        generate_conversion(node, reg);
        break;
    case NODE_NEGATE:
        generate_in(node->left, reg);
        emit_registers(NEG, width_of(node->type), 0, reg);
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
        if (GIVES_TRUTH(node->kind))
            generate_truth(node);
        else if (node->kind >= NODE_ADD)
            generate_arithmetic(node, reg);
        else
            generate(node);
    }
}

static void generate_choice(const Node *node)
{
    Label *otherwise = new_label();
    Label *end = new_label();

    generate_branch(node->is.condition, 0, otherwise);
    generate(node->left);
    emit_jump(ALWAYS, end);
    emit_label(otherwise);
    generate(node->right);
    emit_label(end);
}

/* A value of any type, in the place that x86.h gives for it. */
void generate(const Node *node)
{
    if (node->kind == NODE_CALL) {
        generate_call(node);
    } else if (node->kind == NODE_ASSIGN) {
        generate_assignment(node, 1);
    } else if (node->kind == NODE_CHOICE) {
        generate_choice(node);
    } else if (node->kind == NODE_COMMA) {
        generate_effects(node->left);
        generate(node->right);
    } else if (IS_INTEGRAL(node->type)) {
        generate_in(node, RAX);
    } else if (IS_FLOATING(node->type)) {
        generate_floating(node);
    } else if (node->kind == NODE_CONVERT) { /* to void */
        generate_effects(node->left);
    } else {
        generate_address(node, RAX);
    }
}

/* An expression whose value is not wanted. */
void generate_effects(const Node *node)
{
    if (!(node->flags & HAS_EFFECT))
        return;
    if (node->kind == NODE_ASSIGN) {
        generate_assignment(node, 0);
    } else if (node->kind == NODE_CONVERT) {
        generate_effects(node->left);
    } else if (node->kind == NODE_COMMA || node->kind == NODE_ADD) {
        generate_effects(node->left);
        generate_effects(node->right);
    } else {
        generate(node);
        drop_floating(node->type);
    }
}
