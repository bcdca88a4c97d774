/* Code for expressions, and in particular for those on integers and pointers. */

static void generate_address(const Node *object, int reg)
{
    if (object->kind == NODE_GLOBAL)
        emit_constant(reg, object->value, object->as.symbol);
    else if (object->kind == NODE_LOCAL || object->kind == NODE_AT)
        emit(LEA, 8, reg, place_operand(object, reg));
    else
        generate(object); /* a struct's value is its address */
}

static void generate_conversion(const Node *operand, const Type *to, int reg)
{
    const Type *from = operand->type;
    if (IS_FLOATING(from)) {
        generate(operand);
        emit_load(RAX, floating_to_integer(from, to), to);
        return;
    }
    emit_load(reg, value_operand(operand, reg), to->size <= from->size ? to : from);
    if (to->size > from->size && to->size < 4) /* as from char to unsigned short */
        emit_load(reg, in_register(reg), to);
}

static void generate_division(const Node *node, int size)
{
    int is_unsigned = node->type->is_unsigned;
    const Operand *divisor = both_operands(node, RAX);
    if (divisor->mode == IMMEDIATE)
        divisor = emit_load(RCX, divisor, node->type);
    if (is_unsigned)
        emit_constant(RDX, 0, 0);
    else
        emit_plain(size == 8 ? CQO : CDQ);
    emit(is_unsigned ? DIV : IDIV, size, 0, divisor);
    if (node->kind == NODE_REMAINDER)
        emit_move(RAX, RDX);
}

static void generate_shift(const Node *node, int size, int reg)
{
    int rightwards = node->type->is_unsigned ? SHR : SAR;
    int digit = node->kind == NODE_SHIFT_LEFT ? SHL : rightwards;
    const Operand *count = both_operands(node, reg);
    if (count->mode == IMMEDIATE) {
        emit(SHIFT_IMMEDIATE | digit, size, 0, in_register(reg));
        emit_byte(count->offset);
    } else {
        emit(MOV_FROM, 4, RCX, count);
        emit(SHIFT_BY_CL | digit, size, 0, in_register(reg));
    }
}

/* Addition, subtraction, multiplication and the bitwise operators. */
static void generate_arithmetic(const Node *node, int size, int reg)
{
    const Operand *right = both_operands(node, reg);
    if (node->kind != NODE_MULTIPLY) {
        emit_alu(alus[node->kind - NODE_ADD], size, in_register(reg), right);
    } else if (right->mode == IMMEDIATE) {
        emit(IMUL_IMMEDIATE, size, reg, in_register(reg));
        emit_immediate(right->offset, 4);
    } else {
        emit(IMUL, size, reg, right);
    }
}

static void generate_choice(const Node *condition, const Node *if_true, const Node *if_false)
{
    Label *otherwise = new_label(), *end = new_label();
    generate_branch(condition, 0, otherwise);
    generate(if_true);
    emit_jump(end);
    emit_label(otherwise);
    generate(if_false);
    emit_label(end);
}

static void generate_truth(const Node *node)
{
    if (node->kind >= NODE_LOGICAL_AND) {
        generate_choice(node, constant(int_type, 1, 0), constant(int_type, 0, 0));
    } else {
        emit(SET_IF | generate_comparison(node), 4, 0, in_register(RAX));
        emit(MOVZX_BYTE, 4, RAX, in_register(RAX));
    }
}

/* An integer or a pointer. Only a simple one may go to a register other than rax. */
static void generate_in(const Node *node, int reg)
{
    node = without_idle_conversions(node);
    int kind = node->kind, size = WIDTH_OF(node->type);
    if (kind == NODE_INTEGER) {
        emit_constant(reg, node->value, 0);
    } else if (register_of(node)) {
        emit_move(reg, register_of(node));
    } else if (IS_NAMED(node) || kind == NODE_AT) {
        emit_load(reg, place_operand(node, reg), node->type);
    } else if (kind == NODE_ADDRESS) {
        generate_address(node->left, reg);
    } else if (kind == NODE_CONVERT) {
        generate_conversion(node->left, node->type, reg);
    } else if (kind >= NODE_CALL && kind <= NODE_CHOICE) { /* alike for all types */
        generate(node);
    } else if (has_fixed_base(node)) {
        emit(LEA, 8, reg, address_operand(node, 0, reg));
    } else if (kind <= NODE_MULTIPLY) {
        generate_arithmetic(node, size, reg);
    } else if (kind == NODE_DIVIDE || kind == NODE_REMAINDER) {
        generate_division(node, size);
    } else if (IS_SHIFT(kind)) {
        generate_shift(node, size, reg);
    } else {
        generate_truth(node);
    }
}

/* A value of any type, in the place that x86.h gives for it. */
static void generate(const Node *node)
{
    for (; node->kind == NODE_COMMA; node = node->right)
        generate_effects(node->left);
    if (node->kind == NODE_CALL)
        generate_call(node);
    else if (node->kind == NODE_ASSIGN)
        generate_assignment(node, 1);
    else if (node->kind == NODE_CHOICE)
        generate_choice(node->as.condition, node->left, node->right);
    else if (IS_INTEGRAL(node->type))
        generate_in(node, RAX);
    else if (IS_FLOATING(node->type))
        generate_floating(node);
    else if (node->kind == NODE_CONVERT) /* to void */
        generate_effects(node->left);
    else
        generate_address(node, RAX);
}

/* An expression whose value is not wanted. Passing over sums leaves x += 1 of an x++. */
static void generate_effects(const Node *node)
{
    if (!(node->flags & HAS_EFFECT))
        return;
    if (node->kind == NODE_ASSIGN) {
        generate_assignment(node, 0);
    } else if (node->kind == NODE_CONVERT || node->kind == NODE_COMMA || node->kind == NODE_ADD) {
        generate_effects(node->left);
        if (node->right)
            generate_effects(node->right);
    } else {
        generate(node);
        if (IS_EXTENDED(node->type))
            emit_plain(FSTP_TOP);
    }
}
