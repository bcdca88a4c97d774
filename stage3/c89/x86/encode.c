/* Instructions to bytes.   (Intel's manual, volume 2, chapter 2) */
#include "x86.h"

enum { SIZE_PREFIX = 0x66, REX = 0x40, REX_W = 8, REX_R = 4, REX_X = 2, REX_B = 1 };
enum { NO_OFFSET = 0x00, BYTE_OFFSET = 0x40, FULL_OFFSET = 0x80, NOT_MEMORY = 0xc0 }; /* "mod" */
enum { SIB_FOLLOWS = 4, SIB_NO_INDEX = 4, SIB_NO_BASE = 5 };
enum { ALU_TO = 0x01, ALU_FROM = 0x03, ALU_IMMEDIATE = 0x81, ALU_SMALL_IMMEDIATE = 0x83 };
enum { MOV_CONSTANT = 0xb8, PUSH_IMMEDIATE = 0x68, SHIFT_IMMEDIATE = 0xc1, CALL = 0xe8 };
enum { JMP = 0xe9, JMP_SHORT = 0xeb, JUMP_IF = 0x0f80, JUMP_IF_SHORT = 0x70, FROM_RIP = 0x05 };

static Buffer code; /* of the current function */
static Symbol *code_symbol;

int fits_32_bits(long value)
{
    return value == (int)value;
}

static int fits_8_bits(long value)
{
    return value == (signed char)value;
}

Operand *set_operand(Operand *operand, int mode, int reg, long offset)
{
    operand->mode = mode;
    operand->reg = reg;
    operand->index = NO_REGISTER;
    operand->scale = 0;
    operand->offset = offset;
    operand->symbol = 0;
    return operand;
}

void begin_code(Symbol *symbol)
{
    code.length = 0;
    code_symbol = symbol;
}

void end_code(void)
{
    code_symbol->state = SYMBOL_DEFINED;
    code_symbol->section = SECTION_CODE;
    code_symbol->alignment = 16;
    code_symbol->size = code.length;
    append_bytes(&code_symbol->contents, code.bytes, code.length);
}

void note_origin(Position position)
{
    Buffer *origins = &code_symbol->origins;
    Origin *origin;

    if (!origins_wanted)
        return;
    if (!origins->length || ((Origin *)extend(origins, 0))[-1].offset != code.length)
        extend(origins, sizeof(Origin));
    origin = (Origin *)extend(origins, 0) - 1; /* the last is replaced if it gave no code */
    origin->offset = (int)code.length;
    origin->position = position;
}

static void emit_byte(int byte)
{
    if (code.length + 1 < code.capacity)
        code.bytes[code.length++] = (char)byte;
    else
        append_integer(&code, byte, 1);
}

void emit_immediate(long value, int size)
{
    append_integer(&code, value, size);
}

static void emit_32_bits(int reference, Symbol *symbol, long value)
{
    if (symbol)
        add_reference(code_symbol, reference, code.length, symbol, value);
    emit_immediate(value, 4);
}

void emit_plain(int instruction)
{
    if (instruction > 0xff)
        emit_plain(instruction >> 8);
    emit_byte(instruction);
}

/* An opcode whose low three bits are a register. */
static void emit_with_register(int opcode, int rex, int reg)
{
    if (rex || reg >= R8)
        emit_byte(REX | rex | (reg >= R8 ? REX_B : 0));
    emit_byte(opcode | (reg & 7));
}

void emit_stack(int instruction, int reg)
{
    emit_with_register(instruction, 0, reg);
}

/* The ModRM byte and what follows it. rsp and r12 as a base need a SIB byte, and rbp and r13 an
 * offset, because their plain encodings were given other meanings. */
static void emit_memory_operand(int field, const Operand *operand)
{
    int base = operand->reg == NO_REGISTER ? SIB_NO_BASE : operand->reg & 7;
    int index = operand->index == NO_REGISTER ? SIB_NO_INDEX : operand->index & 7;
    int mod = FULL_OFFSET;

    if (operand->reg == NO_REGISTER)
        mod = NO_OFFSET; /* which, with no base, means a full one */
    else if (!operand->symbol && fits_8_bits(operand->offset))
        mod = operand->offset || base == RBP ? BYTE_OFFSET : NO_OFFSET;
    if (operand->reg == NO_REGISTER || operand->index != NO_REGISTER || base == RSP) {
        emit_byte(mod | field | SIB_FOLLOWS);
        emit_byte(operand->scale << 6 | index << 3 | base);
    } else {
        emit_byte(mod | field | base);
    }
    if (mod == BYTE_OFFSET)
        emit_byte((int)operand->offset);
    else if (mod == FULL_OFFSET || operand->reg == NO_REGISTER)
        emit_32_bits(REFERENCE_ABSOLUTE, operand->symbol, operand->offset);
}

/* An instruction on a register (or the opcode's digit) and a register or memory operand. Size 4
 * adds nothing to the opcode; size 1 takes the byte form of the opcode, which is one lower. */
void emit(int opcode, int size, int reg, const Operand *operand)
{
    int rex = (size == 8 ? REX_W : 0) | (reg & R8 ? REX_R : 0) | (operand->index & R8 ? REX_X : 0) |
              (operand->reg & R8 ? REX_B : 0);
    int field = ((reg & 7) | opcode >> 24) << 3;

    if (size == 2)
        emit_byte(SIZE_PREFIX);
    if (opcode & 0xff0000)
        emit_byte(opcode >> 16);
    if (rex || size == 1) /* without one, sil and dil would be dh and bh */
        emit_byte(REX | rex);
    if (opcode & 0xff00)
        emit_byte(opcode >> 8);
    emit_byte(opcode - (size == 1));
    if (operand->mode == IN_REGISTER)
        emit_byte(NOT_MEMORY | field | (operand->reg & 7));
    else
        emit_memory_operand(field, operand);
}

void emit_registers(int opcode, int size, int reg, int other)
{
    Operand operand;

    emit(opcode, size, reg, set_operand(&operand, IN_REGISTER, other, 0));
}

void emit_memory(int opcode, int size, int reg, int base, long offset)
{
    Operand operand;

    emit(opcode, size, reg, set_operand(&operand, IN_MEMORY, base, offset));
}

/* to = to OPERATION from, on 4 or 8 bytes. At most one is in memory. */
void emit_alu(int alu, int size, const Operand *to, const Operand *from)
{
    if (from->mode == IMMEDIATE) {
        int is_small = fits_8_bits(from->offset);

        emit(is_small ? ALU_SMALL_IMMEDIATE : ALU_IMMEDIATE, size, alu, to);
        emit_immediate(from->offset, is_small ? 1 : 4);
    } else if (to->mode == IN_REGISTER) {
        emit(alu << 3 | ALU_FROM, size, to->reg, from);
    } else {
        emit(alu << 3 | ALU_TO, size, from->reg, to);
    }
}

/* A value of more than 32 bits goes by way of rdx. */
void emit_alu_constant(int alu, int size, int reg, long value)
{
    Operand to, from;

    set_operand(&from, fits_32_bits(value) ? IMMEDIATE : IN_REGISTER, RDX, value);
    if (from.mode == IN_REGISTER)
        emit_constant(RDX, value, 0);
    emit_alu(alu, size, set_operand(&to, IN_REGISTER, reg, 0), &from);
}

void emit_shift(int opcode, int size, int reg, long count)
{
    emit_registers((opcode & DIGIT(7)) | SHIFT_IMMEDIATE, size, 0, reg);
    emit_immediate(count, 1);
}

/* reg = value, plus the symbol's address if there is one. The flags are left alone. */
void emit_constant(int reg, long value, Symbol *symbol)
{
    if (value >= 0 && value <= 0xffffffffL) {
        emit_with_register(MOV_CONSTANT, 0, reg);
        emit_32_bits(REFERENCE_ABSOLUTE, symbol, value);
    } else if (fits_32_bits(value)) {
        emit_registers(MOV_IMMEDIATE, 8, 0, reg);
        emit_32_bits(REFERENCE_ABSOLUTE, symbol, value);
    } else {
        emit_with_register(MOV_CONSTANT, REX_W, reg);
        emit_immediate(value, 8);
    }
}

/* Fills all 64 bits of a register from an integer of this type. */
void emit_load(int reg, const Operand *from, const Type *type)
{
    if (from->mode == IMMEDIATE)
        emit_constant(reg, from->offset, 0);
    else if (type->size == 8 || (type->size == 4 && type->is_unsigned))
        emit(MOV_FROM, (int)type->size, reg, from);
    else if (type->size == 4)
        emit(MOVSX_INT, 8, reg, from);
    else if (type->size == 2)
        emit(type->is_unsigned ? MOVZX_SHORT : MOVSX_SHORT, 8, reg, from);
    else
        emit(type->is_unsigned ? MOVZX_BYTE : MOVSX_BYTE, 8, reg, from);
}

/* From a register or an immediate. */
void emit_store(const Operand *to, const Operand *from, int size)
{
    if (from->mode == IMMEDIATE) {
        emit(MOV_IMMEDIATE, size, 0, to);
        emit_immediate(from->offset, size < 4 ? size : 4);
    } else {
        emit(MOV_TO, size, from->reg, to);
    }
}

void emit_push(const Operand *operand)
{
    if (operand->mode == IN_REGISTER) {
        emit_stack(PUSH, operand->reg);
    } else if (operand->mode == IN_MEMORY) {
        emit(PUSH_MEMORY, 4, 0, operand);
    } else {
        emit_byte(PUSH_IMMEDIATE);
        emit_immediate(operand->offset, 4);
    }
}

void emit_call(Symbol *symbol)
{
    emit_byte(CALL);
    emit_32_bits(REFERENCE_RELATIVE, symbol, 0);
}

/* The distance from the end of this field to a label. Until the label is placed, its offset is the
 * end of the last such field, and each field holds the end of the one before. */
static void emit_distance(Label *label)
{
    emit_immediate(label->is_placed ? label->offset - (code.length + 4) : label->offset, 4);
    if (!label->is_placed)
        label->offset = code.length;
}

void emit_label(Label *label)
{
    long end, earlier;

    for (end = label->offset; end; end = earlier) {
        const unsigned char *field = (unsigned char *)code.bytes + end - 4;

        earlier = field[0] | field[1] << 8 | field[2] << 16 | (long)field[3] << 24;
        store_integer(code.bytes + end - 4, code.length - end, 4);
    }
    label->is_placed = 1;
    label->offset = code.length;
}

/* Always five bytes. */
void emit_long_jump(Label *label)
{
    emit_byte(JMP);
    emit_distance(label);
}

void emit_jump(int condition, Label *label)
{
    long short_distance = label->offset - (code.length + 2);

    if (label->is_placed && fits_8_bits(short_distance)) {
        emit_byte(condition == ALWAYS ? JMP_SHORT : JUMP_IF_SHORT | condition);
        emit_byte((int)short_distance);
    } else {
        emit_plain(condition == ALWAYS ? JMP : JUMP_IF | condition);
        emit_distance(label);
    }
}

/* For a register below r8. */
void emit_label_address(int reg, Label *label)
{
    emit_byte(REX | REX_W);
    emit_byte(LEA);
    emit_byte(reg << 3 | FROM_RIP);
    emit_distance(label);
}
