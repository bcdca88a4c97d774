/* The verb "run": the instruction loop, with the instructions that move values or control. */
#include <string.h>

#include "ppcil.h"

#define MAX_CALL_DEPTH 100000L

/* Kept apart from the stack, where no store can reach it. */
typedef struct {
    size_t return_position;
    size_t outer_frame;
} Call;

static const Program *program;
static Cursor code;
static Call *calls;
static size_t call_depth, call_capacity;

static void call(Word code_offset)
{
    if (call_depth == MAX_CALL_DEPTH)
        fault("calls nest more than %ld deep", MAX_CALL_DEPTH);

    calls = make_room(calls, &call_capacity, call_depth + 1, sizeof *calls);
    calls[call_depth].return_position = code.position;
    calls[call_depth].outer_frame = enter_frame(pop_word(UNSIGNED));
    call_depth++;

    code.position = code_position(code_offset);
}

static void return_from_call(void)
{
    if (call_depth == 0)
        fault("RET outside a call");

    call_depth--;
    leave_frame(calls[call_depth].outer_frame);
    code.position = calls[call_depth].return_position;
}

static void jump(Opcode opcode)
{
    int is_taken = pop_condition(opcode);
    Word distance = pop_word(SIGNED);

    if (is_taken)
        code.position = code_position(code.position - program->code.position + distance);
}

/* The instructions that take the top value and put it somewhere, at its size or another. */
static void move_value(Opcode opcode, Word operand)
{
    Span value = opcode == OP_DUP ? top() : pop();

    if (opcode == OP_DUP)
        push_bytes(value.bytes, value.size);
    else if (opcode == OP_PAD)
        pad(value, pop_word(UNSIGNED));
    else if (opcode == OP_PADC)
        pad(value, operand);
    else if (opcode == OP_MOVA)
        store_value(pop_word(UNSIGNED), value);
    else if (opcode == OP_MOVAC)
        store_value(operand, value);
    else if (opcode == OP_MOVV)
        store_value(variable_address(operand), value);
}

static void stack_instruction(Instruction instruction)
{
    Word operand = instruction.operand;

    switch (instruction.form->opcode) {
    case OP_PUSH:
        memset(push(operand).bytes, 0, operand);
        break;
    case OP_PUSHC:
    case OP_PUSHA:
        push_bytes(instruction.data, operand);
        break;
    case OP_PUSHW:
    case OP_PUSHD:
    case OP_PUSHQ:
        push_bytes(instruction.data, instruction.form->operand_size);
        break;
    case OP_LOAD:
        load_value(pop_word(UNSIGNED));
        break;
    case OP_LOADC:
        load_value(operand);
        break;
    case OP_VADDR:
        push_word(variable_address(operand));
        break;
    case OP_CADDR:
        push_word(address_of(REGION_CONSTANTS, operand));
        break;
    case OP_POP:
        pop();
        break;
    default:
        move_value(instruction.form->opcode, operand);
    }
}

static void step(Instruction instruction)
{
    Opcode opcode = instruction.form->opcode;

    if (opcode >= FIRST_INTEGER_OPCODE && opcode <= LAST_INTEGER_OPCODE)
        integer_instruction(opcode);
    else if (opcode >= FIRST_FLOAT_OPCODE && opcode <= LAST_FLOAT_OPCODE)
        float_instruction(opcode);
    else if (is_jump(opcode))
        jump(opcode);
    else if (opcode == OP_CALL)
        call(instruction.operand);
    else if (opcode == OP_CALLP)
        call(pop_word(UNSIGNED));
    else if (opcode == OP_CALLC)
        call_native(pop_word(UNSIGNED));
    else if (opcode == OP_RET)
        return_from_call();
    else if (opcode != OP_NOP)
        stack_instruction(instruction);
}

int execute(const Buffer *file)
{
    program = load(file);
    code = program->code;
    start_memory(program->constants);

    for (;;) {
        Instruction instruction;

        fault_offset = code.position;
        if (code.position == code.end)
            fault("the code ends without EOF");
        instruction = take_instruction(&code);
        if (instruction.form->opcode == OP_EOF)
            return exit_status();
        step(instruction);
    }
}
