/* Code that decides where to go: conditions and switches. */
#include "x86.h"

/* When cases are many and dense enough for a table. */
enum { FEWEST_TABLE_CASES = 4, MOST_ENTRIES_A_CASE = 16 };

static int condition_for(NodeKind kind, int is_unsigned)
{
    switch (kind) {
    case NODE_EQUAL:
        return IF_EQUAL;
    case NODE_NOT_EQUAL:
        return IF_NOT_EQUAL;
    case NODE_LESS:
        return is_unsigned ? IF_BELOW : IF_LESS;
    case NODE_LESS_EQUAL:
        return is_unsigned ? IF_BELOW_OR_EQUAL : IF_LESS_OR_EQUAL;
    case NODE_GREATER:
        return is_unsigned ? IF_ABOVE : IF_GREATER;
    default:
        return is_unsigned ? IF_ABOVE_OR_EQUAL : IF_GREATER_OR_EQUAL;
    }
}

static int is_zero(const Node *node)
{
    return node->kind == NODE_INTEGER && node->value == 0;
}

int generate_comparison(const Node *node)
{
    const Type *type = node->left->type;
    const Operand *left;
    const Operand *right;

    if (is_floating(type))
        return compare_floating(node->kind, node->left, node->right);

    if (node->left->kind == NODE_AND && is_zero(node->right)) {
        generate_in(node->left, RAX); /* which sets the flags as the comparison would */
        return condition_for(node->kind, type->is_unsigned);
    }

    if (is_immediate(node->right) || (register_of(node->left) && is_simple(node->right))) {
        left = value_operand(node->left, RAX);
        right = value_operand(node->right, RCX);
    } else {
        left = in_register(RAX);
        right = both_operands(node, RAX);
    }

    emit_alu(ALU_CMP, width_of(type), left, right);
    return condition_for(node->kind, type->is_unsigned);
}

/* "&&" and "||" */
static void branch_on_logical(const Node *condition, int when, Label *label)
{
    int decisive = condition->kind == NODE_LOGICAL_OR; /* a left with this truth skips the right */
    Label *end = new_label();

    generate_branch(condition->left, decisive, decisive == when ? label : end);
    generate_branch(condition->right, when, label);
    emit_label(end);
}

/* "!" of a condition has become a comparison of that with zero. */
static int is_negated_condition(const Node *node)
{
    return node->kind == NODE_EQUAL && gives_truth(node->left->kind) && is_zero(node->right);
}

void generate_branch(const Node *condition, int when, Label *label)
{
    if (condition->kind == NODE_INTEGER) {
        if (condition->value == when)
            emit_jump(label);
    } else if (is_logical(condition->kind)) {
        branch_on_logical(condition, when, label);
    } else if (is_negated_condition(condition)) {
        generate_branch(condition->left, !when, label);
    } else {
        int holds = generate_comparison(condition);
        emit_jump_if(when ? holds : holds ^ OPPOSITE_CONDITION, label);
    }
}

static Symbol *jump_table(const Case *cases, long lowest, long span, Label *otherwise)
{
    Label **labels = allocate_scratch((span + 1) * sizeof(Label *));
    const Case *each;
    long i;

    for (i = 0; i <= span; i++)
        labels[i] = otherwise;
    for (each = cases; each; each = each->next)
        labels[(unsigned long)each->value - lowest] = each->label;

    return address_table(labels, span + 1);
}

static void jump_by_table(const Case *cases, long lowest, long span, Label *otherwise)
{
    Operand *entry = in_memory(NO_REGISTER, 0);
    entry->symbol = jump_table(cases, lowest, span, otherwise);
    entry->index = RAX;
    entry->scale = exact_log2(POINTER_SIZE);

    emit_alu_constant(ALU_SUB, RAX, lowest);
    emit_alu_constant(ALU_CMP, RAX, span);
    emit_jump_if(IF_ABOVE, otherwise);
    emit(JMP_INDIRECT, 4, 0, entry);
}

static void jump_by_comparisons(const Case *cases, Label *otherwise)
{
    const Case *each;

    for (each = cases; each; each = each->next) {
        emit_alu_constant(ALU_CMP, RAX, each->value);
        emit_jump_if(IF_EQUAL, each->label);
    }
    emit_jump(otherwise);
}

void jump_by_value(const Case *cases, const Type *type, Label *otherwise)
{
    unsigned long count = 0;
    long lowest = cases ? cases->value : 0;
    long highest = lowest;
    const Case *each;

    for (each = cases; each; each = each->next) {
        if (is_less(type, each->value, lowest))
            lowest = each->value;
        if (is_less(type, highest, each->value))
            highest = each->value;
        count++;
    }

    unsigned long span = (unsigned long)highest - lowest;
    if (count >= FEWEST_TABLE_CASES && span < count * MOST_ENTRIES_A_CASE)
        jump_by_table(cases, lowest, span, otherwise);
    else
        jump_by_comparisons(cases, otherwise);
}
