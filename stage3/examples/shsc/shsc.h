/* Shsc IR, a three-address code. README.md states the format. */
#ifndef SHSC_H
#define SHSC_H

#include "../common/common.h"

#define MAGIC "shsc"

enum {
    MAJOR_VERSION = 1,
    MAGIC_SIZE = 4,
    HEADER_SIZE = 38,
    SLOT_SIZE = 4, /* of a src or dest operand */
    WORD_SIZE = 8, /* of a label, a size, an i64 or an f64 */
    GLOBAL_SLOTS = 32,
    MAX_OPERANDS = 3,
    MAX_LIST_DEPTH = 100
};

/* An opcode is two mode bits, set for a source that is a slot, and an Operation. */
enum { FIRST_IS_SLOT = 0x80, OPERATION_BITS = 0x3f };

/* clang-format off */
typedef enum {
    OP_INC, OP_DEC, OP_NEG,
    OP_ADD, OP_SUB, OP_MUL, OP_DIV, OP_MOD,
    OP_AND, OP_OR, OP_NOT,
    OP_BAND, OP_BOR, OP_XOR, OP_INV, OP_LSH, OP_RSH, OP_ASR,
    OP_LT, OP_GT, OP_LE, OP_GE, OP_EQ,
    OP_BRZ, OP_BRP, OP_BRN, OP_BR, OP_CALL, OP_RET,
    OP_MOV,
    OPERATION_COUNT
} Operation;
/* clang-format on */

/* The kinds of operand, as the letters of a Form. */
enum { SOURCE = 's', UPDATED = 'u', DESTINATION = 'd', LABEL = 'l' };

typedef struct {
    const char *mnemonic;
    const char *operands;
} Form;

typedef struct {
    Operation operation;
    int modes;        /* the mode bits that its operands use */
    int ignored_bits; /* the others */
    Word operands[MAX_OPERANDS];
} Instruction;

typedef enum {
    TYPE_BOOL,
    TYPE_CHAR,
    TYPE_I64,
    TYPE_F64,
    TYPE_STRING,
    TYPE_INTERP_STR,
    TYPE_LIST,
    TYPE_ANY,
    TYPE_COUNT
} Type;

/* Nothing changes a string or a list, so values share them. */
typedef struct {
    Type type;
    Word word;        /* an integer, the bits of an f64, or the length of a string or a list */
    const Byte *data; /* a string's bytes, or a list's elements as they are in the pool */
} Value;

typedef struct {
    const char *name;
    Value (*call)(const Value *slots);
} External;

/* What starts at an offset in the file. */
enum { MARK_CONSTANT = 1, MARK_INSTRUCTION = 2, MARK_EXTERNAL = 4, MARK_TARGET = 8 };

typedef struct {
    int minor_version;
    Word entry;
    Cursor pool, code, externals;
    Byte *marks; /* one for each byte of the file */
} Program;

/* format.c */
extern const Form forms[OPERATION_COUNT];
extern const char *const type_names[TYPE_COUNT];
int mode_bit(int operand_index);            /* the opcode's bit that makes this source a slot */
Instruction take_instruction(Cursor *code); /* decodes the next instruction */
Value take_constant(Cursor *pool);          /* decodes the next constant */
Cursor list_elements(Value list);           /* a cursor for take_constant, on the list's elements */
const Program *load(const Buffer *file);    /* checks the whole file */

/* value.c */
Value make_value(Type type, Word word); /* a value that has no data but its word */
int is_integer(Value value);            /* whether it is a bool, a char or an i64 */
int is_text(Value value);               /* whether it is a string of either type */
Word integer_of(Value value);           /* its number, and a fault unless it is an integer */
double real_of(Value value);            /* likewise for an integer or an f64 */
Value apply_unary(Operation operation, Value value);              /* an operator of one source */
Value apply_binary(Operation operation, Value left, Value right); /* an operator of two */

/* external.c */
const External *find_external(const char *name); /* the function of that name, or NULL */

#endif
