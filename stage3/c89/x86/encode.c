/* Instructions to bytes.   (Intel's manual, volume 2, chapter 2) */
#include "x86.h"

enum { FUNCTION_ALIGNMENT = 16 };
enum { SIZE_PREFIX = 0x66 };

/* A register's number has three bits in the instruction, and a fourth in the REX prefix. */
enum { LOW_BITS = 7, HIGH_BIT = 8 };
enum { REX = 0x40, REX_W = 8, REX_R = 4, REX_X = 2, REX_B = 1 };

/* The "mod" field of the ModRM byte, and the special values in it and in the SIB byte. */
enum { NO_OFFSET = 0x00, BYTE_OFFSET = 0x40, FULL_OFFSET = 0x80, NOT_MEMORY = 0xc0 };
enum { SIB_FOLLOWS = 4, SIB_NO_INDEX = 4, SIB_NO_BASE = 5 };

/* An array of addresses, which are filled in once the function has placed all its labels. */
typedef struct AddressTable {
    Symbol *symbol;
    Label **labels;
    int count;
    struct AddressTable *next;
} AddressTable;

static Symbol *code_symbol;          /* the current function, */
static Buffer code;                  /* its bytes so far, */
static AddressTable *address_tables; /* and its tables */

static Operand *new_operand(int mode, int reg, int offset)
{
    Operand *operand = allocate_scratch(sizeof(Operand));

    operand->mode = mode;
    operand->reg = reg;
    operand->index = NO_REGISTER;
    operand->offset = offset;
    return operand;
}

Operand *in_register(int reg)
{
    return new_operand(IN_REGISTER, reg, 0);
}

Operand *in_memory(int base, int offset)
{
    return new_operand(IN_MEMORY, base, offset);
}

Operand *immediate(int value)
{
    return new_operand(IMMEDIATE, NO_REGISTER, value);
}

static int fits_8_bits(long value)
{
    return value == (signed char)value;
}

int fits_32_bits(long value)
{
    return value == (int)value;
}

void begin_code(Symbol *symbol)
{
    code_symbol = symbol;
    code.length = 0;
    address_tables = 0;
}

Symbol *address_table(Label **labels, int count)
{
    AddressTable *table = allocate_scratch(sizeof(AddressTable));
    int size = count * POINTER_SIZE;

    table->symbol = new_literal(allocate_scratch(size), size, POINTER_SIZE);
    table->labels = labels;
    table->count = count;
    table->next = address_tables;
    address_tables = table;
    return table->symbol;
}

void end_code(void)
{
    const AddressTable *table;
    int i;

    for (table = address_tables; table; table = table->next)
        for (i = 0; i < table->count; i++)
            add_reference(table->symbol, REFERENCE_POINTER, i * POINTER_SIZE, code_symbol,
                          table->labels[i]->offset);

    define_symbol(code_symbol, SECTION_CODE, code.bytes, code.length, FUNCTION_ALIGNMENT);
}

void note_origin(Position position)
{
    if (!options.map_path)
        return;

    Origin *origin = NEW_ITEM(Origin, code_symbol->origins);
    origin->offset = code.length;
    origin->position = position;
}

void emit_immediate(long value, int size)
{
    append_integer(&code, value, size);
}

/* A number of 32 bits, to which linking adds the symbol's address if there is one. */
static void emit_address(int reference, Symbol *symbol, long value)
{
    if (symbol)
        add_reference(code_symbol, reference, code.length, symbol, value);
    emit_immediate(value, 4);
}

void fill_reference(int kind, char *field, long field_address, long address)
{
    if (kind == REFERENCE_POINTER)
        store_integer(field, address, POINTER_SIZE);
    else if (kind == REFERENCE_ABSOLUTE)
        store_integer(field, address, 4);
    else
        store_integer(field, address - (field_address + 4), 4); /* from the instruction's end */
}

/* As many bytes as the number has, the highest first. */
void emit_plain(unsigned instruction)
{
    if (instruction > 0xff)
        emit_plain(instruction >> 8);
    append_byte(&code, instruction);
}

static void emit_with_register(int opcode, int rex, int reg)
{
    if (reg & HIGH_BIT)
        rex |= REX_B;

    if (rex)
        append_byte(&code, REX | rex);
    append_byte(&code, opcode | (reg & LOW_BITS));
}

/* The "mod" field for an operand that has a base. rbp and r13 always need an offset, because their
 * encodings without one were given other meanings. */
static int mod_for(const Operand *operand)
{
    if (operand->symbol || !fits_8_bits(operand->offset))
        return FULL_OFFSET;
    if (operand->offset == 0 && (operand->reg & LOW_BITS) != RBP)
        return NO_OFFSET;
    return BYTE_OFFSET;
}

/* The ModRM byte and what follows it. rsp and r12 as a base need a SIB byte, for a like reason. */
static void emit_memory_operand(int field, const Operand *operand)
{
    int has_base = operand->reg != NO_REGISTER;
    int has_index = operand->index != NO_REGISTER;
    int base = has_base ? operand->reg & LOW_BITS : SIB_NO_BASE;
    int mod = has_base ? mod_for(operand) : NO_OFFSET; /* which, with no base, means a full one */

    if (has_base && !has_index && base != RSP) {
        append_byte(&code, mod | (field << 3) | base);
    } else {
        int index = has_index ? operand->index & LOW_BITS : SIB_NO_INDEX;
        append_byte(&code, mod | (field << 3) | SIB_FOLLOWS);
        append_byte(&code, (operand->scale << 6) | (index << 3) | base);
    }

    if (mod == BYTE_OFFSET)
        append_byte(&code, operand->offset);
    else if (mod == FULL_OFFSET || !has_base)
        emit_address(REFERENCE_ABSOLUTE, operand->symbol, operand->offset);
}

static int rex_bits(int size, int reg, const Operand *operand)
{
    int rex = 0;

    if (size == 8)
        rex |= REX_W;
    if (reg & HIGH_BIT)
        rex |= REX_R;
    if (operand->index & HIGH_BIT)
        rex |= REX_X;
    if (operand->reg & HIGH_BIT)
        rex |= REX_B;
    return rex;
}

/* Size 4 adds nothing to the opcode. Size 1 takes its byte form, which is one lower. */
void emit(int opcode, int size, int reg, const Operand *operand)
{
    int prefix = (opcode >> PREFIX_SHIFT) & 0xff;
    int field = (opcode >> DIGIT_SHIFT) | (reg & LOW_BITS);
    int rex = rex_bits(size, reg, operand);

    if (size == 2)
        append_byte(&code, SIZE_PREFIX);
    if (prefix)
        append_byte(&code, prefix);
    if (rex || size == 1) /* without one, sil and dil would be dh and bh */
        append_byte(&code, REX | rex);

    opcode &= OPCODE_BYTES;
    emit_plain(size == 1 ? opcode - 1 : opcode);

    if (operand->mode == IN_REGISTER)
        append_byte(&code, NOT_MEMORY | (field << 3) | (operand->reg & LOW_BITS));
    else
        emit_memory_operand(field, operand);
}

void emit_push(int reg)
{
    emit_with_register(PUSH, 0, reg);
}

void emit_pop(int reg)
{
    emit_with_register(POP, 0, reg);
}

void emit_move(int to, int from)
{
    emit(MOV_FROM, 8, to, in_register(from));
}

void emit_alu(int alu, int size, const Operand *to, const Operand *from)
{
    if (from->mode == IMMEDIATE && fits_8_bits(from->offset)) {
        emit(ALU_SMALL_IMMEDIATE, size, alu, to);
        emit_immediate(from->offset, 1);
    } else if (from->mode == IMMEDIATE) {
        emit(ALU_IMMEDIATE, size, alu, to);
        emit_immediate(from->offset, 4);
    } else if (to->mode == IN_REGISTER) {
        emit(ALU_FROM + 8 * alu, size, to->reg, from);
    } else {
        emit(ALU_TO + 8 * alu, size, from->reg, to);
    }
}

void emit_alu_constant(int alu, int reg, long value)
{
    if (fits_32_bits(value)) {
        emit_alu(alu, 8, in_register(reg), immediate(value));
    } else {
        emit_constant(RDX, value, 0);
        emit_alu(alu, 8, in_register(reg), in_register(RDX));
    }
}

void emit_constant(int reg, long value, Symbol *symbol)
{
    if (value == (unsigned)value) { /* a move of 32 bits clears the upper half */
        emit_with_register(MOV_CONSTANT, 0, reg);
        emit_address(REFERENCE_ABSOLUTE, symbol, value);
    } else if (fits_32_bits(value)) {
        emit(MOV_IMMEDIATE, 8, 0, in_register(reg));
        emit_address(REFERENCE_ABSOLUTE, symbol, value);
    } else {
        emit_with_register(MOV_CONSTANT, REX_W, reg);
        emit_address(REFERENCE_ABSOLUTE, symbol, value);
        emit_immediate(value >> 32, 4);
    }
}

Operand *emit_load(int reg, const Operand *from, const Type *type)
{
    if (from->mode == IMMEDIATE)
        emit_constant(reg, wrap(type, from->offset), 0);
    else if (type->size == 1)
        emit(type->is_unsigned ? MOVZX_BYTE : MOVSX_BYTE, 8, reg, from);
    else if (type->size == 2)
        emit(type->is_unsigned ? MOVZX_SHORT : MOVSX_SHORT, 8, reg, from);
    else if (type->size == 4 && !type->is_unsigned)
        emit(MOVSX_INT, 8, reg, from);
    else
        emit(MOV_FROM, type->size, reg, from);

    return in_register(reg);
}

void emit_store(const Operand *to, const Operand *from, int size)
{
    if (from->mode == IMMEDIATE) {
        emit(MOV_IMMEDIATE, size, 0, to);
        emit_immediate(from->offset, minimum(size, 4));
    } else {
        emit(MOV_TO, size, from->reg, to);
    }
}

void emit_call(Symbol *symbol)
{
    emit_plain(CALL);
    emit_address(REFERENCE_RELATIVE, symbol, 0);
}

/* The distance has 32 bits, and counts from the instruction's end. Until the label is placed, the
 * fields that wait for it form a list: the label's offset is the end of the last one, and each
 * holds the end of the one before, or 0. */
void emit_to_label(int opcode, Label *label)
{
    emit_plain(opcode);

    if (label->is_placed) {
        emit_immediate(label->offset - (code.length + 4), 4);
    } else {
        emit_immediate(label->offset, 4);
        label->offset = code.length;
    }
}

void emit_jump(Label *label)
{
    emit_to_label(JMP, label);
}

void emit_jump_if(int condition, Label *label)
{
    emit_to_label(JUMP_IF + condition, label);
}

void emit_label(Label *label)
{
    int end = label->offset;

    while (end) {
        char *field = code.bytes + end - 4;
        int earlier_end = load_integer(field, 4);
        store_integer(field, code.length - end, 4);
        end = earlier_end;
    }

    label->is_placed = 1;
    label->offset = code.length;
}
