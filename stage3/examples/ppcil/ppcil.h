/* PPCIL 1.0, a stack code. README.md states the format. */
#ifndef PPCIL_H
#define PPCIL_H

#include "../common/common.h"

enum { MAJOR_VERSION = 1, WORD_SIZE = 8, MAX_INTEGER_SIZE = 1024 };

/* An address is a region's number, then a 32-bit offset in it. Allocated blocks follow these. */
enum { REGION_NULL, REGION_CONSTANTS, REGION_STACK, FIRST_BLOCK };
#define ADDRESS(region, offset) (((Word)(region) << 32) + (offset))

/* clang-format off */
typedef enum {
    OP_NOP = 0x00, OP_PAD, OP_PADC,
    OP_ADD = 0x10, OP_SUB, OP_NEG, OP_MUL, OP_IMUL, OP_DIV, OP_IDIV, OP_AND, OP_OR, OP_XOR, OP_NOT,
    OP_SL, OP_SR, OP_INC, OP_DEC,
    OP_ADDF = 0x20, OP_SUBF,
    OP_MULF = 0x23, OP_DIVF, OP_SQRT, OP_ITOF, OP_FTOI, OP_F32, OP_F64,
    OP_PUSH = 0x30, OP_PUSHC, OP_PUSHA, OP_LOAD, OP_LOADC, OP_PUSHW, OP_PUSHD, OP_PUSHQ, OP_VADDR,
    OP_CADDR, OP_DUP, OP_POP, OP_MOVA, OP_MOVAC, OP_MOVV,
    OP_CALL = 0x40, OP_CALLP,
    OP_CALLC = 0x43, OP_RET,
    OP_JMP = 0x50, OP_JEQ, OP_JNE, OP_JL, OP_JG, OP_JLE, OP_JGE, OP_JLU, OP_JGU, OP_JLEU, OP_JGEU,
    OP_JZ, OP_JNZ,
    OP_EOF = 0xff
} Opcode;
/* clang-format on */

#define IS_JUMP(opcode) ((opcode) >= OP_JMP && (opcode) <= OP_JNZ)
#define HAS_DATA(opcode) ((opcode) == OP_PUSHC || (opcode) == OP_PUSHA)

typedef struct {
    const char *mnemonic;
    Opcode opcode;
    size_t operand_size;
} Form;

typedef struct {
    const Form *form;
    Word operand;
    const Byte *data; /* what a push pushes: the operand's bytes, or the bytes that it counts */
} Instruction;

typedef struct {
    Word major, minor, revision;
} Version;

/* What starts at an offset in the file. */
enum { MARK_INSTRUCTION = 1, MARK_FUNCTION = 2 };

typedef struct {
    Version version;
    Cursor constants, code;
    Byte *marks; /* one for each byte of the file */
} Program;

/* A value on the stack, or any other stretch of the machine's memory. */
typedef struct {
    Byte *bytes;
    size_t size;
} Span;

/* How a value is widened: with zeros, or with copies of its top bit. */
typedef enum { UNSIGNED, SIGNED } Signedness;

/* format.c */
const Form *find_mnemonic(const char *mnemonic);
Word get_number(const Byte *bytes, size_t size);
void put_number(Byte *bytes, Word number, size_t size);
Instruction take_instruction(Cursor *code);
size_t code_position(Word code_offset);
const Program *load(const Buffer *file);

/* memory.c */
void start_memory(Cursor constants);
Span push(Word size);
void push_bytes(const Byte *bytes, Word size);
void push_word(Word word);
Span top(void);
Span pop(void);
Word pop_word(Signedness signedness);
void widen(Byte *into, size_t size, Span value, Signedness signedness);
void pad(Span value, Word size);
int exit_status(void);
Word variable_address(Word index);
size_t enter_frame(Word parameter_count);
void leave_frame(size_t outer_frame);
Span memory_at(Word address);
void load_value(Word address);
void store_value(Word address, Span value);
Word allocate_block(Word size);
void free_block(Word address);

/* integer.c */
void integer_instruction(Opcode opcode);
int pop_condition(Opcode opcode);

/* float.c */
void float_instruction(Opcode opcode);

/* native.c */
int find_native(const char *name);
void call_native(Word number);

#endif
