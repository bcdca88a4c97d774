/* Code for floating types: SSE for float and double, the x87 for long double.
 *
 * The x87's stack is empty but for the value in hand, so calls need no care. Values pass between
 * units through the 128 bytes under rsp, which Linux keeps safe from signals. */

/* SSE opcodes. SSE(opcode, type) adds the prefix for float or double to those of the first rows. */
#define SSE(opcode, type) (((type)->kind == TYPE_FLOAT ? 0xf30000 : 0xf20000) | (opcode))
enum { SSE_LOAD = 0x0f10, SSE_STORE = 0x0f11, SSE_FROM_INTEGER = 0x0f2a, SSE_TRUNCATE = 0x0f2c };
enum { SSE_ADD = 0x0f58, SSE_MULTIPLY = 0x0f59, SSE_SUBTRACT = 0x0f5c, SSE_DIVIDE = 0x0f5e };
enum { UCOMISS = 0x0f2e, UCOMISD = 0x660f2e, XORPS = 0x0f57 };

/* x87 opcodes with a memory operand. */
enum { FLD_FLOAT = 0xd9, FSTP_FLOAT = 0xd9 | DIGIT(3), FLDCW = 0xd9 | DIGIT(5) };
enum { FLD_DOUBLE = 0xdd, FSTP_DOUBLE = 0xdd | DIGIT(3) };
enum { FLD_EXTENDED = 0xdb | DIGIT(5), FSTP_EXTENDED = 0xdb | DIGIT(7) };
enum { FILD_LONG = 0xdf | DIGIT(5), FISTP_LONG = 0xdf | DIGIT(7) };

/* Whole x87 instructions. */
enum { FADDP = 0xdec1, FMULP = 0xdec9, FSUBP = 0xdee9, FDIVP = 0xdef9, FCHS = 0xd9e0 };
enum { FXCH = 0xd9c9, FUCOMIP = 0xdfe9, FLD_TOP = 0xd9c0, FSTP_TOP = 0xddd8 };

enum { ROUND_TO_NEAREST = 0x037f, ROUND_TO_ZERO = 0x0f7f };      /* control words */
enum { TWO_TO_THE_63 = 0x5f000000, TWO_TO_THE_64 = 0x5f800000 }; /* as floats */

#define IS_EXTENDED(type) ((type)->kind == TYPE_LONG_DOUBLE)
#define PASSING in_memory(RSP, -REAL_SIZE)

static void load_floating(const Operand *from, const Type *type)
{
    emit(IS_EXTENDED(type) ? FLD_EXTENDED : SSE(SSE_LOAD, type), 4, XMM0, from);
}

/* The x87 gives the value up. */
static void store_floating(const Operand *to, const Type *type)
{
    emit(IS_EXTENDED(type) ? FSTP_EXTENDED : SSE(SSE_STORE, type), 4, XMM0, to);
}

static void push_floating(const Type *type, int size)
{
    emit_alu_constant(ALU_SUB, RSP, size);
    store_floating(in_memory(RSP, 0), type);
}

/* Undoes a push of REAL_SIZE. The operand is good until the next one. */
static Operand *pop_floating(void)
{
    emit_alu_constant(ALU_ADD, RSP, REAL_SIZE);
    return PASSING;
}

/* Computes the left, and returns the right as an operand. The x87 also loads it, on top. */
static Operand *floating_operands(const Node *left, const Node *right)
{
    if (!is_simple_place(right)) {
        generate(right);
        push_floating(right->type, REAL_SIZE);
    }
    generate(left);
    Operand *operand = is_simple_place(right) ? place_operand(right, RCX) : pop_floating();
    if (IS_EXTENDED(right->type))
        load_floating(operand, right->type);
    return operand;
}

/* Runs an x87 instruction on a 32-bit constant. */
static void x87_with_constant(int opcode, int value)
{
    emit_store(in_memory(RSP, -REAL_SIZE - SLOT), immediate(value), 4);
    emit(opcode, 4, 0, in_memory(RSP, -REAL_SIZE - SLOT));
}

static void move_to_x87(const Type *from)
{
    if (!IS_EXTENDED(from)) {
        store_floating(PASSING, from);
        emit(from->kind == TYPE_FLOAT ? FLD_FLOAT : FLD_DOUBLE, 4, 0, PASSING);
    }
}

static void move_from_x87(const Type *to)
{
    if (!IS_EXTENDED(to)) {
        emit(to->kind == TYPE_FLOAT ? FSTP_FLOAT : FSTP_DOUBLE, 4, 0, PASSING);
        load_floating(PASSING, to);
    }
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
    if (!IS_EXTENDED(to) && from->kind != TYPE_UNSIGNED_LONG) {
        emit(XORPS, 4, XMM0, in_register(XMM0)); /* or it would wait for xmm0's last use */
        emit(SSE(SSE_FROM_INTEGER, to), 8, XMM0, integer);
        return;
    }
    emit_store(PASSING, integer, 8);
    emit(FILD_LONG, 4, 0, PASSING);
    if (from->kind == TYPE_UNSIGNED_LONG) {
        emit(TEST, 8, RAX, integer);
        correct_unsigned(IF_NOT_NEGATIVE, FADDP);
    }
    move_from_x87(to);
}

/* Returns an operand with 64 bits. */
static Operand *floating_to_integer(const Type *from, const Type *to)
{
    if (!IS_EXTENDED(from) && to->kind != TYPE_UNSIGNED_LONG) {
        emit(SSE(SSE_TRUNCATE, from), 8, RAX, in_register(XMM0));
        return in_register(RAX);
    }
    move_to_x87(from);
    if (to->kind == TYPE_UNSIGNED_LONG) {
        x87_with_constant(FLD_FLOAT, TWO_TO_THE_63);
        emit_plain(FUCOMIP);
        correct_unsigned(IF_ABOVE, FSUBP);
    }
    x87_with_constant(FLDCW, ROUND_TO_ZERO);
    emit(FISTP_LONG, 4, 0, PASSING);
    x87_with_constant(FLDCW, ROUND_TO_NEAREST);
    return PASSING;
}

static void floating_arithmetic(const Node *node)
{
    static const int on_sse[] = {SSE_ADD, SSE_SUBTRACT, SSE_MULTIPLY, SSE_DIVIDE};
    static const int on_x87[] = {FADDP, FSUBP, FMULP, FDIVP};
    int which = offset_of(OPERATOR(node->kind).spelling[0], "+-*/");
    const Operand *right = floating_operands(node->left, node->right);
    if (IS_EXTENDED(node->type))
        emit_plain(on_x87[which]);
    else
        emit(SSE(on_sse[which], node->type), 4, XMM0, right);
}

static void generate_floating(const Node *node)
{
    if (node->kind == NODE_CONVERT && IS_INTEGER(node->left->type)) {
        generate(node->left);
        integer_to_floating(node->left->type, node->type);
    } else if (node->kind == NODE_CONVERT || node->kind == NODE_NEGATE) {
        generate(node->left);
        move_to_x87(node->left->type);
        if (node->kind == NODE_NEGATE)
            emit_plain(FCHS);
        move_from_x87(node->type);
    } else if (node->kind >= NODE_ADD) {
        floating_arithmetic(node);
    } else {
        load_floating(place_operand(node, RAX), node->type);
    }
}

/* Returns the condition under which the comparison holds. A NaN looks both below and equal, so
 * "less" is asked as "above" of the swapped operands, and equality also asks for "ordered". */
static int compare_floating(int kind, const Node *left, const Node *right)
{
    if (kind == NODE_LESS || kind == NODE_LESS_EQUAL)
        return compare_floating(kind == NODE_LESS ? NODE_GREATER : NODE_GREATER_EQUAL, right, left);
    const Operand *operand = floating_operands(left, right);
    if (IS_EXTENDED(left->type)) {
        emit_plain(FXCH);
        emit_plain(FUCOMIP);
        emit_plain(FSTP_TOP);
    } else {
        emit(left->type->kind == TYPE_FLOAT ? UCOMISS : UCOMISD, 4, XMM0, operand);
    }
    if (kind == NODE_GREATER || kind == NODE_GREATER_EQUAL)
        return kind == NODE_GREATER ? IF_ABOVE : IF_ABOVE_OR_EQUAL;
    emit(SET_IF | IF_EQUAL, 4, 0, in_register(RAX));
    emit(SET_IF | IF_ORDERED, 4, 0, in_register(RCX));
    emit(TEST, 1, RAX, in_register(RCX));
    return kind == NODE_EQUAL ? IF_NOT_EQUAL : IF_EQUAL; /* "not equal" to 0: both were set */
}
