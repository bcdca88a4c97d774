/* Decodes a bytecode file, and checks all of it before anything is printed or run. */
#include <string.h>

#include "shsc.h"

/* clang-format off */
const Form forms[OPERATION_COUNT] = {
    {"INC", "u"},    {"DEC", "u"},   {"NEG", "u"},
    {"ADD", "ssd"},  {"SUB", "ssd"}, {"MUL", "ssd"}, {"DIV", "ssd"}, {"MOD", "ssd"},
    {"AND", "ssd"},  {"OR", "ssd"},  {"NOT", "sd"},
    {"BAND", "ssd"}, {"BOR", "ssd"}, {"XOR", "ssd"}, {"INV", "sd"},
    {"LSH", "ssd"},  {"RSH", "ssd"}, {"ASR", "ssd"},
    {"LT", "ssd"},   {"GT", "ssd"},  {"LE", "ssd"},  {"GE", "ssd"},  {"EQ", "ssd"},
    {"BRZ", "sl"},   {"BRP", "sl"},  {"BRN", "sl"},  {"BR", "l"},    {"CALL", "l"}, {"RET", "s"},
    {"MOV", "sd"}
};
/* clang-format on */

const char *const type_names[TYPE_COUNT] = {"bool",   "char",       "i64",  "f64",
                                            "string", "interp_str", "list", "any"};

static Program program;

/* A number in network byte order. */
static Word take_number(Cursor *cursor, size_t size, const char *what)
{
    const Byte *bytes = take(cursor, size, what);
    Word number = 0;

    while (size-- > 0)
        number = number << 8 | *bytes++;
    return number;
}

static const char *take_string(Cursor *cursor, const char *what)
{
    const char *string = (const char *)cursor->file + cursor->position;

    while (*take(cursor, 1, what) != '\0')
        continue;
    return string;
}

static Operation operation_of(int opcode)
{
    if ((opcode & OPERATION_BITS) >= OPERATION_COUNT)
        fault("unknown opcode 0x%02x", (unsigned)opcode);
    return (Operation)(opcode & OPERATION_BITS);
}

int mode_bit(int operand_index)
{
    return FIRST_IS_SLOT >> operand_index;
}

Instruction take_instruction(Cursor *code)
{
    Instruction instruction = {OP_INC, 0, 0, {0}};
    int opcode = *take(code, 1, "instruction");
    const char *kinds;
    int i;

    instruction.operation = operation_of(opcode);
    kinds = forms[instruction.operation].operands;
    for (i = 0; kinds[i]; i++) {
        size_t size = kinds[i] == LABEL ? WORD_SIZE : SLOT_SIZE;

        if (kinds[i] == UPDATED && !(opcode & mode_bit(i)))
            fault("%s cannot change a constant", forms[instruction.operation].mnemonic);
        if (kinds[i] == SOURCE || kinds[i] == UPDATED)
            instruction.modes |= opcode & mode_bit(i);
        instruction.operands[i] = take_number(code, size, "instruction");
    }

    instruction.ignored_bits = opcode & ~OPERATION_BITS & ~instruction.modes;
    return instruction;
}

static Value take_nested(Cursor *pool, int depth)
{
    int type = *take(pool, 1, "constant");
    Value value = make_value(TYPE_ANY, 0);
    Word i;

    switch (type) {
    case TYPE_BOOL:
    case TYPE_CHAR:
        value.word = take_number(pool, 1, "constant");
        if (type == TYPE_BOOL && value.word > 1)
            fault("a bool is 0 or 1, not %lu", value.word);
        break;
    case TYPE_I64:
    case TYPE_F64:
        value.word = take_number(pool, WORD_SIZE, "constant");
        break;
    case TYPE_STRING:
    case TYPE_INTERP_STR:
        value.data = pool->file + pool->position;
        value.word = strlen(take_string(pool, "string"));
        break;
    case TYPE_LIST:
        if (depth == MAX_LIST_DEPTH)
            fault("lists nest more than %d deep", MAX_LIST_DEPTH);
        value.word = take_number(pool, WORD_SIZE, "list");
        value.data = pool->file + pool->position;
        for (i = 0; i < value.word; i++)
            take_nested(pool, depth + 1);
        break;
    case TYPE_ANY:
        break;
    default:
        fault("unknown data type %d", type);
    }
    value.type = (Type)type;
    return value;
}

Value take_constant(Cursor *pool)
{
    return take_nested(pool, 0);
}

Cursor list_elements(Value list)
{
    Cursor elements = program.pool;

    elements.position = (size_t)(list.data - elements.file);
    return elements;
}

static void load_header(Cursor file)
{
    Word major, pool_size, code_size, externals_size;

    fault_offset = 0;
    if (memcmp(take(&file, MAGIC_SIZE, "header"), MAGIC, MAGIC_SIZE))
        fault("not a Shsc bytecode file");

    fault_offset = file.position;
    major = take_number(&file, 1, "header");
    program.minor_version = (int)take_number(&file, 1, "header");
    if (major != MAJOR_VERSION)
        fault("version %lu.%d is not %d.x", major, program.minor_version, MAJOR_VERSION);

    fault_offset = file.position;
    pool_size = take_number(&file, WORD_SIZE, "header");
    code_size = take_number(&file, WORD_SIZE, "header");
    externals_size = take_number(&file, WORD_SIZE, "header");
    program.entry = take_number(&file, WORD_SIZE, "header");

    program.pool = take_section(&file, pool_size, "constant pool");
    program.code = take_section(&file, code_size, "code section");
    program.externals = take_section(&file, externals_size, "external section");

    fault_offset = file.position;
    if (file.position != file.end)
        fault("bytes follow the last section");
}

/* If another item starts at the cursor, marks it and answers for its faults. */
static int mark_next(const Cursor *cursor, int mark)
{
    if (cursor->position == cursor->end)
        return 0;
    fault_offset = cursor->position;
    program.marks[cursor->position] |= (Byte)mark;
    return 1;
}

static int is_marked(Word address, int marks)
{
    return address < program.externals.end && program.marks[address] & marks;
}

static void check_externals(Cursor externals)
{
    while (mark_next(&externals, MARK_EXTERNAL)) {
        Cursor earlier = program.externals;
        const char *name = take_string(&externals, "external name");

        if (!find_external(name))
            fault("unknown external function");
        while (earlier.position < fault_offset)
            if (!strcmp(take_string(&earlier, "external name"), name))
                fault("'%s' is listed twice", name);
    }
}

static void check_operands(Instruction instruction)
{
    const char *kinds = forms[instruction.operation].operands;
    int i;

    for (i = 0; kinds[i]; i++) {
        Word address = instruction.operands[i];

        if (kinds[i] == LABEL) {
            if (!is_marked(address, MARK_INSTRUCTION | MARK_EXTERNAL))
                fault("no instruction or external function starts at 0x%lx", address);
            program.marks[address] |= MARK_TARGET;
        } else if (kinds[i] == SOURCE && !(instruction.modes & mode_bit(i))) {
            if (!is_marked(address, MARK_CONSTANT))
                fault("no constant starts at 0x%lx", address);
        }
    }
}

const Program *load(const Buffer *file)
{
    Cursor cursor;

    cursor.file = file->bytes;
    cursor.position = 0;
    cursor.end = file->size;
    load_header(cursor);

    program.marks = allocate(file->size);
    for (cursor = program.pool; mark_next(&cursor, MARK_CONSTANT);)
        take_constant(&cursor);
    for (cursor = program.code; mark_next(&cursor, MARK_INSTRUCTION);)
        take_instruction(&cursor);
    check_externals(program.externals);

    /* Now that every item is marked, the addresses can be checked. */
    for (cursor = program.code; mark_next(&cursor, MARK_INSTRUCTION);)
        check_operands(take_instruction(&cursor));

    fault_offset = HEADER_SIZE - WORD_SIZE;
    if (!is_marked(program.entry, MARK_INSTRUCTION))
        fault("no instruction starts at the entry point, 0x%lx", program.entry);
    program.marks[program.entry] |= MARK_TARGET;
    return &program;
}
