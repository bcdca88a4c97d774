/* Decodes a bytecode file, and checks all of it before anything is printed or run. */
#include <stdio.h>
#include <string.h>

#include "ppcil.h"

/* clang-format off */
#define FORM(name, operand_size) {#name, OP_##name, operand_size}

static const Form forms[] = {
    FORM(NOP, 0),   FORM(PAD, 0),   FORM(PADC, 8),  FORM(EOF, 0),

    FORM(ADD, 0),   FORM(SUB, 0),   FORM(NEG, 0),   FORM(MUL, 0),   FORM(IMUL, 0),
    FORM(DIV, 0),   FORM(IDIV, 0),  FORM(AND, 0),   FORM(OR, 0),    FORM(XOR, 0),
    FORM(NOT, 0),   FORM(SL, 0),    FORM(SR, 0),    FORM(INC, 0),   FORM(DEC, 0),

    FORM(ADDF, 0),  FORM(SUBF, 0),  FORM(MULF, 0),  FORM(DIVF, 0),  FORM(SQRT, 0),
    FORM(ITOF, 0),  FORM(FTOI, 0),  FORM(F32, 0),   FORM(F64, 0),

    FORM(PUSH, 8),  FORM(PUSHC, 8), FORM(PUSHA, 8), FORM(LOAD, 0),  FORM(LOADC, 8),
    FORM(PUSHW, 2), FORM(PUSHD, 4), FORM(PUSHQ, 8), FORM(VADDR, 8), FORM(CADDR, 8),
    FORM(DUP, 0),   FORM(POP, 0),   FORM(MOVA, 0),  FORM(MOVAC, 8), FORM(MOVV, 8),

    FORM(CALL, 8),  FORM(CALLP, 0), FORM(CALLC, 0), FORM(RET, 0),

    FORM(JMP, 0),   FORM(JEQ, 0),   FORM(JNE, 0),   FORM(JL, 0),    FORM(JG, 0),
    FORM(JLE, 0),   FORM(JGE, 0),   FORM(JLU, 0),   FORM(JGU, 0),   FORM(JLEU, 0),
    FORM(JGEU, 0),  FORM(JZ, 0),    FORM(JNZ, 0)
};
/* clang-format on */

static const Form *form_of_opcode[OP_EOF + 1]; /* filled by load */
static Program program;

const Form *find_mnemonic(const char *mnemonic)
{
    size_t i;

    for (i = 0; i < COUNT(forms); i++)
        if (!strcmp(forms[i].mnemonic, mnemonic))
            return &forms[i];
    return NULL;
}

int is_jump(Opcode opcode)
{
    return opcode >= FIRST_JUMP_OPCODE && opcode <= LAST_JUMP_OPCODE;
}

int has_data(Opcode opcode)
{
    return opcode == OP_PUSHC || opcode == OP_PUSHA;
}

Word get_number(const Byte *bytes, size_t size)
{
    Word number = 0;

    while (size-- > 0)
        number = number << 8 | bytes[size];
    return number;
}

void put_number(Byte *bytes, Word number, size_t size)
{
    size_t i;

    for (i = 0; i < size; i++) {
        bytes[i] = (Byte)number;
        number >>= 8;
    }
}

Instruction take_instruction(Cursor *code)
{
    Instruction instruction;
    unsigned opcode = *take(code, 1, "instruction");

    if (!form_of_opcode[opcode])
        fault("unknown opcode 0x%02x", opcode);

    instruction.form = form_of_opcode[opcode];
    instruction.data = take(code, instruction.form->operand_size, "instruction");
    instruction.operand = get_number(instruction.data, instruction.form->operand_size);
    if (has_data(instruction.form->opcode))
        instruction.data = take(code, instruction.operand, "instruction");
    return instruction;
}

size_t code_position(Word code_offset)
{
    size_t position = program.code.position + code_offset;

    if (code_offset >= program.code.end - program.code.position)
        fault("the target, code offset %ld, is outside the code", to_signed(code_offset));
    if (!(program.marks[position] & MARK_INSTRUCTION))
        fault("the target, code offset %lu, is inside an instruction", code_offset);
    return position;
}

static Word take_field(Cursor *file, size_t size, const char *what)
{
    fault_offset = file->position;
    return get_number(take(file, size, what), size);
}

static void load_container(Cursor file)
{
    Version *version = &program.version;
    Word size;

    version->major = take_field(&file, 2, "version");
    version->minor = take_field(&file, 2, "version");
    version->revision = take_field(&file, 4, "version");

    size = take_field(&file, WORD_SIZE, "size of the constants");
    program.constants = take_section(&file, size, "constants");
    size = take_field(&file, WORD_SIZE, "size of the code");
    program.code = take_section(&file, size, "code");

    fault_offset = file.position;
    if (file.position != file.end)
        fault("bytes follow the code");
    if (version->major != MAJOR_VERSION || version->minor != 0 || version->revision != 0)
        fprintf(stderr, "%s: warning: reading version %lu.%lu.%lu as %d.0.0\n", input_path,
                version->major, version->minor, version->revision, MAJOR_VERSION);
}

const Program *load(const Buffer *file)
{
    Cursor cursor;
    size_t i;

    for (i = 0; i < COUNT(forms); i++)
        form_of_opcode[forms[i].opcode] = &forms[i];

    cursor.file = file->bytes;
    cursor.position = 0;
    cursor.end = file->size;
    load_container(cursor);

    program.marks = allocate(file->size);
    cursor = program.code;
    while (cursor.position < cursor.end) {
        fault_offset = cursor.position;
        program.marks[cursor.position] = MARK_INSTRUCTION;
        take_instruction(&cursor);
    }

    /* Now that every instruction is marked, the calls can be checked. */
    cursor = program.code;
    while (cursor.position < cursor.end) {
        Instruction instruction;

        fault_offset = cursor.position;
        instruction = take_instruction(&cursor);
        if (instruction.form->opcode == OP_CALL)
            program.marks[code_position(instruction.operand)] |= MARK_FUNCTION;
    }
    return &program;
}
