/* Code that moves values: assignments and calls. */
#include "x86.h"

enum { LARGEST_UNROLLED_COPY = 128 };

/* Copies from the address in rax to the one in rcx, and leaves the second in rax. */
void copy_block(long size)
{
    long done;
    int step = 8;

    if (size > LARGEST_UNROLLED_COPY) {
        emit_stack(PUSH, RSI);
        emit_stack(PUSH, RDI);
        emit_registers(MOV_FROM, 8, RSI, RAX);
        emit_registers(MOV_FROM, 8, RDI, RCX);
        emit_registers(MOV_FROM, 8, RAX, RCX);
        emit_constant(RCX, size, 0);
        emit_plain(REP_MOVSB);
        emit_stack(POP, RDI);
        emit_stack(POP, RSI);
        return;
    }
    for (done = 0; done < size; done += step) {
        while (step > size - done)
            step /= 2;
        emit_memory(MOV_FROM, step, RDX, RAX, done);
        emit_memory(MOV_TO, step, RDX, RCX, done);
    }
    emit_registers(MOV_FROM, 8, RAX, RCX);
}

void clear_local(const Local *local)
{
    emit_stack(PUSH, RDI);
    emit_memory(LEA, 8, RDI, RBP, local->frame_offset);
    emit_constant(RAX, 0, 0);
    emit_constant(RCX, local->type->size, 0);
    emit_plain(REP_STOSB);
    emit_stack(POP, RDI);
}

/* Computes a value, and then a target's place without disturbing the value. */
static void value_and_place(const Node *target, const Node *value, Operand *place)
{
    Operand spilled;

    generate(value);
    if (is_simple_place(target)) {
        place_operand(target, RCX, place);
        return;
    }
    if (IS_FLOATING(value->type))
        spill_floating(value->type);
    else
        emit_stack(PUSH, RAX);
    place_operand(target, RAX, place);
    emit(LEA, 8, RCX, place);
    set_operand(place, IN_MEMORY, RCX, 0);
    if (IS_FLOATING(value->type)) {
        unspill_floating(&spilled);
        load_floating(&spilled, value->type);
    } else {
        emit_stack(POP, RAX);
    }
}

/* Makes operands of a target and of a value that is not in memory. */
static void target_and_source(const Node *target, const Node *value, Operand *to, Operand *from)
{
    if (is_immediate(value) || register_of(value)) {
        place_operand(target, RAX, to);
        value_operand(value, RAX, from);
    } else {
        value_and_place(target, value, to);
        set_operand(from, IN_REGISTER, RAX, 0);
    }
}

/* x = x OPERATOR y in one instruction. Returns 0 if the assignment is not of that form, or if x is
 * volatile: the result could only be had by reading it again. */
static int update_in_place(const Node *node, Operand *to)
{
    const Node *operation = node->right;
    Operand from;

    if (operation->kind < NODE_ADD || operation->kind > NODE_XOR ||
        !(operation->left->flags & IS_OLD_VALUE) || node->left->type->qualifiers & VOLATILE)
        return 0;
    target_and_source(node->left, operation->right, to, &from);
    emit_alu(alu_for(operation->kind), (int)node->type->size, to, &from);
    return 1;
}

static void assign_integer(const Node *node, int is_wanted)
{
    Operand to, from;

    if (update_in_place(node, &to)) {
        from = to;
    } else {
        target_and_source(node->left, node->right, &to, &from);
        emit_store(&to, &from, to.mode == IN_REGISTER ? 8 : (int)node->type->size);
    }
    if (is_wanted && (from.mode != IN_REGISTER || from.reg != RAX))
        emit_load(RAX, &from, node->type);
}

void generate_assignment(const Node *node, int is_wanted)
{
    Operand place;

    if (IS_INTEGRAL(node->type)) {
        assign_integer(node, is_wanted);
        return;
    }
    value_and_place(node->left, node->right, &place);
    if (IS_FLOATING(node->type)) {
        store_floating(&place, node->type, is_wanted);
    } else {
        emit(LEA, 8, RCX, &place);
        copy_block(node->type->size);
    }
}

/* Returns the bytes that it takes on the stack. */
static long push_argument(const Node *argument)
{
    const Type *type = argument->type;
    long size = align_up(type->size, SLOT);
    Operand operand;

    if (IS_INTEGRAL(type)) {
        value_operand(argument, RAX, &operand);
        if (operand.mode == IN_MEMORY && type->size < SLOT) { /* the next bytes may not be there */
            emit_load(RAX, &operand, type);
            set_operand(&operand, IN_REGISTER, RAX, 0);
        }
        emit_push(&operand);
        return size;
    }
    generate(argument);
    emit_alu_constant(ALU_SUB, 8, RSP, size);
    if (IS_FLOATING(type)) {
        store_floating(set_operand(&operand, IN_MEMORY, RSP, 0), type, 0);
    } else {
        emit_registers(MOV_FROM, 8, RCX, RSP);
        copy_block(type->size);
    }
    return size;
}

void generate_call(const Node *call)
{
    const Node *callee = call->left;
    const Node *argument;
    long pushed = 0;

    for (argument = call->right; argument; argument = argument->next)
        pushed += push_argument(argument);
    if (IS_RECORD(call->type)) {
        emit_memory(LEA, 8, RAX, RBP, call->is.local->frame_offset);
        emit_stack(PUSH, RAX);
        pushed += SLOT;
    }
    if (callee->kind == NODE_ADDRESS && callee->left->kind == NODE_GLOBAL && !callee->left->value) {
        emit_call(callee->left->is.symbol);
    } else {
        generate_in(callee, RAX);
        emit_registers(CALL_INDIRECT, 4, 0, RAX);
    }
    if (pushed)
        emit_alu_constant(ALU_ADD, 8, RSP, pushed);
}
