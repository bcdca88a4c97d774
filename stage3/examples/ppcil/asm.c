/* The verb "asm": from text to bytecode. */
#include <string.h>

#include "ppcil.h"

static Version version = {MAJOR_VERSION, 0, 0};
static Buffer constants, code;
static Buffer *section; /* one of those two; NULL before either is named */

/* Where each jump ends, from the first pass, and how many jumps this pass has read. */
static size_t *jump_ends, jump_count, jump_capacity, jumps_read;

static void append_number(Buffer *buffer, Word number, size_t size)
{
    Byte bytes[WORD_SIZE];

    put_number(bytes, number, size);
    append(buffer, bytes, size);
}

/* The offset of a label, which must be in the section given, or in either if that is NULL. */
static Word offset_in(const Buffer *wanted, const Symbol *label)
{
    if (final_pass && !label->section)
        text_error("'%s' is not defined", label->name);
    if (final_pass && wanted && label->section != wanted)
        text_error("'%s' is not in %s", label->name, wanted == &code ? ".code" : ".const");
    return label->offset;
}

/* The value, if it fits in size bytes. Labels have no values until the final pass. */
static Word fitted(Word value, size_t size, Signedness signedness)
{
    if (final_pass && size < WORD_SIZE) {
        Word range = (Word)1 << (8 * size);
        Word lowest = signedness == SIGNED ? -(range / 2) : 0;

        if (value - lowest >= range)
            text_error("%ld does not fit in %d bits", to_signed(value), (int)size * 8);
    }
    return value;
}

/* The distance to a label from the end of the next jump in the text. */
static Word read_distance(void)
{
    Word target = offset_in(&code, read_name());

    if (!final_pass)
        return 0;
    if (jumps_read == jump_count)
        text_error("no jump follows this distance");
    return target - jump_ends[jumps_read];
}

/* value: integer | real | label | native-function | "$" label | "@" label */
static Word read_value(size_t size)
{
    if (accept('@'))
        return fitted(read_distance(), size, SIGNED);
    if (accept('$'))
        return fitted(address_of(REGION_CONSTANTS, offset_in(&constants, read_name())), size,
                      UNSIGNED);
    if (at_name()) {
        const Symbol *symbol = read_name();
        int native = symbol->section ? -1 : find_native(symbol->name);

        return fitted(native >= 0 ? (Word)native : offset_in(NULL, symbol), size, UNSIGNED);
    }

    if (!at_real())
        return read_integer(size);
    if (size != WORD_SIZE)
        text_error("a float takes 8 bytes");
    return double_to_bits(read_real());
}

/* data: string | size "," value. Both become a size and that many bytes. */
static void data(void)
{
    size_t start = code.size + WORD_SIZE;

    append_number(&code, 0, WORD_SIZE);
    if (peek() == '"') {
        read_string(&code);
    } else {
        Word size = read_unsigned(WORD_SIZE);

        if (size < 1 || size > WORD_SIZE)
            text_error("a number takes 1 to 8 bytes: write other data as a string");
        expect(',');
        append_number(&code, read_value(size), size);
    }
    put_number(code.bytes + start - WORD_SIZE, code.size - start, WORD_SIZE);
}

static void note_jump(void)
{
    if (!final_pass) {
        jump_ends = make_room(jump_ends, &jump_capacity, jump_count + 1, sizeof *jump_ends);
        jump_ends[jump_count++] = code.size;
    }
    jumps_read++;
}

/* instruction: mnemonic [value | data] */
static void instruction(const char *mnemonic)
{
    const Form *form = find_mnemonic(mnemonic);

    if (!form) {
        text_error("unknown instruction '%s'", mnemonic);
        return;
    }

    append_byte(&code, form->opcode);
    if (has_data(form->opcode))
        data();
    else if (form->operand_size > 0)
        append_number(&code, read_value(form->operand_size), form->operand_size);
    else if (is_jump(form->opcode))
        note_jump();
}

/* values: value {"," value} */
static void values(size_t size)
{
    do
        append_number(section, read_value(size), size);
    while (accept(','));
}

static void constant(const char *type)
{
    if (!strcmp(type, "i8")) {
        values(1);
    } else if (!strcmp(type, "i16")) {
        values(2);
    } else if (!strcmp(type, "i32")) {
        values(4);
    } else if (!strcmp(type, "i64")) {
        values(8);
    } else if (!strcmp(type, "f64")) {
        do
            append_number(&constants, double_to_bits(read_real()), WORD_SIZE);
        while (accept(','));
    } else if (!strcmp(type, "bytes")) {
        read_string(&constants);
    } else if (!strcmp(type, "string")) {
        read_string(&constants);
        append_byte(&constants, '\0');
    } else {
        text_error("unknown type '%s'", type);
    }
}

static void directive(const char *name)
{
    if (!strcmp(name, ".const")) {
        section = &constants;
    } else if (!strcmp(name, ".code")) {
        section = &code;
    } else if (!strcmp(name, ".version")) {
        version.major = read_unsigned(2);
        expect('.');
        version.minor = read_unsigned(2);
        version.revision = accept('.') ? read_unsigned(4) : 0;
    } else if (!strcmp(name, ".byte")) {
        if (!section)
            text_error(".byte must follow .const or .code");
        values(1);
    } else {
        text_error("unknown directive '%s'", name);
    }
}

/* line: labels [directive | constant | instruction] */
static void read_lines(void)
{
    constants.size = 0;
    code.size = 0;
    jumps_read = 0;
    section = NULL;

    while (next_line()) {
        const char *word;

        read_labels(section);
        if (peek() == '\n')
            continue;
        word = read_name()->name;
        if (word[0] == '.')
            directive(word);
        else if (section == &constants)
            constant(word);
        else if (section == &code)
            instruction(word);
        else
            text_error("'%s' must follow .const or .code", word);
    }

    if (!section)
        text_error("the text has no .code");
}

void assemble(Buffer *file)
{
    read_lines();
    start_final_pass();
    read_lines();

    append_number(file, version.major, 2);
    append_number(file, version.minor, 2);
    append_number(file, version.revision, 4);
    append_number(file, constants.size, WORD_SIZE);
    append(file, constants.bytes, constants.size);
    append_number(file, code.size, WORD_SIZE);
    append(file, code.bytes, code.size);
}
