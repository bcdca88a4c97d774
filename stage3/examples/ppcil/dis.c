/* The verb "dis": from bytecode to text that assembles to the same bytes. */
#include <stdio.h>

#include "ppcil.h"

enum { BYTES_PER_LINE = 16, LARGEST_DECIMAL = 9999 };

static void print_constants(Cursor constants)
{
    while (constants.position < constants.end) {
        size_t size = constants.end - constants.position;

        if (size > BYTES_PER_LINE)
            size = BYTES_PER_LINE;
        printf("    bytes ");
        print_quoted(take(&constants, size, "constants"), size, '"');
        putchar('\n');
    }
}

/* Small numbers are likely to be counts and distances, and others addresses or floats. */
static void print_number(const Byte *bytes, size_t size)
{
    Word number = get_number(bytes, size);
    Word negated = size < WORD_SIZE ? ((Word)1 << (8 * size)) - number : -number;

    if (number <= LARGEST_DECIMAL)
        printf("%lu", number);
    else if (negated <= LARGEST_DECIMAL)
        printf("-%lu", negated);
    else
        printf("0x%lx", number);
}

static void print_instruction(Instruction instruction)
{
    const Form *form = instruction.form;

    printf("    %s%s", form->mnemonic, form->operand_size > 0 ? " " : "");
    if (form->opcode == OP_CALL) {
        printf("at_%lx", (Word)code_position(instruction.operand));
    } else if (!has_data(form->opcode)) {
        if (form->operand_size > 0)
            print_number(instruction.data, form->operand_size);
    } else if (instruction.operand >= 1 && instruction.operand <= WORD_SIZE) {
        printf("%lu, ", instruction.operand);
        print_number(instruction.data, instruction.operand);
    } else {
        print_quoted(instruction.data, instruction.operand, '"');
    }
}

void disassemble(const Buffer *file)
{
    const Program *program = load(file);
    const Version *version = &program->version;
    Cursor code = program->code;

    printf(".version %lu.%lu.%lu\n", version->major, version->minor, version->revision);

    printf("\n.const\n");
    print_constants(program->constants);

    printf("\n.code\n");
    while (code.position < code.end) {
        Word start = code.position;

        if (program->marks[start] & MARK_FUNCTION)
            printf("at_%lx:\n", start);
        print_instruction(take_instruction(&code));
        printf(" ; 0x%lx\n", start);
    }
}
