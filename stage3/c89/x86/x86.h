/* What the files of the x86-64 back end share. ../backend.h says what it offers to the rest of c89.
 *
 * A value is computed in rax, in xmm0 (float, double) or in st0 (long double); a struct is known
 * by its address in rax. An integer narrower than int is kept extended to 32 bits, and the upper
 * half of a 32-bit one means nothing. rcx and rdx are scratch.
 *
 * c89 sees the whole program, so the calling convention is its own. The caller pushes the
 * arguments, last first, each padded to 8 bytes; then the address for a struct result; and pops
 * them afterwards. The callee preserves rbx, rbp and r12 to r15. */
#ifndef X86_X86_H
#define X86_X86_H
#include "../backend.h"
#include "../tree/tree.h"
#include "opcodes.h"

/* From rbp: past its old value and a return address. */
enum { FIRST_ARGUMENT = 2 * STACK_SLOT };

/* The whole program lies below 2 GB, so an address or a distance in code has 32 bits. */
enum { REFERENCE_ABSOLUTE = FIRST_CODE_REFERENCE, REFERENCE_RELATIVE };

/* ---- encode.c: instructions to bytes. A size is in bytes. ---- */

enum { IN_REGISTER, IN_MEMORY, IMMEDIATE };

/* In memory, it is at symbol + offset + reg + (index << scale), of which any may be absent. */
typedef struct Operand {
    char mode;
    char reg;
    char index;
    char scale;
    int offset; /* or the immediate value */
    Symbol *symbol;
} Operand;

/* The three kinds of operand, in scratch memory. */
Operand *in_register(int reg);
Operand *in_memory(int base, int offset);
Operand *immediate(int value);
/* Whether a value can be an immediate of 32 bits, whose sign the processor extends. */
int fits_32_bits(long value);

/* These enclose the code of a function, which becomes the definition of its symbol. */
void begin_code(Symbol *symbol);
void end_code(void);
/* Notes for the map, if one is wanted, that the next code comes from this position. */
void note_origin(Position position);

/* A number, as a part of an instruction. */
void emit_immediate(long value, int size);
/* An instruction without operands. */
void emit_plain(unsigned instruction);
/* An instruction on a register and a register or memory. If the opcode has a digit, reg is 0. */
void emit(int opcode, int size, int reg, const Operand *operand);
/* These push, pop and copy a whole register. */
void emit_push(int reg);
void emit_pop(int reg);
void emit_move(int to, int from);
/* to = to OPERATION from. At most one is in memory, and an immediate needs size 4 or 8. */
void emit_alu(int alu, int size, const Operand *to, const Operand *from);
/* The same on a whole register and a number. One of more than 32 bits goes by way of rdx. */
void emit_alu_constant(int alu, int reg, long value);
/* reg = value, plus the symbol's address unless that is null. The flags are left alone. */
void emit_constant(int reg, long value, Symbol *symbol);
/* Fills all 64 bits of a register from an integer of this type. Returns it as an operand. */
Operand *emit_load(int reg, const Operand *from, const Type *type);
/* Stores a register or an immediate. */
void emit_store(const Operand *to, const Operand *from, int size);
/* Calls a function by its symbol. */
void emit_call(Symbol *symbol);
/* An instruction that ends in the distance to a label, which may be placed later. */
void emit_to_label(int opcode, Label *label);
/* These jump always, and under a condition. */
void emit_jump(Label *label);
void emit_jump_if(int condition, Label *label);
/* Places a label here. */
void emit_label(Label *label);
/* A constant array of the addresses of so many labels, which may be placed later. */
Symbol *address_table(Label **labels, int count);

/* ---- frame.c ---- */

/* Gives each local its place, and emits the start of the function. */
void enter_frame(const Function *function);
/* Emits a return. */
void leave_frame(void);

/* ---- operand.c: trees to operands. ----
 *
 * A tree is "simple" if it can be computed in any one register, with no other changed. Each
 * function here that takes a register needs a simple tree, unless that register is rax. */

/* The operand size for arithmetic on an integer or a pointer: 4 or 8. */
int width_of(const Type *type);
/* The ALU_ number of the instruction for an operator, or NO_ALU. */
int alu_for(NodeKind kind);
/* Passes over conversions that leave the bits which count as they are. */
const Node *without_idle_conversions(const Node *node);
/* Whether a node is a constant that an instruction can hold. */
int is_immediate(const Node *node);
/* The register in which this variable lives, or 0: rax holds none. */
int register_of(const Node *node);
/* Whether it is a sum whose left can be the base of a memory operand with no code at all. */
int has_fixed_base(const Node *sum);
/* Whether a value is simple. */
int is_simple(const Node *node);
/* Whether it is an object whose address is simple. */
int is_simple_place(const Node *object);
/* Returns the register that holds a value: its own, or else the scratch one. */
int register_with(const Node *node, int scratch_register);
/* The memory at so many bytes past a pointer. One that is not simple may take rcx as well. */
Operand *address_operand(const Node *pointer, long offset, int reg);
/* Where an object is. */
Operand *place_operand(const Node *object, int reg);
/* An integer or a pointer, as an operand of its own size. */
Operand *value_operand(const Node *node, int reg);
/* Puts the left of two integers in a register. Returns the right, which may use rcx. */
Operand *both_operands(const Node *node, int reg);

/* ---- floating.c ---- */

/* Whether a type is long double, which lives on the x87's stack. */
int is_extended(const Type *type);
/* These load and store the value in hand. In storing, the x87 gives the value up. */
void load_floating(const Operand *from, const Type *type);
void store_floating(const Operand *to, const Type *type);
/* Pushes the value in hand, in so many bytes. */
void push_floating(const Type *type, int size);
/* Undoes a push of LONG_DOUBLE_SIZE. The operand is good until the next one. */
Operand *pop_floating(void);
/* Converts the value in hand to an integer. Returns an operand with 64 bits. */
Operand *floating_to_integer(const Type *from, const Type *to);
/* Computes a floating value, but for the kinds of node that `generate` does itself. */
void generate_floating(const Node *node);
/* Compares two floating values. Returns the condition under which the comparison holds. */
int compare_floating(NodeKind kind, const Node *left, const Node *right);

/* ---- transfer.c ---- */

/* Copies from the address in rax, and leaves that of the copy there. */
void copy_block(const Operand *to, long size);
/* Fills memory with zeros. */
void clear_block(const Operand *to, long size);
/* An assignment, whose own value is computed only if it is wanted. */
void generate_assignment(const Node *node, int is_wanted);
/* A call, with its arguments. */
void generate_call(const Node *call);

/* ---- condition.c ---- */

/* Sets the flags, and returns the condition under which the comparison holds. */
int generate_comparison(const Node *node);
/* Jumps if the condition's truth, 0 or 1, is `when`, and otherwise goes on. */
void generate_branch(const Node *condition, int when, Label *label);
/* Jumps to the case whose value is in rax. */
void jump_by_value(const Case *cases, const Type *type, Label *otherwise);

/* ---- value.c ---- */

/* Computes a value of any type, in the place that the top of this file gives for it. */
void generate(const Node *node);
/* Computes an integer or a pointer. Only a simple one may go to a register other than rax. */
void generate_in(const Node *node, int reg);
/* Evaluates an expression whose value is not wanted. */
void generate_effects(const Node *node);

#endif
