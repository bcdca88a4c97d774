/* The verb "dis": from bytecode to text that assembles to the same bytes. */
#include <float.h>
#include <stdio.h>
#include <string.h>

#include "shsc.h"

enum { COMMENT_COLUMN = 44 };

static void print_f64(Word bits)
{
    double real = bits_to_double(bits);

    if (real >= -DBL_MAX && real <= DBL_MAX)
        print_double(real);
    else
        printf("bits 0x%016lx", bits);
}

static void print_constant(Value value)
{
    fputs(type_names[value.type], stdout);
    if (value.type == TYPE_ANY)
        return;
    putchar(' ');
    if (value.type == TYPE_BOOL) {
        fputs(value.word ? "true" : "false", stdout);
    } else if (value.type == TYPE_CHAR) {
        Byte character = (Byte)value.word;

        print_quoted(&character, 1, '\'');
    } else if (value.type == TYPE_I64) {
        printf("%ld", to_signed(value.word));
    } else if (value.type == TYPE_F64) {
        print_f64(value.word);
    } else if (is_text(value)) {
        print_quoted(value.data, value.word, '"');
    } else {
        Cursor elements = list_elements(value);
        Word i;

        putchar('[');
        for (i = 0; i < value.word; i++) {
            fputs(i > 0 ? ", " : "", stdout);
            print_constant(take_constant(&elements));
        }
        putchar(']');
    }
}

/* Returns the number of characters printed. */
static int print_instruction(const Program *program, Instruction instruction)
{
    const Form *form = &forms[instruction.operation];
    int width = printf("%s", form->mnemonic);
    int i;

    for (i = 0; form->operands[i]; i++) {
        Word address = instruction.operands[i];
        int kind = form->operands[i];

        width += printf(i > 0 ? ", " : " ");
        if (kind == LABEL && program->marks[address] & MARK_EXTERNAL)
            width += printf("%s", (const char *)program->code.file + address);
        else if (kind == LABEL)
            width += printf("at_%lx", address);
        else if (kind == SOURCE && !(instruction.modes & mode_bit(i)))
            width += printf("$at_%lx", address);
        else
            width += printf("[%lu]", address);
    }
    return width;
}

static void print_code(const Program *program)
{
    Cursor code = program->code;

    while (code.position < code.end) {
        Word start = code.position, i;
        Instruction instruction = take_instruction(&code);
        int width;

        if (program->marks[start] & MARK_TARGET)
            printf("at_%lx:\n", start);
        width = printf("    ");
        /* The mnemonic cannot show ignored bits that are set: it becomes a comment. */
        if (instruction.ignored_bits) {
            for (i = start; i < code.position; i++)
                printf("%s0x%02x", i == start ? ".byte " : ", ", (unsigned)code.file[i]);
            printf(" ; ");
        }
        width += print_instruction(program, instruction);
        printf("%*s ; 0x%lx\n", width < COMMENT_COLUMN ? COMMENT_COLUMN - width : 0, "", start);
    }
}

void disassemble(const Buffer *file)
{
    const Program *program = load(file);
    Cursor pool = program->pool;
    size_t position = program->externals.position;

    printf(".version %d.%d\n", MAJOR_VERSION, program->minor_version);
    printf(".start at_%lx\n", program->entry);
    while (position < program->externals.end) {
        const char *name = (const char *)file->bytes + position;

        printf(".extern %s\n", name);
        position += strlen(name) + 1;
    }

    printf("\n.const\n");
    while (pool.position < pool.end) {
        printf("    at_%lx: ", (Word)pool.position);
        print_constant(take_constant(&pool));
        putchar('\n');
    }

    printf("\n.code\n");
    print_code(program);
}
