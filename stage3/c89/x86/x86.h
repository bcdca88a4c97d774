/* The back end for x86-64.
 *
 * A value is computed in rax, in xmm0 (float, double) or in st0 (long double); a struct is known
 * by its address in rax. An integer narrower than int is kept extended to 32 bits, and the upper
 * half of a 32-bit one means nothing. rcx and rdx are scratch.
 *
 * c89 sees the whole program, so the calling convention is its own. The caller pushes the
 * arguments, last first, each padded to 8 bytes; then the address for a struct result; and pops
 * them afterwards. The callee preserves rbx, rbp and r12 to r15. */
#ifndef X86_H
#define X86_H

#include "../tree/program.h"

enum { RAX, RCX, RDX, RBX, RSP, RBP, RSI, RDI, R8, R9, R10, R11, R12, R13, R14, R15, NO_REGISTER };
enum { XMM0 };
enum {
    SLOT = 8,
    FIRST_ARGUMENT = 2 * SLOT /* from rbp: past its old value and the return address */
};

/* Condition codes. Flipping the lowest bit gives the opposite. */
enum {
    IF_BELOW = 2,
    IF_ABOVE_OR_EQUAL,
    IF_EQUAL,
    IF_NOT_EQUAL,
    IF_BELOW_OR_EQUAL,
    IF_ABOVE,
    IF_NEGATIVE,
    IF_NOT_NEGATIVE,
    IF_UNORDERED,
    IF_ORDERED,
    IF_LESS,
    IF_GREATER_OR_EQUAL,
    IF_LESS_OR_EQUAL,
    IF_GREATER,
    ALWAYS
};

/* The number by which the processor knows each arithmetic instruction. */
enum { ALU_ADD, ALU_OR, ALU_AND = 4, ALU_SUB, ALU_XOR, ALU_CMP };

/* Opcodes, with any prefix that is part of one. A digit, which the manual writes as "/4", takes the
 * place of a register. */
#define DIGIT(number) ((number) << 24)
enum {
    MOV_TO = 0x89,
    MOV_FROM = 0x8b,
    MOV_IMMEDIATE = 0xc7,
    MOVSX_BYTE = 0x0fbe,
    MOVSX_SHORT = 0x0fbf,
    MOVSX_INT = 0x63,
    MOVZX_BYTE = 0x0fb6,
    MOVZX_SHORT = 0x0fb7,
    LEA = 0x8d,
    TEST = 0x85,
    IMUL = 0x0faf,
    IMUL_IMMEDIATE = 0x69,
    NEG = 0xf7 | DIGIT(3),
    DIV = 0xf7 | DIGIT(6),
    IDIV = 0xf7 | DIGIT(7),
    SHL = 0xd3 | DIGIT(4), /* these three shift by cl */
    SHR = 0xd3 | DIGIT(5),
    SAR = 0xd3 | DIGIT(7),
    SET_IF = 0x0f90,
    CALL_INDIRECT = 0xff | DIGIT(2),
    JMP_INDIRECT = 0xff | DIGIT(4),
    PUSH_MEMORY = 0xff | DIGIT(6),
    FLD_EXTENDED = 0xdb | DIGIT(5)
};

/* Whole instructions, first byte highest. */
enum {
    PUSH = 0x50, /* these two add a register */
    POP = 0x58,
    CDQ = 0x99,
    CQO = 0x4899,
    LEAVE = 0xc9,
    RET = 0xc3,
    REP_MOVSB = 0xf3a4,
    REP_STOSB = 0xf3aa
};

/* REFERENCE_POINTER has 64 bits. The whole program lies below 2 GB, so code needs only 32. */
enum { REFERENCE_ABSOLUTE = REFERENCE_POINTER + 1, REFERENCE_RELATIVE };

enum { IN_REGISTER, IN_MEMORY, IMMEDIATE };

/* In memory, it is at symbol + offset + reg + (index << scale), of which any may be absent. */
typedef struct Operand {
    int mode;
    int reg;
    int index;
    int scale;
    long offset; /* or the immediate value */
    Symbol *symbol;
} Operand;

/* encode.c */

int fits_32_bits(long value);
Operand *set_operand(Operand *operand, int mode, int reg, long offset);
void begin_code(Symbol *symbol);
void end_code(void);
void note_origin(Position position);
void emit_plain(int instruction);
void emit_stack(int instruction, int reg);
void emit(int opcode, int size, int reg, const Operand *operand);
void emit_registers(int opcode, int size, int reg, int other);
void emit_memory(int opcode, int size, int reg, int base, long offset);
void emit_immediate(long value, int size);
void emit_alu(int alu, int size, const Operand *to, const Operand *from);
void emit_alu_constant(int alu, int size, int reg, long value);
void emit_shift(int opcode, int size, int reg, long count);
void emit_constant(int reg, long value, Symbol *symbol);
void emit_load(int reg, const Operand *from, const Type *type);
void emit_store(const Operand *to, const Operand *from, int size);
void emit_push(const Operand *operand);
void emit_call(Symbol *symbol);
void emit_label(Label *label);
void emit_jump(int condition, Label *label);
void emit_long_jump(Label *label);
void emit_label_address(int reg, Label *label);

/* frame.c */

void enter_frame(Function *function);
void leave_frame(void);

/* operand.c */

int width_of(const Type *type);
const Node *without_idle_conversions(const Node *node);
int is_immediate(const Node *node);
int register_of(const Node *node);
int has_fixed_base(const Node *sum);
int is_simple(const Node *node);
int is_simple_place(const Node *object);
void address_operand(const Node *pointer, long offset, int scratch, Operand *operand);
void place_operand(const Node *object, int scratch, Operand *operand);
void value_operand(const Node *node, int scratch, Operand *operand);
void both_operands(const Node *left, const Node *right, int reg, Operand *operand);

/* value.c */

int alu_for(int kind);
void generate_in(const Node *node, int reg);
void generate(const Node *node);
void generate_effects(const Node *node);

/* transfer.c */

void clear_local(const Local *local);
void copy_block(long size);
void generate_assignment(const Node *node, int is_wanted);
void generate_call(const Node *call);

/* floating.c */

void load_floating(const Operand *from, const Type *type);
void store_floating(const Operand *to, const Type *type, int is_wanted);
void drop_floating(const Type *type);
void spill_floating(const Type *type);
void unspill_floating(Operand *operand);
void generate_floating(const Node *node);
void floating_to_integer(const Type *from, const Type *to);
int compare_floating(const Node *node);

/* flow.c */

int generate_comparison(const Node *node);
void generate_branch(const Node *condition, int when, Label *label);

#endif
