/* Code that decides where to go: conditions and switches. */

/* When cases are many and dense enough for a table. */
enum { FEWEST_TABLE_CASES = 4, MOST_ENTRIES_A_CASE = 16 };

enum { LEA_RCX_FROM_RIP = 0x488d0d }; /* takes a distance, as a jump does */

/* Sets the flags, and returns the condition under which the comparison holds. */
static int generate_comparison(const Node *node)
{
    static const char conditions[2][6] = {
        {IF_EQUAL, IF_NOT_EQUAL, IF_LESS, IF_GREATER_OR_EQUAL, IF_GREATER, IF_LESS_OR_EQUAL},
        {IF_EQUAL, IF_NOT_EQUAL, IF_BELOW, IF_ABOVE_OR_EQUAL, IF_ABOVE, IF_BELOW_OR_EQUAL}};
    const Type *type = node->left->type;
    if (IS_FLOATING(type))
        return compare_floating(node->kind, node->left, node->right);
    if (is_immediate(node->right) || (register_of(node->left) && is_simple(node->right))) {
        const Operand *left = value_operand(node->left, RAX);
        emit_alu(ALU_CMP, WIDTH_OF(type), left, value_operand(node->right, RCX));
    } else {
        emit_alu(ALU_CMP, WIDTH_OF(type), in_register(RAX), both_operands(node, RAX));
    }
    return conditions[type->is_unsigned][node->kind - NODE_EQUAL];
}

/* Jumps if the condition's truth is `when`, and otherwise goes on. */
static void generate_branch(const Node *condition, int when, Label *label)
{
    int kind = condition->kind;
    if (kind == NODE_INTEGER) {
        if (condition->value == when)
            emit_jump(label);
    } else if (kind >= NODE_LOGICAL_AND) {
        int decisive = kind == NODE_LOGICAL_OR; /* a left with this truth skips the right */
        Label *end = new_label();
        generate_branch(condition->left, decisive, decisive == when ? label : end);
        generate_branch(condition->right, when, label);
        emit_label(end);
    } else if (kind == NODE_EQUAL && GIVES_TRUTH(condition->left->kind) &&
               condition->right->kind == NODE_INTEGER && !condition->right->value) { /* a "!" */
        generate_branch(condition->left, !when, label);
    } else {
        emit_jump_if(generate_comparison(condition) ^ !when, label);
    }
}

/* The table is a row of five-byte jumps, so that code holds nothing but instructions. */
static void jump_by_table(const Case *cases, long lowest, long span, Label *otherwise)
{
    Label *table = new_label();
    Operand *five_times_rax = in_memory(RAX, 0);
    five_times_rax->index = RAX;
    five_times_rax->scale = 2;
    emit_alu_constant(ALU_SUB, RAX, lowest);
    emit_alu_constant(ALU_CMP, RAX, span);
    emit_jump_if(IF_ABOVE, otherwise);
    emit_to_label(LEA_RCX_FROM_RIP, table);
    emit(LEA, 8, RAX, five_times_rax);
    emit_alu(ALU_ADD, 8, in_register(RAX), in_register(RCX));
    emit(JMP_INDIRECT, 4, 0, in_register(RAX));
    emit_label(table);

    Label **labels = allocate_scratch((span + 1) * sizeof(Label *));
    long i;
    for (; cases; cases = cases->next)
        labels[(unsigned long)cases->value - lowest] = cases->label;
    for (i = 0; i <= span; i++)
        emit_jump(labels[i] ? labels[i] : otherwise);
}

/* Jumps to the case whose value is in rax. */
static void jump_by_value(const Case *cases, const Type *type, Label *otherwise)
{
    long count = 0, lowest = 0, highest = 0;
    const Case *each;
    for (each = cases; each; each = each->next, count++) {
        if (!count || is_less(type, each->value, lowest))
            lowest = each->value;
        if (!count || is_less(type, highest, each->value))
            highest = each->value;
    }
    unsigned long span = (unsigned long)highest - lowest;
    if (count >= FEWEST_TABLE_CASES && span < (unsigned long)count * MOST_ENTRIES_A_CASE) {
        jump_by_table(cases, lowest, span, otherwise);
        return;
    }
    for (each = cases; each; each = each->next) {
        emit_alu_constant(ALU_CMP, RAX, each->value);
        emit_jump_if(IF_EQUAL, each->label);
    }
    emit_jump(otherwise);
}
