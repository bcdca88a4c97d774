/* Code that moves values: assignments and calls. */
#include "x86.h"

enum { LARGEST_UNROLLED_COPY = 128 };

/* Copies so many bytes from the address in rax, or fills them with al, and leaves their address in
 * rax. rsi and rdi are kept, for they may hold locals. */
static void emit_string_operation(int instruction, const Operand *to, long size)
{
    emit(LEA, 8, RDX, to);
    emit_push(RSI);
    emit_push(RDI);

    emit_move(RSI, RAX);
    emit_move(RDI, RDX);
    emit_constant(RCX, size, 0);
    emit_plain(instruction);

    emit_pop(RDI);
    emit_pop(RSI);
    emit_move(RAX, RDX);
}

void copy_block(const Operand *to, long size)
{
    int step = 8;
    int done;

    if (size > LARGEST_UNROLLED_COPY) {
        emit_string_operation(REP_MOVSB, to, size);
        return;
    }

    emit(LEA, 8, RCX, to);
    for (done = 0; done < size; done += step) {
        while (step > size - done)
            step /= 2;
        emit(MOV_FROM, step, RDX, in_memory(RAX, done));
        emit(MOV_TO, step, RDX, in_memory(RCX, done));
    }
    emit_move(RAX, RCX);
}

void clear_block(const Operand *to, long size)
{
    emit_constant(RAX, 0, 0);
    emit_string_operation(REP_STOSB, to, size);
}

/* Computes a value, and then returns a target's place without disturbing the value. */
static Operand *value_and_place(const Node *value, const Node *target)
{
    generate(value);
    if (is_simple_place(target))
        return place_operand(target, RCX);

    if (is_floating(value->type)) {
        push_floating(value->type, LONG_DOUBLE_SIZE);
        emit(LEA, 8, RCX, place_operand(target, RAX));
        load_floating(pop_floating(), value->type);
    } else {
        emit_push(RAX);
        emit(LEA, 8, RCX, place_operand(target, RAX));
        emit_pop(RAX);
    }
    return in_memory(RCX, 0);
}

/* x += y and its like take one instruction, unless x is volatile: the result could then only be had
 * by reading it again. */
static int can_change_in_place(const Node *target, const Node *value)
{
    return alu_for(value->kind) != NO_ALU && (value->left->flags & IS_OLD_VALUE) &&
           !(target->type->qualifiers & VOLATILE);
}

static void assign_integer(const Node *target, const Node *value, int is_wanted)
{
    int in_place = can_change_in_place(target, value);
    const Node *source = in_place ? value->right : value;
    const Operand *to;
    const Operand *from;

    if (register_of(target) || register_of(source) || is_immediate(source)) {
        to = place_operand(target, RAX); /* at most one of these two makes code */
        from = value_operand(source, RAX);
    } else {
        to = value_and_place(source, target);
        from = in_register(RAX);
    }

    const Operand *result = to; /* where the new value can be had afterwards */
    if (in_place) {
        emit_alu(alu_for(value->kind), target->type->size, to, from);
    } else if (to->mode == IN_REGISTER && from->mode == IN_REGISTER && target->type->size >= 4) {
        emit_move(to->reg, from->reg); /* only a narrower one has to be extended */
    } else if (to->mode == IN_REGISTER) {
        emit_load(to->reg, from, target->type);
    } else {
        emit_store(to, from, target->type->size);
        result = from;
    }

    if (is_wanted)
        emit_load(RAX, result, target->type);
}

static void assign_floating(const Node *target, const Node *value, int is_wanted)
{
    const Operand *to = value_and_place(value, target);

    if (is_wanted && is_extended(target->type))
        emit_plain(FLD_TOP);
    store_floating(to, target->type);
}

void generate_assignment(const Node *node, int is_wanted)
{
    if (is_integer_or_pointer(node->type))
        assign_integer(node->left, node->right, is_wanted);
    else if (is_floating(node->type))
        assign_floating(node->left, node->right, is_wanted);
    else
        copy_block(value_and_place(node->right, node->left), node->type->size);
}

static void push_integer(const Node *argument)
{
    const Operand *operand = value_operand(argument, RAX);
    if (operand->mode == IN_MEMORY && argument->type->size < STACK_SLOT)
        operand = emit_load(RAX, operand, argument->type); /* the next bytes may not be there */

    if (operand->mode == IN_REGISTER) {
        emit_push(operand->reg);
    } else if (operand->mode == IN_MEMORY) {
        emit(PUSH_MEMORY, 4, 0, operand);
    } else {
        emit_plain(PUSH_IMMEDIATE);
        emit_immediate(operand->offset, 4);
    }
}

/* Returns the bytes that it takes on the stack. */
static int push_argument(const Node *argument)
{
    int size = align_up(argument->type->size, STACK_SLOT);

    if (is_integer_or_pointer(argument->type)) {
        push_integer(argument);
    } else if (is_floating(argument->type)) {
        generate(argument);
        push_floating(argument->type, size);
    } else {
        generate(argument);
        emit_alu_constant(ALU_SUB, RSP, size);
        copy_block(in_memory(RSP, 0), argument->type->size);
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

    if (is_record(call->type)) {
        emit(LEA, 8, RAX, in_memory(RBP, call->as.local->frame_offset));
        emit_push(RAX);
        pushed += STACK_SLOT;
    }

    if (is_static_address(callee) && callee->left->value == 0)
        emit_call(callee->left->as.symbol);
    else
        emit(CALL_INDIRECT, 4, 0, in_register(register_with(callee, RAX)));

    if (pushed)
        emit_alu_constant(ALU_ADD, RSP, pushed);
}
