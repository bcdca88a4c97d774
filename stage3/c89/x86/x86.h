/* The back end for x86-64.
 *
 * A value is computed in rax, in xmm0 (float, double) or in st0 (long double); a struct is known
 * by its address in rax. An integer narrower than int is kept extended to 32 bits, and the upper
 * half of a 32-bit one means nothing. rcx and rdx are scratch.
 *
 * c89 sees the whole program, so the calling convention is its own. The caller pushes the
 * arguments, last first, each padded to 8 bytes; then the address for a struct result; and pops
 * them afterwards. The callee preserves rbx, rbp and r12 to r15. */

enum { RAX, RCX, RDX, RBX, RSP, RBP, RSI, RDI, R8, R9, R10, R11, R12, R13, R14, R15, NO_REGISTER };
enum { XMM0 };
enum {
    SLOT = 8,
    FIRST_ARGUMENT = 2 * SLOT /* from rbp: past its old value and a return address */
};

/* Conditions: without sign, with it, and for either. Flipping the lowest bit gives the opposite. */
enum { IF_BELOW = 2, IF_ABOVE_OR_EQUAL = 3, IF_BELOW_OR_EQUAL = 6, IF_ABOVE = 7 };
enum { IF_LESS = 12, IF_GREATER_OR_EQUAL = 13, IF_LESS_OR_EQUAL = 14, IF_GREATER = 15 };
enum { IF_EQUAL = 4, IF_NOT_EQUAL = 5, IF_NOT_NEGATIVE = 9, IF_ORDERED = 11 };

/* The number by which the processor knows each arithmetic instruction. */
enum { ALU_ADD, ALU_OR, ALU_ADD_CARRY, ALU_AND = 4, ALU_SUB, ALU_XOR, ALU_CMP };

/* Opcodes that take operands, with any prefix that is part of one. A digit, which the manual writes
 * as "/4", takes the place of a register. */
#define DIGIT(number) ((number) << 24)
enum { MOV_TO = 0x89, MOV_FROM = 0x8b, MOV_IMMEDIATE = 0xc7, LEA = 0x8d };
enum { MOVZX_BYTE = 0x0fb6, MOVSX_BYTE = 0x0fbe /* one higher for a short */, MOVSX_INT = 0x63 };
enum { TEST = 0x85, SET_IF = 0x0f90, IMUL = 0x0faf, IMUL_IMMEDIATE = 0x69 };
enum { DIV = 0xf7 | DIGIT(6), IDIV = 0xf7 | DIGIT(7) };
enum { SHIFT_IMMEDIATE = 0xc1, SHIFT_BY_CL = 0xd3, SHL = DIGIT(4), SHR = DIGIT(5), SAR = DIGIT(7) };
enum { CALL_INDIRECT = 0xff | DIGIT(2), JMP_INDIRECT = 0xff | DIGIT(4) };
enum { PUSH_MEMORY = 0xff | DIGIT(6), PUSH_IMMEDIATE = 0x68 };

/* Opcodes whose low three bits are a register. */
enum { PUSH = 0x50, POP = 0x58, MOV_CONSTANT = 0xb8 };

/* Whole instructions, first byte highest. */
enum { CDQ = 0x99, CQO = 0x4899, LEAVE = 0xc9, RET = 0xc3, REP_MOVSB = 0xf3a4, REP_STOSB = 0xf3aa };

/* REFERENCE_POINTER has 64 bits. The whole program lies below 2 GB, so code needs only 32. */
enum { REFERENCE_ABSOLUTE = REFERENCE_POINTER + 1, REFERENCE_RELATIVE };

enum { IN_REGISTER, IN_MEMORY, IMMEDIATE };

/* In memory, it is at symbol + offset + reg + (index << scale), of which any may be absent. */
typedef struct Operand {
    char mode, reg, index, scale;
    int offset; /* or the immediate value */
    Symbol *symbol;
} Operand;

#define in_register(reg) new_operand(IN_REGISTER, reg, 0)
#define in_memory(base, offset) new_operand(IN_MEMORY, base, offset)
#define immediate(value) new_operand(IMMEDIATE, NO_REGISTER, value)

#define FITS_8_BITS(value) ((value) == (signed char)(value))
#define FITS_32_BITS(value) ((value) == (int)(value))
#define WIDTH_OF(type) ((type)->size == 8 ? 8 : 4) /* the operand size for arithmetic */

/* Expressions contain one another, so these, from value.c, are needed before it. */
static void generate(const Node *node);
static void generate_in(const Node *node, int reg);
static void generate_effects(const Node *node);
