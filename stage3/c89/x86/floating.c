/* Code for floating types: SSE for float and double, the x87 for long double.
 *
 * The x87's stack is empty but for the value in hand, so calls need no care. Values pass between
 * units through the 128 bytes under rsp, which Linux keeps safe from signals. */
#include "x86.h"

/* SSE opcodes, to which sse_opcode adds the prefix for float or double. */
enum {
    SSE_LOAD = 0x0f10,
    SSE_STORE = 0x0f11,
    SSE_FROM_INTEGER = 0x0f2a,
    SSE_TRUNCATE = 0x0f2c,
    SSE_ADD = 0x0f58,
    SSE_MULTIPLY = 0x0f59,
    SSE_OTHER_SIZE = 0x0f5a,
    SSE_SUBTRACT = 0x0f5c,
    SSE_DIVIDE = 0x0f5e
};
enum { UCOMISS = 0x0f2e, UCOMISD = 0x660f2e, XORPS = 0x0f57 };
enum { MOVQ_TO_XMM = 0x660f6e, MOVQ_FROM_XMM = 0x660f7e, BTC = 0x0fba | DIGIT(7) };

/* x87 opcodes with a memory operand, then whole instructions. */
enum {
    FLD_FLOAT = 0xd9,
    FLD_DOUBLE = 0xdd,
    FSTP_FLOAT = 0xd9 | DIGIT(3),
    FSTP_DOUBLE = 0xdd | DIGIT(3),
    FSTP_EXTENDED = 0xdb | DIGIT(7),
    FILD_LONG = 0xdf | DIGIT(5),
    FISTP_LONG = 0xdf | DIGIT(7),
    FLDCW = 0xd9 | DIGIT(5)
};
enum {
    FADDP = 0xdec1,
    FMULP = 0xdec9,
    FSUBP = 0xdee9,
    FDIVP = 0xdef9,
    FCHS = 0xd9e0,
    FXCH = 0xd9c9,
    FUCOMIP = 0xdfe9,
    FLD_TOP = 0xd9c0,
    FSTP_TOP = 0xddd8
};
enum { ROUND_TO_NEAREST = 0x037f, ROUND_TO_ZERO = 0x0f7f };      /* control words */
enum { TWO_TO_THE_63 = 0x5f000000, TWO_TO_THE_64 = 0x5f800000 }; /* as floats */
enum { SPILL_SIZE = 16, PASSING = -SPILL_SIZE };

static int is_extended(const Type *type)
{
    return type->kind == TYPE_LONG_DOUBLE;
}

static int sse_opcode(int opcode, const Type *type)
{
    return (type->kind == TYPE_FLOAT ? 0xf30000 : 0xf20000) | opcode;
}

void load_floating(const Operand *from, const Type *type)
{
    emit(is_extended(type) ? FLD_EXTENDED : sse_opcode(SSE_LOAD, type), 4, XMM0, from);
}

void store_floating(const Operand *to, const Type *type, int is_wanted)
{
    if (is_wanted && is_extended(type))
        emit_plain(FLD_TOP);
    emit(is_extended(type) ? FSTP_EXTENDED : sse_opcode(SSE_STORE, type), 4, XMM0, to);
}

/* Lets go of an unwanted value of any type. */
void drop_floating(const Type *type)
{
    if (is_extended(type))
        emit_plain(FSTP_TOP);
}

void spill_floating(const Type *type)
{
    Operand top;

    emit_alu_constant(ALU_SUB, 8, RSP, SPILL_SIZE);
    store_floating(set_operand(&top, IN_MEMORY, RSP, 0), type, 0);
}

/* The operand is good until the next push. */
void unspill_floating(Operand *operand)
{
    emit_alu_constant(ALU_ADD, 8, RSP, SPILL_SIZE);
    set_operand(operand, IN_MEMORY, RSP, PASSING);
}

/* Computes the left, and makes an operand of the right; on the x87 it is loaded above the left. */
static void floating_operands(const Node *left, const Node *right, Operand *operand)
{
    if (is_simple_place(right)) {
        generate(left);
        place_operand(right, RCX, operand);
    } else {
        generate(right);
        spill_floating(right->type);
        generate(left);
        unspill_floating(operand);
    }
    if (is_extended(right->type))
        load_floating(operand, right->type);
}

/* Runs an x87 instruction on a 32-bit constant. */
static void x87_with_constant(int opcode, long constant)
{
    emit_memory(MOV_IMMEDIATE, 4, 0, RSP, PASSING - SLOT);
    emit_immediate(constant, 4);
    emit_memory(opcode, 4, 0, RSP, PASSING - SLOT);
}

static void sse_to_x87(const Type *from)
{
    if (is_extended(from))
        return;
    emit_memory(sse_opcode(SSE_STORE, from), 4, XMM0, RSP, PASSING);
    emit_memory(from->kind == TYPE_FLOAT ? FLD_FLOAT : FLD_DOUBLE, 4, 0, RSP, PASSING);
}

static void x87_to_sse(const Type *to)
{
    if (is_extended(to))
        return;
    emit_memory(to->kind == TYPE_FLOAT ? FSTP_FLOAT : FSTP_DOUBLE, 4, 0, RSP, PASSING);
    emit_memory(sse_opcode(SSE_LOAD, to), 4, XMM0, RSP, PASSING);
}

/* The processor converts only signed integers. The x87 holds any of 64 bits exactly, so an unsigned
 * one can be put right there and rounded just once. */
static void integer_to_floating(const Type *from, const Type *to)
{
    Operand integer;
    Label *done;

    emit_load(RAX, set_operand(&integer, IN_REGISTER, RAX, 0), from);
    if (!is_extended(to) && from->kind != TYPE_UNSIGNED_LONG) {
        emit_registers(XORPS, 4, XMM0, XMM0); /* or it would wait for xmm0's last use */
        emit(sse_opcode(SSE_FROM_INTEGER, to), 8, XMM0, &integer);
        return;
    }
    emit_memory(MOV_TO, 8, RAX, RSP, PASSING);
    emit_memory(FILD_LONG, 4, 0, RSP, PASSING);
    if (from->kind == TYPE_UNSIGNED_LONG) {
        emit_registers(TEST, 8, RAX, RAX);
        emit_jump(IF_NOT_NEGATIVE, done = new_label());
        x87_with_constant(FLD_FLOAT, TWO_TO_THE_64);
        emit_plain(FADDP);
        emit_label(done);
    }
    x87_to_sse(to);
}

/* Leaves 64 bits in rax. */
void floating_to_integer(const Type *from, const Type *to)
{
    Label *fits;

    if (!is_extended(from) && to->kind != TYPE_UNSIGNED_LONG) {
        emit_registers(sse_opcode(SSE_TRUNCATE, from), 8, RAX, XMM0);
        return;
    }
    sse_to_x87(from);
    if (to->kind == TYPE_UNSIGNED_LONG) {
        x87_with_constant(FLD_FLOAT, TWO_TO_THE_63);
        emit_plain(FUCOMIP);
        emit_jump(IF_ABOVE, fits = new_label());
        x87_with_constant(FLD_FLOAT, TWO_TO_THE_64);
        emit_plain(FSUBP);
        emit_label(fits);
    }
    x87_with_constant(FLDCW, ROUND_TO_ZERO);
    emit_memory(FISTP_LONG, 4, 0, RSP, PASSING);
    x87_with_constant(FLDCW, ROUND_TO_NEAREST);
    emit_memory(MOV_FROM, 8, RAX, RSP, PASSING);
}

static void convert_to_floating(const Type *from, const Type *to)
{
    if (!IS_FLOATING(from)) {
        integer_to_floating(from, to);
    } else if (is_extended(from) || is_extended(to)) {
        sse_to_x87(from);
        x87_to_sse(to);
    } else {
        emit_registers(sse_opcode(SSE_OTHER_SIZE, from), 4, XMM0, XMM0);
    }
}

/* The sign bit is flipped: subtracting from zero would not give a negative zero. */
static void negate_floating(const Type *type)
{
    if (is_extended(type)) {
        emit_plain(FCHS);
        return;
    }
    emit_registers(MOVQ_FROM_XMM, 8, XMM0, RAX);
    emit_registers(BTC, 8, 0, RAX);
    emit_immediate(8 * type->size - 1, 1);
    emit_registers(MOVQ_TO_XMM, 8, XMM0, RAX);
}

static void floating_arithmetic(const Node *node)
{
    static const struct {
        int kind;
        int sse;
        int x87;
    } operations[] = {{NODE_ADD, SSE_ADD, FADDP},
                      {NODE_SUBTRACT, SSE_SUBTRACT, FSUBP},
                      {NODE_MULTIPLY, SSE_MULTIPLY, FMULP},
                      {NODE_DIVIDE, SSE_DIVIDE, FDIVP}};
    Operand right;
    int i = 0;

    while (operations[i].kind != node->kind)
        i++;
    floating_operands(node->left, node->right, &right);
    if (is_extended(node->type))
        emit_plain(operations[i].x87);
    else
        emit(sse_opcode(operations[i].sse, node->type), 4, XMM0, &right);
}

void generate_floating(const Node *node)
{
    Operand place;

    if (node->kind == NODE_CONVERT) {
        generate(node->left);
        convert_to_floating(node->left->type, node->type);
    } else if (node->kind == NODE_NEGATE) {
        generate(node->left);
        negate_floating(node->type);
    } else if (node->kind >= NODE_ADD) {
        floating_arithmetic(node);
    } else {
        place_operand(node, RAX, &place);
        load_floating(&place, node->type);
    }
}

/* Returns the condition under which the comparison holds. A NaN looks both below and equal, so
 * "less" is asked as "above" of the swapped operands, and equality also asks for "ordered". */
int compare_floating(const Node *node)
{
    int is_swapped = node->kind == NODE_LESS || node->kind == NODE_LESS_EQUAL;
    const Type *type = node->left->type;
    Operand right;

    floating_operands(is_swapped ? node->right : node->left, is_swapped ? node->left : node->right,
                      &right);
    if (is_extended(type)) {
        emit_plain(FXCH);
        emit_plain(FUCOMIP);
        emit_plain(FSTP_TOP);
    } else {
        emit(type->kind == TYPE_FLOAT ? UCOMISS : UCOMISD, 4, XMM0, &right);
    }
    if (node->kind > NODE_NOT_EQUAL)
        return node->kind == NODE_LESS || node->kind == NODE_GREATER ? IF_ABOVE : IF_ABOVE_OR_EQUAL;
    emit_registers(SET_IF | IF_EQUAL, 4, 0, RAX);
    emit_registers(SET_IF | IF_ORDERED, 4, 0, RCX);
    emit_registers(TEST, 1, RAX, RCX);
    return node->kind == NODE_EQUAL ? IF_NOT_EQUAL : IF_EQUAL;
}
