/* PPCIL 1.0, a stack code. README.md states the format. */
#ifndef PPCIL_H
#define PPCIL_H

#include "../common/common.h"

enum { MAJOR_VERSION = 1, WORD_SIZE = 8, MAX_INTEGER_SIZE = 1024 };

/* An address is a region's number, then a 32-bit offset in it. Allocated blocks follow these. */
enum { REGION_NULL, REGION_CONSTANTS, REGION_STACK, FIRST_BLOCK };
#define REGION_SIZE ((Word)1 << 32)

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

/* The groups of opcodes. The format fixes their numbers, and so their order. */
#define FIRST_INTEGER_OPCODE OP_ADD
#define LAST_INTEGER_OPCODE OP_DEC
#define FIRST_FLOAT_OPCODE OP_ADDF
#define LAST_FLOAT_OPCODE OP_F64
#define FIRST_JUMP_OPCODE OP_JMP
#define LAST_JUMP_OPCODE OP_JNZ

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

/* format.c: the file. Every number in it, and in memory, is little-endian. */
const Form *find_mnemonic(const char *mnemonic); /* the instruction of that name, or NULL */
int is_jump(Opcode opcode);                      /* whether it is JMP or a conditional jump */
int has_data(Opcode opcode);                     /* whether its operand counts bytes that follow */
Word get_number(const Byte *bytes, size_t size); /* reads a number */
void put_number(Byte *bytes, Word number, size_t size); /* writes one */
Instruction take_instruction(Cursor *code);             /* decodes the next instruction */
size_t code_position(Word code_offset);                 /* where in the file that instruction is */
const Program *load(const Buffer *file);                /* checks the whole file */

/* memory.c: the stack of values */
void start_memory(Cursor constants); /* makes an empty stack, and a copy of the constants */
Span push(Word size);                /* adds a value, whose bytes are not set */
void push_bytes(const Byte *bytes, Word size); /* adds a copy of these bytes */
void push_word(Word word);                     /* adds a value of 8 bytes */
void pad(Span value, Word size);      /* adds the value, cut or filled with zeros to that size */
Span top(void);                       /* the top value */
Span pop(void);                       /* removes it; its bytes last until the next push */
Word pop_word(Signedness signedness); /* likewise, and cuts or widens it to 8 bytes */
int exit_status(void);                /* the low byte of the top value, or 0 if there is none */

/* Copies the value into size bytes: its low ones if it is larger. The two may overlap. */
void widen(Byte *into, size_t size, Span value, Signedness signedness);

/* memory.c: the variables of calls */
size_t enter_frame(Word parameter_count); /* starts a frame, and returns the one that it covers */
void leave_frame(size_t outer_frame);     /* replaces all the frame's values by the top one */
Word variable_address(Word index);        /* the address of a variable of the present frame */

/* memory.c: addresses */
Word address_of(size_t region, Word offset); /* the address of a byte in a region */
Span memory_at(Word address);  /* the bytes from there to the region's end: at least one */
void load_value(Word address); /* pushes what is there */
void store_value(Word address, Span value); /* copies the value there */
Word allocate_block(Word size);             /* the address of that many zero bytes, or 0 */
void free_block(Word address);              /* frees such a block */

/* integer.c */
void integer_instruction(Opcode opcode); /* pops the operands and pushes the result */
int pop_condition(Opcode opcode);        /* pops what a jump tests, and says whether it is taken */

/* float.c */
void float_instruction(Opcode opcode); /* pops the operands and pushes the result */

/* native.c */
int find_native(const char *name); /* the number of a native function, or -1 */
void call_native(Word number);     /* pops its argument and pushes its result */

#endif
