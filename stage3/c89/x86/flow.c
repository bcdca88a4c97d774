/* Code for conditions, for switches and for a function's steps. */
#include "x86.h"

/* When cases are many and dense enough for a table. */
enum { FEWEST_TABLE_CASES = 4, MOST_ENTRIES_A_CASE = 8 };

/* Sets the flags, and returns the condition under which the comparison holds. */
int generate_comparison(const Node *node)
{
    static const char if_signed[] = {IF_EQUAL,   IF_NOT_EQUAL,    IF_LESS, IF_GREATER_OR_EQUAL,
                                     IF_GREATER, IF_LESS_OR_EQUAL};
    static const char if_unsigned[] = {IF_EQUAL,          IF_NOT_EQUAL, IF_BELOW,
                                       IF_ABOVE_OR_EQUAL, IF_ABOVE,     IF_BELOW_OR_EQUAL};
    const Type *type = node->left->type;
    int which = node->kind - NODE_EQUAL;
    Operand left, right;

    if (IS_FLOATING(type))
        return compare_floating(node);
    if (is_immediate(node->right) || (register_of(node->left) && is_simple(node->right))) {
        value_operand(node->left, RAX, &left);
        value_operand(node->right, RCX, &right);
    } else {
        both_operands(node->left, node->right, RAX, &right);
        set_operand(&left, IN_REGISTER, RAX, 0);
    }
    emit_alu(ALU_CMP, width_of(type), &left, &right);
    return type->is_unsigned ? if_unsigned[which] : if_signed[which];
}

/* Jumps if the condition's truth is `when`, and otherwise goes on. */
void generate_branch(const Node *condition, int when, Label *label)
{
    int kind = condition->kind;

    if (kind == NODE_INTEGER) {
        if (condition->value == when)
            emit_jump(ALWAYS, label);
    } else if (kind == (when ? NODE_LOGICAL_OR : NODE_LOGICAL_AND)) {
        generate_branch(condition->left, when, label);
        generate_branch(condition->right, when, label);
    } else if (kind >= NODE_LOGICAL_AND) {
        Label *decided = new_label();

        generate_branch(condition->left, !when, decided);
        generate_branch(condition->right, when, label);
        emit_label(decided);
    } else if (kind == NODE_EQUAL && GIVES_TRUTH(condition->left->kind) &&
               condition->right->kind == NODE_INTEGER && !condition->right->value) {
        generate_branch(condition->left, !when, label);
    } else {
        emit_jump(generate_comparison(condition) ^ !when, label);
    }
}

/* The table is a row of five-byte jumps, so that code holds nothing but instructions. */
static void jump_by_table(Case **cases, long span, Label *otherwise)
{
    long lowest = cases[0]->value;
    Label *table = new_label();
    Operand entry;
    long i;

    emit_alu_constant(ALU_SUB, 8, RAX, lowest);
    emit_alu_constant(ALU_CMP, 8, RAX, span);
    emit_jump(IF_ABOVE, otherwise);
    emit_label_address(RCX, table);
    set_operand(&entry, IN_MEMORY, RAX, 0)->index = RAX;
    entry.scale = 2;
    emit(LEA, 8, RAX, &entry); /* rax + 4 * rax: the jump's offset in the table */
    set_operand(&entry, IN_MEMORY, RCX, 0)->index = RAX;
    emit(LEA, 8, RAX, &entry);
    emit_registers(JMP_INDIRECT, 4, 0, RAX);
    emit_label(table);
    for (i = 0; i <= span; i++)
        emit_long_jump((unsigned long)(*cases)->value - lowest == (unsigned long)i
                           ? (*cases++)->label
                           : otherwise);
}

/* Searches the cases for rax by halves, until they are few or dense. */
static void jump_by_value(Case **cases, int count, const Step *step)
{
    unsigned long span = count ? (unsigned long)cases[count - 1]->value - cases[0]->value : 0;
    int i;

    if (count < FEWEST_TABLE_CASES) {
        for (i = 0; i < count; i++) {
            emit_alu_constant(ALU_CMP, 8, RAX, cases[i]->value);
            emit_jump(IF_EQUAL, cases[i]->label);
        }
        emit_jump(ALWAYS, step->label);
    } else if (span / MOST_ENTRIES_A_CASE < (unsigned long)count) {
        jump_by_table(cases, (long)span, step->label);
    } else {
        Label *upper_half = new_label();

        emit_alu_constant(ALU_CMP, 8, RAX, cases[count / 2]->value);
        emit_jump(step->node->type->is_unsigned ? IF_ABOVE_OR_EQUAL : IF_GREATER_OR_EQUAL,
                  upper_half);
        jump_by_value(cases, count / 2, step);
        emit_label(upper_half);
        jump_by_value(cases + count / 2, count - count / 2, step);
    }
}

static void generate_switch(const Step *step)
{
    Operand value;

    generate(step->node);
    emit_load(RAX, set_operand(&value, IN_REGISTER, RAX, 0), step->node->type);
    jump_by_value(step->cases, step->case_count, step);
}

static void generate_return(const Node *value)
{
    if (value)
        generate(value);
    if (value && IS_RECORD(value->type)) {
        emit_memory(MOV_FROM, 8, RCX, RBP, FIRST_ARGUMENT);
        copy_block(value->type->size);
    }
    leave_frame();
}

/* Whether control would come to this label anyway, going on from this step. */
static int falls_to(const Step *step, const Label *label)
{
    for (step = step->next; step && step->kind == STEP_LABEL; step = step->next)
        if (step->label == label)
            return 1;
    return 0;
}

/* A branch over a lone jump, as in "if (x) break;", becomes the opposite branch. */
static void join_branch_and_jump(Step *step)
{
    const Step *jump = step->next;

    if (step->kind == STEP_JUMP_UNLESS && jump->kind == STEP_JUMP && falls_to(jump, step->label)) {
        step->kind = STEP_JUMP_IF;
        step->label = jump->label;
        step->next = jump->next;
    }
}

/* Returns whether control can go on to the next step. */
static int generate_step(Step *step)
{
    switch (step->kind) {
    case STEP_EVALUATE:
        generate_effects(step->node);
        return 1;
    case STEP_CLEAR:
        clear_local(step->node->is.local);
        return 1;
    case STEP_JUMP:
        if (!falls_to(step, step->label))
            emit_jump(ALWAYS, step->label);
        return 0;
    case STEP_SWITCH:
        generate_switch(step);
        return 0;
    case STEP_RETURN:
        generate_return(step->node);
        return 0;
    default:
        join_branch_and_jump(step);
        generate_branch(step->node, step->kind == STEP_JUMP_IF, step->label);
        return step->node->kind != NODE_INTEGER ||
               step->node->value != (step->kind == STEP_JUMP_IF);
    }
}

void generate_function(Function *function)
{
    int is_reached = 1;
    Step *step;

    begin_code(function->symbol);
    note_origin(function->position);
    enter_frame(function);
    for (step = function->steps; step; step = step->next) {
        if (step->kind == STEP_LABEL) {
            emit_label(step->label);
            is_reached = 1;
        } else if (is_reached) {
            note_origin(step->position);
            is_reached = generate_step(step);
        }
    }
    if (is_reached)
        leave_frame();
    end_code();
}
