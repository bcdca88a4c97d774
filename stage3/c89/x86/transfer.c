/* Code that moves values: assignments and calls. */

enum { LARGEST_UNROLLED_COPY = 128 };

/* For the kinds from NODE_ADD to NODE_XOR. */
static const char alus[] = {ALU_ADD, ALU_SUB, ALU_AND, ALU_OR, ALU_XOR};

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

/* Copies from the address in rax, and leaves that of the copy there. */
static void copy_block(const Operand *to, long size)
{
    int done, step = 8;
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

/* Computes a value, and then returns a target's place without disturbing the value. */
static Operand *value_and_place(const Node *value, const Node *target)
{
    generate(value);
    if (is_simple_place(target))
        return place_operand(target, RCX);
    if (IS_FLOATING(value->type))
        push_floating(value->type, REAL_SIZE);
    else
        emit_push(RAX);
    emit(LEA, 8, RCX, place_operand(target, RAX));
    if (IS_FLOATING(value->type))
        load_floating(pop_floating(), value->type);
    else
        emit_pop(RAX);
    return in_memory(RCX, 0);
}

/* x += y and its like take one instruction, unless x is volatile: the result could then only be had
 * by reading it again. */
static void assign_integer(const Node *target, const Node *value, int is_wanted)
{
    int kind = value->kind, size = target->type->size;
    int in_place = kind >= NODE_ADD && kind <= NODE_XOR && value->left->flags & IS_OLD_VALUE &&
                   !(target->type->qualifiers & VOLATILE);
    const Node *source = in_place ? value->right : value;
    const Operand *to, *from = in_register(RAX);
    if (register_of(target) || register_of(source) || is_immediate(source)) {
        to = place_operand(target, RAX); /* at most one of these two makes code */
        from = value_operand(source, RAX);
    } else {
        to = value_and_place(source, target);
    }
    if (in_place)
        emit_alu(alus[kind - NODE_ADD], size, to, from);
    else if (to->mode == IN_REGISTER)
        emit_load(to->reg, from, target->type);
    else
        emit_store(to, from, size);
    if (is_wanted)
        emit_load(RAX, in_place || to->mode == IN_REGISTER ? to : from, target->type);
}

static void generate_assignment(const Node *node, int is_wanted)
{
    if (IS_INTEGRAL(node->type)) {
        assign_integer(node->left, node->right, is_wanted);
    } else if (IS_FLOATING(node->type)) {
        const Operand *to = value_and_place(node->right, node->left);
        if (is_wanted && IS_EXTENDED(node->type))
            emit_plain(FLD_TOP);
        store_floating(to, node->type);
    } else {
        copy_block(value_and_place(node->right, node->left), node->type->size);
    }
}

static void push_integer(const Node *argument)
{
    const Operand *operand = value_operand(argument, RAX);
    if (operand->mode == IN_MEMORY && argument->type->size < SLOT)
        operand = emit_load(RAX, operand, argument->type); /* the next bytes may not be there */
    if (operand->mode == IN_REGISTER) {
        emit_push(operand->reg);
    } else if (operand->mode == IN_MEMORY) {
        emit(PUSH_MEMORY, 4, 0, operand);
    } else {
        emit_byte(PUSH_IMMEDIATE);
        emit_immediate(operand->offset, 4);
    }
}

/* Returns the bytes that it takes on the stack. */
static int push_argument(const Node *argument)
{
    int size = align_up(argument->type->size, SLOT);
    if (IS_INTEGRAL(argument->type)) {
        push_integer(argument);
    } else if (IS_FLOATING(argument->type)) {
        generate(argument);
        push_floating(argument->type, size);
    } else {
        generate(argument);
        emit_alu_constant(ALU_SUB, RSP, size);
        copy_block(in_memory(RSP, 0), argument->type->size);
    }
    return size;
}

static void generate_call(const Node *call)
{
    const Node *argument, *callee = call->left;
    long pushed = 0;
    for (argument = call->right; argument; argument = argument->next)
        pushed += push_argument(argument);
    if (IS_RECORD(call->type)) {
        emit(LEA, 8, RAX, in_memory(RBP, call->as.local->frame_offset));
        emit_push(RAX);
        pushed += SLOT;
    }
    if (IS_STATIC_ADDRESS(callee) && !callee->left->value)
        emit_call(callee->left->as.symbol);
    else
        emit(CALL_INDIRECT, 4, 0, in_register(register_with(callee, RAX)));
    if (pushed)
        emit_alu_constant(ALU_ADD, RSP, pushed);
}
