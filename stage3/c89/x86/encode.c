/* Instructions to bytes.   (Intel's manual, volume 2, chapter 2) */

enum { SIZE_PREFIX = 0x66, REX = 0x40, REX_W = 8, REX_R = 4, REX_X = 2, REX_B = 1 };
enum { NO_OFFSET = 0x00, BYTE_OFFSET = 0x40, FULL_OFFSET = 0x80, NOT_MEMORY = 0xc0 }; /* "mod" */
enum { SIB_FOLLOWS = 4, SIB_NO_INDEX = 4, SIB_NO_BASE = 5 };
enum { ALU_TO = 0x01, ALU_FROM = 0x03, ALU_IMMEDIATE = 0x81, ALU_SMALL_IMMEDIATE = 0x83 };
enum { CALL = 0xe8, JMP = 0xe9, JUMP_IF = 0x0f80 };
enum { FUNCTION_ALIGNMENT = 16 };

static Symbol *code_symbol; /* the current function, */
static Buffer code;         /* and its bytes so far */

#define emit_immediate(value, size) append_integer(&code, value, size)

static void end_code(void)
{
    define_symbol(code_symbol, SECTION_CODE, code.bytes, code.length, FUNCTION_ALIGNMENT);
    code.length = 0;
}

static Operand *new_operand(int mode, int reg, int offset)
{
    Operand *operand = allocate_scratch(sizeof(Operand));
    operand->mode = mode;
    operand->reg = reg;
    operand->index = NO_REGISTER;
    operand->offset = offset;
    return operand;
}

static void emit_byte(int byte)
{
    if (code.length + 1 < code.capacity) /* the usual case, for speed */
        code.bytes[code.length++] = byte;
    else
        emit_immediate(byte, 1);
}

/* A number, to which the symbol's address is added if there is one. Only 4 bytes can take that. */
static void emit_address(int reference, Symbol *symbol, long value, int size)
{
    if (symbol)
        add_reference(code_symbol, reference, code.length, symbol, value);
    emit_immediate(value, size);
}

/* As many bytes as the number has, the highest first. */
static void emit_plain(unsigned instruction)
{
    if (instruction > 0xff)
        emit_plain(instruction >> 8);
    emit_byte(instruction);
}

static void emit_with_register(int opcode, int rex, int reg)
{
    if (rex || reg >= R8)
        emit_byte(REX | rex | (reg >= R8 ? REX_B : 0));
    emit_byte(opcode | (reg & 7));
}

#define emit_push(reg) emit_with_register(PUSH, 0, reg)
#define emit_pop(reg) emit_with_register(POP, 0, reg)

/* The ModRM byte and what follows it. rsp and r12 as a base need a SIB byte, and rbp and r13 an
 * offset, because their plain encodings were given other meanings. */
static void emit_memory_operand(int field, const Operand *operand)
{
    int has_base = operand->reg != NO_REGISTER, has_index = operand->index != NO_REGISTER;
    int base = has_base ? operand->reg & 7 : SIB_NO_BASE;
    int index = has_index ? operand->index & 7 : SIB_NO_INDEX;
    int mod = has_base ? FULL_OFFSET : NO_OFFSET; /* which, with no base, means a full one */
    if (has_base && !operand->symbol && FITS_8_BITS(operand->offset))
        mod = operand->offset || base == RBP ? BYTE_OFFSET : NO_OFFSET;
    int has_sib = !has_base || has_index || base == RSP;
    emit_byte(mod | field | (has_sib ? SIB_FOLLOWS : base));
    if (has_sib)
        emit_byte(operand->scale << 6 | index << 3 | base);
    if (mod == BYTE_OFFSET)
        emit_byte(operand->offset);
    else if (mod == FULL_OFFSET || !has_base)
        emit_address(REFERENCE_ABSOLUTE, operand->symbol, operand->offset, 4);
}

/* An instruction on a register (or the opcode's digit) and a register or memory operand. Size 4
 * adds nothing to the opcode; size 1 takes the byte form of the opcode, which is one lower. */
static void emit(int opcode, int size, int reg, const Operand *operand)
{
    int rex = (size == 8 ? REX_W : 0) | (reg & R8 ? REX_R : 0) | (operand->index & R8 ? REX_X : 0) |
              (operand->reg & R8 ? REX_B : 0);
    int field = ((reg & 7) | opcode >> 24) << 3;
    if (size == 2)
        emit_byte(SIZE_PREFIX);
    if (opcode & 0xff0000) /* its prefix */
        emit_byte(opcode >> 16);
    if (rex || size == 1) /* without one, sil and dil would be dh and bh */
        emit_byte(REX | rex);
    emit_plain((opcode & 0xffff) - (size == 1));
    if (operand->mode == IN_REGISTER)
        emit_byte(NOT_MEMORY | field | (operand->reg & 7));
    else
        emit_memory_operand(field, operand);
}

#define emit_move(to, from) emit(MOV_FROM, 8, to, in_register(from))

/* to = to OPERATION from. At most one is in memory, and an immediate needs size 4 or 8. */
static void emit_alu(int alu, int size, const Operand *to, const Operand *from)
{
    if (from->mode == IMMEDIATE) {
        emit(FITS_8_BITS(from->offset) ? ALU_SMALL_IMMEDIATE : ALU_IMMEDIATE, size, alu, to);
        emit_immediate(from->offset, FITS_8_BITS(from->offset) ? 1 : 4);
    } else if (to->mode == IN_REGISTER) {
        emit(alu << 3 | ALU_FROM, size, to->reg, from);
    } else {
        emit(alu << 3 | ALU_TO, size, from->reg, to);
    }
}

/* reg = value, plus the symbol's address if there is one. The flags are left alone. */
static void emit_constant(int reg, long value, Symbol *symbol)
{
    int is_long = !FITS_32_BITS(value) && value != (unsigned)value;
    if (value < 0 && !is_long)
        emit(MOV_IMMEDIATE, 8, 0, in_register(reg));
    else
        emit_with_register(MOV_CONSTANT, is_long ? REX_W : 0, reg);
    emit_address(REFERENCE_ABSOLUTE, symbol, value, is_long ? 8 : 4);
}

/* On all 64 bits. A value of more than 32 goes by way of rdx. */
static void emit_alu_constant(int alu, int reg, long value)
{
    if (!FITS_32_BITS(value))
        emit_constant(RDX, value, 0);
    emit_alu(alu, 8, in_register(reg), FITS_32_BITS(value) ? immediate(value) : in_register(RDX));
}

/* Fills all 64 bits of a register from an integer of this type. Returns it as an operand. */
static Operand *emit_load(int reg, const Operand *from, const Type *type)
{
    if (from->mode == IMMEDIATE)
        emit_constant(reg, wrap(type, from->offset), 0);
    else if (type->size < 4)
        emit((type->is_unsigned ? MOVZX_BYTE : MOVSX_BYTE) + (type->size == 2), 8, reg, from);
    else if (type->size == 4 && !type->is_unsigned)
        emit(MOVSX_INT, 8, reg, from);
    else
        emit(MOV_FROM, type->size, reg, from);
    return in_register(reg);
}

/* From a register or an immediate. */
static void emit_store(const Operand *to, const Operand *from, int size)
{
    if (from->mode == IMMEDIATE) {
        emit(MOV_IMMEDIATE, size, 0, to);
        emit_immediate(from->offset, size < 4 ? size : 4);
    } else {
        emit(MOV_TO, size, from->reg, to);
    }
}

static void emit_call(Symbol *symbol)
{
    emit_byte(CALL);
    emit_address(REFERENCE_RELATIVE, symbol, 0, 4);
}

/* An instruction that ends in a field of 32 bits: the distance from its end to the label. Until the
 * label is placed, its offset is the end of the last such field, and each field holds the end of
 * the one before. */
static void emit_to_label(int opcode, Label *label)
{
    emit_plain(opcode);
    emit_immediate(label->is_placed ? label->offset - (code.length + 4) : label->offset, 4);
    if (!label->is_placed)
        label->offset = code.length;
}

#define emit_jump(label) emit_to_label(JMP, label)
#define emit_jump_if(condition, label) emit_to_label(JUMP_IF | (condition), label)

static void emit_label(Label *label)
{
    while (label->offset) {
        int end = label->offset;
        copy_bytes((char *)&label->offset, code.bytes + end - 4, 4);
        store_integer(code.bytes + end - 4, code.length - end, 4);
    }
    label->is_placed = 1;
    label->offset = code.length;
}
