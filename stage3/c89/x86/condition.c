/* Code that decides where to go: conditions and switches. */

/* When cases are many and dense enough for a table. */
enum { FEWEST_TABLE_CASES = 4, MOST_ENTRIES_A_CASE = 8 };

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

/* Jumps if the condition's truth is `when`, and otherwise goes on. Returns the label. */
static Label *generate_branch(const Node *condition, int when, Label *label)
{
    int kind = condition->kind;
    if (kind == NODE_INTEGER)
        return condition->value == when ? emit_jump(ALWAYS, label) : label;
    if (kind == NODE_EQUAL && GIVES_TRUTH(condition->left->kind) &&
        condition->right->kind == NODE_INTEGER && !condition->right->value)
        return generate_branch(condition->left, !when, label);
    if (kind < NODE_LOGICAL_AND)
        return emit_jump(generate_comparison(condition) ^ !when, label);
    int decides = kind == NODE_LOGICAL_OR; /* the truth of the left that makes the right needless */
    Label *decided =
        generate_branch(condition->left, decides, when == decides ? label : new_label());
    generate_branch(condition->right, when, label);
    if (decided != label)
        emit_label(decided);
    return label;
}

/* The table is a row of five-byte jumps, so that code holds nothing but instructions. */
static void jump_by_table(const Case *next, unsigned long lowest, long span, Label *otherwise)
{
    Label *table = new_label(), **labels = allocate_scratch((span + 1) * sizeof(Label *));
    Operand *entry = in_memory(RAX, 0);
    long i;
    emit_alu_constant(ALU_SUB, RAX, lowest);
    emit_alu_constant(ALU_CMP, RAX, span);
    emit_jump(IF_ABOVE, otherwise);
    emit_long_jump(LEA_RCX_FROM_RIP, table);
    entry->index = RAX;
    entry->scale = 2;
    emit(LEA, 8, RAX, entry); /* rax + 4 * rax: the jump's offset in the table */
    emit_alu(ALU_ADD, 8, in_register(RAX), in_register(RCX));
    emit(JMP_INDIRECT, 4, 0, in_register(RAX));
    emit_label(table);
    for (; next; next = next->next)
        labels[next->value - lowest] = next->label;
    for (i = 0; i <= span; i++)
        emit_long_jump(JMP, labels[i] ? labels[i] : otherwise);
}

/* Searches the cases for rax, halving their range until they are few or dense. */
static void jump_by_value(Case *cases, const Type *type, Label *otherwise)
{
    unsigned long count = 0, lowest = cases ? cases->value : 0, highest = lowest;
    const Case *next;
    for (next = cases; next; next = next->next, count++) {
        lowest = is_less(type, next->value, lowest) ? (unsigned long)next->value : lowest;
        highest = is_less(type, highest, next->value) ? (unsigned long)next->value : highest;
    }
    if (count < FEWEST_TABLE_CASES) {
        for (next = cases; next; next = next->next) {
            emit_alu_constant(ALU_CMP, RAX, next->value);
            emit_jump(IF_EQUAL, next->label);
        }
        emit_jump(ALWAYS, otherwise);
    } else if ((highest - lowest) / MOST_ENTRIES_A_CASE < count) {
        jump_by_table(cases, lowest, highest - lowest, otherwise);
    } else {
        long middle = lowest + (highest - lowest) / 2;
        Case *below = 0, *above = 0;
        while (cases) {
            Case *moved = cases, **half = is_less(type, middle, moved->value) ? &above : &below;
            cases = moved->next;
            moved->next = *half;
            *half = moved;
        }
        emit_alu_constant(ALU_CMP, RAX, middle);
        Label *upper = emit_jump(type->is_unsigned ? IF_ABOVE : IF_GREATER, new_label());
        jump_by_value(below, type, otherwise);
        emit_label(upper);
        jump_by_value(above, type, otherwise);
    }
}
