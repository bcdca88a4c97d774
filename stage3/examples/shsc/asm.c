/* The verb "asm": from text to bytecode. */
#include <string.h>

#include "shsc.h"

static Buffer pool, code, externals;
static Buffer *section;            /* the pool or the code; NULL before either is named */
static Word code_start, code_size; /* known after the first pass */
static Word entry, minor_version;
static int has_entry;

/* Overwrites size bytes with the number, in network byte order. */
static void store_number(Byte *bytes, Word number, size_t size)
{
    for (; size > 0; size--) {
        bytes[size - 1] = (Byte)number;
        number >>= 8;
    }
}

static void append_number(Buffer *buffer, Word number, size_t size)
{
    Byte bytes[WORD_SIZE];

    store_number(bytes, number, size);
    append(buffer, bytes, size);
}

static void declare_external(Symbol *symbol)
{
    if (symbol->section)
        text_error("'%s' is already defined", symbol->name);
    if (!find_external(symbol->name))
        text_error("unknown external function '%s'", symbol->name);

    symbol->section = &externals;
    symbol->offset = externals.size;
    append(&externals, symbol->name, strlen(symbol->name) + 1);
}

/* The address of a label in this section. What it labels must be there too. */
static Word address_in(const Buffer *wanted, const Symbol *symbol)
{
    Word start = wanted == &pool ? HEADER_SIZE : code_start;
    Word end = wanted == &pool ? code_start : code_start + code_size;

    if (!final_pass)
        return 0;
    if (!symbol->section)
        text_error("'%s' is not defined", symbol->name);
    if (symbol->section != wanted)
        text_error("'%s' is not in %s", symbol->name, wanted == &pool ? ".const" : ".code");
    if (start + symbol->offset == end)
        text_error("nothing follows the label '%s'", symbol->name);
    return start + symbol->offset;
}

/* lbl: a label in the code, or an external function, which its first use declares. */
static Word read_target(void)
{
    Symbol *symbol = read_name();

    if (final_pass && !symbol->section && find_external(symbol->name))
        declare_external(symbol);
    if (symbol->section == &externals)
        return code_start + code_size + symbol->offset;
    return address_in(&code, symbol);
}

/* slot: "[" number "]" */
static Word read_slot(void)
{
    Word slot;

    expect('[');
    slot = read_unsigned(SLOT_SIZE);
    expect(']');
    return slot;
}

/* instruction: mnemonic operand {"," operand};   src: slot | "$" name */
static void instruction(const char *mnemonic)
{
    size_t opcode_position = code.size;
    int operation = 0, i;
    const char *kinds;

    while (strcmp(forms[operation].mnemonic, mnemonic))
        if (++operation == OPERATION_COUNT)
            text_error("unknown instruction '%s'", mnemonic);

    append_byte(&code, operation);
    kinds = forms[operation].operands;
    for (i = 0; kinds[i]; i++) {
        if (i > 0)
            expect(',');
        if (kinds[i] == LABEL) {
            append_number(&code, read_target(), WORD_SIZE);
        } else if (kinds[i] == SOURCE && accept('$')) {
            append_number(&code, address_in(&pool, read_name()), SLOT_SIZE);
        } else {
            append_number(&code, read_slot(), SLOT_SIZE);
            if (kinds[i] != DESTINATION)
                code.bytes[opcode_position] |= (Byte)mode_bit(i);
        }
    }
}

static int read_bool(void)
{
    const char *word = read_name()->name;

    if (strcmp(word, "true") && strcmp(word, "false"))
        text_error("a bool is true or false");
    return !strcmp(word, "true");
}

/* A decimal number, or "bits" and an integer for what has no decimal form. */
static Word read_f64(void)
{
    if (!at_name())
        return double_to_bits(read_real());
    if (strcmp(read_name()->name, "bits"))
        text_error("expected a decimal number or 'bits'");
    return read_unsigned(WORD_SIZE);
}

static void string(void)
{
    size_t start = pool.size;

    read_string(&pool);
    if (memchr(pool.bytes + start, '\0', pool.size - start))
        text_error("a string cannot hold a NUL byte");
    append_byte(&pool, '\0');
}

static void constant(const char *type_name, int depth);

/* list: "[" [constant {"," constant}] "]" */
static void list(int depth)
{
    size_t length_position = pool.size;
    Word length;

    if (depth == MAX_LIST_DEPTH)
        text_error("lists nest more than %d deep", MAX_LIST_DEPTH);

    append_number(&pool, 0, WORD_SIZE);
    expect('[');
    for (length = 0; !accept(']'); length++) {
        if (length > 0)
            expect(',');
        constant(read_name()->name, depth + 1);
    }
    store_number(pool.bytes + length_position, length, WORD_SIZE);
}

/* constant: type-name value */
static void constant(const char *type_name, int depth)
{
    int type = 0;

    while (strcmp(type_names[type], type_name))
        if (++type == TYPE_COUNT)
            text_error("unknown type '%s'", type_name);

    append_byte(&pool, type);
    if (type == TYPE_BOOL)
        append_byte(&pool, read_bool());
    else if (type == TYPE_CHAR)
        append_number(&pool, read_unsigned(1), 1);
    else if (type == TYPE_I64)
        append_number(&pool, read_integer(WORD_SIZE), WORD_SIZE);
    else if (type == TYPE_F64)
        append_number(&pool, read_f64(), WORD_SIZE);
    else if (type == TYPE_STRING || type == TYPE_INTERP_STR)
        string();
    else if (type == TYPE_LIST)
        list(depth);
}

static void directive(const char *name)
{
    if (!strcmp(name, ".const")) {
        section = &pool;
    } else if (!strcmp(name, ".code")) {
        section = &code;
    } else if (!strcmp(name, ".start")) {
        if (has_entry)
            text_error("a second .start");
        has_entry = 1;
        entry = address_in(&code, read_name());
    } else if (!strcmp(name, ".extern")) {
        Symbol *symbol = read_name();

        if (!final_pass)
            declare_external(symbol);
    } else if (!strcmp(name, ".version")) {
        if (read_unsigned(1) != MAJOR_VERSION)
            text_error("the major version must be %d", MAJOR_VERSION);
        expect('.');
        minor_version = read_unsigned(1);
    } else if (!strcmp(name, ".byte")) {
        if (!section)
            text_error(".byte must follow .const or .code");
        do
            append_number(section, read_unsigned(1), 1);
        while (accept(','));
    } else {
        text_error("unknown directive '%s'", name);
    }
}

/* line: labels [directive | constant | instruction] */
static void read_lines(void)
{
    pool.size = 0;
    code.size = 0;
    section = NULL;
    has_entry = 0;

    while (next_line()) {
        const char *word;

        read_labels(section);
        if (peek() == '\n')
            continue;
        word = read_name()->name;
        if (word[0] == '.')
            directive(word);
        else if (section == &pool)
            constant(word, 0);
        else if (section == &code)
            instruction(word);
        else
            text_error("'%s' must follow .const or .code", word);
    }

    if (!has_entry)
        text_error("no .start names the entry point");
}

void assemble(Buffer *file)
{
    read_lines();
    code_start = HEADER_SIZE + pool.size;
    code_size = code.size;
    start_final_pass();
    read_lines();

    append(file, MAGIC, MAGIC_SIZE);
    append_byte(file, MAJOR_VERSION);
    append_number(file, minor_version, 1);
    append_number(file, pool.size, WORD_SIZE);
    append_number(file, code.size, WORD_SIZE);
    append_number(file, externals.size, WORD_SIZE);
    append_number(file, entry, WORD_SIZE);
    append(file, pool.bytes, pool.size);
    append(file, code.bytes, code.size);
    append(file, externals.bytes, externals.size);
}
