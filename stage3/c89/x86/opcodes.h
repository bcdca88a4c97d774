/* The processor's numbers for its registers, conditions and instructions.
 * (Intel's manual, volume 2) */
#ifndef X86_OPCODES_H
#define X86_OPCODES_H

enum { RAX, RCX, RDX, RBX, RSP, RBP, RSI, RDI, R8, R9, R10, R11, R12, R13, R14, R15, NO_REGISTER };
enum { XMM0 };

/* Conditions. "Above" and "below" are without sign. */
enum {
    IF_BELOW = 2,
    IF_ABOVE_OR_EQUAL = 3,
    IF_EQUAL = 4,
    IF_NOT_EQUAL = 5,
    IF_BELOW_OR_EQUAL = 6,
    IF_ABOVE = 7,
    IF_NOT_NEGATIVE = 9,
    IF_ORDERED = 11,
    IF_LESS = 12,
    IF_GREATER_OR_EQUAL = 13,
    IF_LESS_OR_EQUAL = 14,
    IF_GREATER = 15,
    OPPOSITE_CONDITION = 1 /* the bit in which a condition differs from its opposite */
};

/* The number by which the processor knows each arithmetic instruction. */
enum {
    NO_ALU = -1,
    ALU_ADD = 0,
    ALU_OR = 1,
    ALU_ADD_CARRY = 2,
    ALU_AND = 4,
    ALU_SUB = 5,
    ALU_XOR = 6,
    ALU_CMP = 7
};

/* An opcode for `emit` has three fields. From the lowest: one or two bytes of opcode; a byte of
 * prefix; and the digit, which the manual writes as "/4", that takes the place of a register. */
enum {
    OPCODE_BYTES = 0xffff,
    PREFIX_SHIFT = 16,
    PREFIX_66 = 0x66 << PREFIX_SHIFT,
    PREFIX_F2 = 0xf2 << PREFIX_SHIFT,
    PREFIX_F3 = 0xf3 << PREFIX_SHIFT,
    DIGIT_SHIFT = 24,
    DIGIT_2 = 2 << DIGIT_SHIFT,
    DIGIT_3 = 3 << DIGIT_SHIFT,
    DIGIT_4 = 4 << DIGIT_SHIFT,
    DIGIT_5 = 5 << DIGIT_SHIFT,
    DIGIT_6 = 6 << DIGIT_SHIFT,
    DIGIT_7 = 7 << DIGIT_SHIFT
};

/* Opcodes for `emit`, on integers. TO and FROM speak of the operand that may be in memory. */
enum {
    MOV_TO = 0x89,
    MOV_FROM = 0x8b,
    MOV_IMMEDIATE = 0xc7,
    MOVZX_BYTE = 0x0fb6,
    MOVZX_SHORT = 0x0fb7,
    MOVSX_BYTE = 0x0fbe,
    MOVSX_SHORT = 0x0fbf,
    MOVSX_INT = 0x63,
    LEA = 0x8d,
    ALU_TO = 0x01,   /* plus 8 times an ALU_ number */
    ALU_FROM = 0x03, /* likewise */
    ALU_IMMEDIATE = 0x81,
    ALU_SMALL_IMMEDIATE = 0x83,
    TEST = 0x85,
    SET_IF = 0x0f90, /* plus a condition */
    IMUL = 0x0faf,
    IMUL_IMMEDIATE = 0x69,
    DIV = 0xf7 | DIGIT_6,
    IDIV = 0xf7 | DIGIT_7,
    SHIFT_IMMEDIATE = 0xc1, /* with SHL, SHR or SAR */
    SHIFT_BY_CL = 0xd3,     /* likewise */
    SHL = DIGIT_4,
    SHR = DIGIT_5,
    SAR = DIGIT_7,
    CALL_INDIRECT = 0xff | DIGIT_2,
    JMP_INDIRECT = 0xff | DIGIT_4,
    PUSH_MEMORY = 0xff | DIGIT_6
};

/* Opcodes for `emit`, on SSE. The first eight need the prefix for float or for double. */
enum {
    SSE_LOAD = 0x0f10,
    SSE_STORE = 0x0f11,
    SSE_FROM_INTEGER = 0x0f2a,
    SSE_TRUNCATE = 0x0f2c,
    SSE_ADD = 0x0f58,
    SSE_MULTIPLY = 0x0f59,
    SSE_SUBTRACT = 0x0f5c,
    SSE_DIVIDE = 0x0f5e,
    SQRTSD = PREFIX_F2 | 0x0f51,
    UCOMISS = 0x0f2e,
    UCOMISD = PREFIX_66 | 0x0f2e,
    XORPS = 0x0f57
};

/* Opcodes for `emit`, on the x87 and memory. */
enum {
    FLD_FLOAT = 0xd9,
    FLD_DOUBLE = 0xdd,
    FLD_EXTENDED = 0xdb | DIGIT_5,
    FSTP_FLOAT = 0xd9 | DIGIT_3,
    FSTP_DOUBLE = 0xdd | DIGIT_3,
    FSTP_EXTENDED = 0xdb | DIGIT_7,
    FILD_LONG = 0xdf | DIGIT_5,
    FISTP_LONG = 0xdf | DIGIT_7,
    FLDCW = 0xd9 | DIGIT_5
};

/* Opcodes whose low three bits are a register. */
enum { PUSH = 0x50, POP = 0x58, MOV_CONSTANT = 0xb8 };

/* Opcodes that 32 bits follow: a value for the first, and a distance for the others. */
enum {
    PUSH_IMMEDIATE = 0x68,
    CALL = 0xe8,
    JMP = 0xe9,
    JUMP_IF = 0x0f80 /* plus a condition */
};

/* Whole instructions, for `emit_plain`, with the first byte highest. */
enum {
    CDQ = 0x99,
    CQO = 0x4899,
    RET = 0xc3,
    REP_MOVSB = 0xf3a4,
    REP_STOSB = 0xf3aa,
    SYSCALL = 0x0f05,

    FLD_TOP = 0xd9c0,
    FSTP_TOP = 0xddd8,
    FSTP_SECOND = 0xddd9,
    FXCH = 0xd9c9,
    FUCOMIP = 0xdfe9,
    FNSTSW_AX = 0xdfe0,
    FCHS = 0xd9e0,
    FADDP = 0xdec1,
    FSUBP = 0xdee9,
    FMULP = 0xdec9,
    FDIVP = 0xdef9,
    F2XM1 = 0xd9f0,
    FYL2X = 0xd9f1,
    FPATAN = 0xd9f3,
    FPREM = 0xd9f8,
    FSQRT = 0xd9fa,
    FRNDINT = 0xd9fc,
    FSCALE = 0xd9fd,
    FSIN = 0xd9fe,
    FCOS = 0xd9ff
};

#endif
