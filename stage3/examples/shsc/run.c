/* The verb "run": slots, calls and the instruction loop. */
#include "shsc.h"

#define MAX_CALL_DEPTH 100000L
#define MAX_VARIABLES 1000000L /* of all the calls in progress */

enum { VARIABLE_CHAINS = 4093 };

/*
 * A call may use any of four thousand million slots, so only those that it sets exist. They are
 * on one stack, and chained by slot number from the newest down. Index 0 ends a chain.
 */
typedef struct {
    Word slot;
    size_t older;
    Value value;
} Variable;

typedef struct {
    size_t return_position;
    size_t first_variable; /* the caller's */
} Call;

static const Program *program;
static Cursor code;
static int exit_status;

static Value globals[GLOBAL_SLOTS];
static Variable *variables;
static size_t first_variable = 1, variable_count = 1, variable_capacity;
static size_t newest[VARIABLE_CHAINS];
static Call *calls;
static size_t call_depth, call_capacity;

/* Where the slot is stored, or NULL for a variable that this call has not set. */
static Value *find_slot(Word slot)
{
    size_t i;

    if (slot < GLOBAL_SLOTS)
        return &globals[slot];
    for (i = newest[slot % VARIABLE_CHAINS]; i >= first_variable; i = variables[i].older)
        if (variables[i].slot == slot)
            return &variables[i].value;
    return NULL;
}

static Value *add_variable(Word slot)
{
    Variable *variable;

    if (variable_count > MAX_VARIABLES)
        fault("more than %ld variables", MAX_VARIABLES);

    variables = make_room(variables, &variable_capacity, variable_count + 1, sizeof *variables);
    variable = &variables[variable_count];
    variable->slot = slot;
    variable->older = newest[slot % VARIABLE_CHAINS];
    newest[slot % VARIABLE_CHAINS] = variable_count++;
    return &variable->value;
}

static void store(Word slot, Value value)
{
    Value *place = find_slot(slot);

    if (!place)
        place = add_variable(slot);
    *place = value;
}

static Value source(const Instruction *instruction, int index)
{
    Cursor constant = program->pool;

    if (instruction->modes & mode_bit(index)) {
        const Value *place = find_slot(instruction->operands[index]);

        return place ? *place : make_value(TYPE_ANY, 0);
    }
    constant.position = instruction->operands[index];
    return take_constant(&constant);
}

static void clear_globals(void)
{
    int i;

    for (i = 0; i < GLOBAL_SLOTS; i++)
        globals[i] = make_value(TYPE_ANY, 0);
}

static void enter_call(void)
{
    if (call_depth == MAX_CALL_DEPTH)
        fault("calls nest more than %ld deep", MAX_CALL_DEPTH);

    calls = make_room(calls, &call_capacity, call_depth + 1, sizeof *calls);
    calls[call_depth].return_position = code.position;
    calls[call_depth].first_variable = first_variable;
    call_depth++;

    first_variable = variable_count;
}

static void return_value(Value result)
{
    if (call_depth == 0) {
        exit_status = is_integer(result) ? (Byte)result.word : 0;
        code.position = code.end;
        return;
    }

    while (variable_count > first_variable) {
        const Variable *variable = &variables[--variable_count];

        newest[variable->slot % VARIABLE_CHAINS] = variable->older;
    }

    call_depth--;
    code.position = calls[call_depth].return_position;
    first_variable = calls[call_depth].first_variable;

    clear_globals();
    globals[0] = result;
}

/* An external function acts as code that ends in RET. */
static void jump(Word label)
{
    if (program->marks[label] & MARK_EXTERNAL)
        return_value(find_external((const char *)code.file + label)->call(globals));
    else
        code.position = label;
}

static int branch_is_taken(Operation operation, Value value)
{
    if (operation == OP_BRZ)
        return apply_unary(OP_NOT, value).word != 0;
    return operation == OP_BRP ? real_of(value) > 0 : real_of(value) < 0;
}

static void step(const Instruction *instruction)
{
    Operation operation = instruction->operation;
    const Word *operands = instruction->operands;

    switch (operation) {
    case OP_INC:
    case OP_DEC:
    case OP_NEG:
        store(operands[0], apply_unary(operation, source(instruction, 0)));
        break;
    case OP_NOT:
    case OP_INV:
    case OP_MOV:
        store(operands[1], apply_unary(operation, source(instruction, 0)));
        break;
    case OP_BRZ:
    case OP_BRP:
    case OP_BRN:
        if (branch_is_taken(operation, source(instruction, 0)))
            jump(operands[1]);
        break;
    case OP_BR:
        jump(operands[0]);
        break;
    case OP_CALL:
        enter_call();
        jump(operands[0]);
        break;
    case OP_RET:
        return_value(source(instruction, 0));
        break;
    default:
        store(operands[2], apply_binary(operation, source(instruction, 0), source(instruction, 1)));
    }
}

int execute(const Buffer *file)
{
    program = load(file);
    code = program->code;
    code.position = program->entry;
    clear_globals();

    while (code.position < code.end) {
        Instruction instruction;

        fault_offset = code.position;
        instruction = take_instruction(&code);
        step(&instruction);
    }

    if (call_depth > 0)
        fault("the code ends inside a call");
    return exit_status;
}
