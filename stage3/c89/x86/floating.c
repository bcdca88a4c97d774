/* Code for floating types: SSE for float and double, the x87 for long double.
 *
 * The x87's stack is empty but for the value in hand, so calls need no care. Values pass between
 * units through the 128 bytes under rsp, which Linux keeps safe from signals. */
#include "x86.h"

enum { ROUND_TO_NEAREST = 0x037f, ROUND_TO_ZERO = 0x0f7f };      /* control words */
enum { TWO_TO_THE_63 = 0x5f000000, TWO_TO_THE_64 = 0x5f800000 }; /* as floats */

int is_extended(const Type *type)
{
    return type->kind == TYPE_LONG_DOUBLE;
}

/* An SSE opcode with the prefix for float or for double. */
static int sse_for(const Type *type, int opcode)
{
    return (type->kind == TYPE_FLOAT ? PREFIX_F3 : PREFIX_F2) | opcode;
}

/* Where a value passes from one unit to another. */
static Operand *passing_place(void)
{
    return in_memory(RSP, -LONG_DOUBLE_SIZE);
}

void load_floating(const Operand *from, const Type *type)
{
    if (is_extended(type))
        emit(FLD_EXTENDED, 4, 0, from);
    else
        emit(sse_for(type, SSE_LOAD), 4, XMM0, from);
}

void store_floating(const Operand *to, const Type *type)
{
    if (is_extended(type))
        emit(FSTP_EXTENDED, 4, 0, to);
    else
        emit(sse_for(type, SSE_STORE), 4, XMM0, to);
}

void push_floating(const Type *type, int size)
{
    emit_alu_constant(ALU_SUB, RSP, size);
    store_floating(in_memory(RSP, 0), type);
}

Operand *pop_floating(void)
{
    emit_alu_constant(ALU_ADD, RSP, LONG_DOUBLE_SIZE);
    return passing_place();
}

/* Computes the left, and returns the right as an operand. The x87 also loads it, on top. */
static Operand *floating_operands(const Node *left, const Node *right)
{
    Operand *operand;

    if (is_simple_place(right)) {
        generate(left);
        operand = place_operand(right, RCX);
    } else {
        generate(right);
        push_floating(right->type, LONG_DOUBLE_SIZE);
        generate(left);
        operand = pop_floating();
    }

    if (is_extended(right->type))
        load_floating(operand, right->type);
    return operand;
}

/* Runs an x87 instruction on a 32-bit constant, which is put just below the passing place. */
static void x87_with_constant(int opcode, int value)
{
    const Operand *place = in_memory(RSP, -LONG_DOUBLE_SIZE - STACK_SLOT);

    emit_store(place, immediate(value), 4);
    emit(opcode, 4, 0, place);
}

static void move_to_x87(const Type *from)
{
    if (is_extended(from))
        return;

    store_floating(passing_place(), from);
    emit(from->kind == TYPE_FLOAT ? FLD_FLOAT : FLD_DOUBLE, 4, 0, passing_place());
}

static void move_from_x87(const Type *to)
{
    if (is_extended(to))
        return;

    emit(to->kind == TYPE_FLOAT ? FSTP_FLOAT : FSTP_DOUBLE, 4, 0, passing_place());
    load_floating(passing_place(), to);
}

/* The processor converts only signed integers. The x87 holds any of 64 bits exactly, so an unsigned
 * one can be put right there: this adds or subtracts 2 to the 64th, unless the condition holds. */
static void correct_unsigned(int condition, int instruction)
{
    Label *done = new_label();

    emit_jump_if(condition, done);
    x87_with_constant(FLD_FLOAT, TWO_TO_THE_64);
    emit_plain(instruction);
    emit_label(done);
}

static void integer_to_floating(const Type *from, const Type *to)
{
    const Operand *integer = emit_load(RAX, in_register(RAX), from);

    if (!is_extended(to) && from->kind != TYPE_UNSIGNED_LONG) {
        emit(XORPS, 4, XMM0, in_register(XMM0)); /* or it would wait for xmm0's last use */
        emit(sse_for(to, SSE_FROM_INTEGER), 8, XMM0, integer);
        return;
    }

    emit_store(passing_place(), integer, 8);
    emit(FILD_LONG, 4, 0, passing_place());
    if (from->kind == TYPE_UNSIGNED_LONG) {
        emit(TEST, 8, RAX, integer);
        correct_unsigned(IF_NOT_NEGATIVE, FADDP);
    }
    move_from_x87(to);
}

Operand *floating_to_integer(const Type *from, const Type *to)
{
    if (!is_extended(from) && to->kind != TYPE_UNSIGNED_LONG) {
        emit(sse_for(from, SSE_TRUNCATE), 8, RAX, in_register(XMM0));
        return in_register(RAX);
    }

    move_to_x87(from);
    if (to->kind == TYPE_UNSIGNED_LONG) {
        x87_with_constant(FLD_FLOAT, TWO_TO_THE_63);
        emit_plain(FUCOMIP);
        correct_unsigned(IF_ABOVE, FSUBP);
    }

    x87_with_constant(FLDCW, ROUND_TO_ZERO);
    emit(FISTP_LONG, 4, 0, passing_place());
    x87_with_constant(FLDCW, ROUND_TO_NEAREST);
    return passing_place();
}

/* An operator on two values, given its instruction on each unit. */
static void floating_arithmetic(const Node *node, int on_sse, int on_x87)
{
    const Operand *right = floating_operands(node->left, node->right);

    if (is_extended(node->type))
        emit_plain(on_x87);
    else
        emit(sse_for(node->type, on_sse), 4, XMM0, right);
}

static void convert_to_floating(const Node *operand, const Type *to)
{
    generate(operand);

    if (is_integer(operand->type)) {
        integer_to_floating(operand->type, to);
    } else {
        move_to_x87(operand->type);
        move_from_x87(to);
    }
}

static void floating_negation(const Node *operand)
{
    generate(operand);

    move_to_x87(operand->type);
    emit_plain(FCHS);
    move_from_x87(operand->type);
}

void generate_floating(const Node *node)
{
    switch (node->kind) {
    case NODE_CONVERT:
        convert_to_floating(node->left, node->type);
        break;
    case NODE_NEGATE:
        floating_negation(node->left);
        break;
    case NODE_ADD:
        floating_arithmetic(node, SSE_ADD, FADDP);
        break;
    case NODE_SUBTRACT:
        floating_arithmetic(node, SSE_SUBTRACT, FSUBP);
        break;
    case NODE_MULTIPLY:
        floating_arithmetic(node, SSE_MULTIPLY, FMULP);
        break;
    case NODE_DIVIDE:
        floating_arithmetic(node, SSE_DIVIDE, FDIVP);
        break;
    default: /* an object or a constant */
        load_floating(place_operand(node, RAX), node->type);
    }
}

/* A NaN looks both below and equal. So "less" is asked as "above" of the swapped operands, and
 * equality also asks for "ordered". */
int compare_floating(NodeKind kind, const Node *left, const Node *right)
{
    if (kind == NODE_LESS)
        return compare_floating(NODE_GREATER, right, left);
    if (kind == NODE_LESS_EQUAL)
        return compare_floating(NODE_GREATER_EQUAL, right, left);

    const Operand *operand = floating_operands(left, right);
    if (is_extended(left->type)) {
        emit_plain(FXCH);
        emit_plain(FUCOMIP);
        emit_plain(FSTP_TOP);
    } else {
        emit(left->type->kind == TYPE_FLOAT ? UCOMISS : UCOMISD, 4, XMM0, operand);
    }

    if (kind == NODE_GREATER)
        return IF_ABOVE;
    if (kind == NODE_GREATER_EQUAL)
        return IF_ABOVE_OR_EQUAL;

    emit(SET_IF + IF_EQUAL, 4, 0, in_register(RAX));
    emit(SET_IF + IF_ORDERED, 4, 0, in_register(RCX));
    emit(TEST, 1, RAX, in_register(RCX));
    return kind == NODE_EQUAL ? IF_NOT_EQUAL : IF_EQUAL; /* "not equal" to 0: both were set */
}
