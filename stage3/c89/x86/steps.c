/* Code for a function's steps. */
#include "x86.h"

/* The value may be null. A struct is copied to the address that the caller gave. */
static void generate_return(const Node *value)
{
    if (value)
        generate(value);

    if (value && is_record(value->type)) {
        emit(MOV_FROM, 8, RCX, in_memory(RBP, FIRST_ARGUMENT));
        copy_block(in_memory(RCX, 0), value->type->size);
    }
    leave_frame();
}

static void generate_step(const Step *step)
{
    const Node *node = step->node;

    switch (step->kind) {
    case STEP_EVALUATE:
        generate_effects(node);
        break;
    case STEP_CLEAR:
        clear_block(place_operand(node, RAX), node->as.local->type->size);
        break;
    case STEP_LABEL:
        emit_label(step->label);
        break;
    case STEP_JUMP:
        emit_jump(step->label);
        break;
    case STEP_JUMP_IF:
        generate_branch(node, 1, step->label);
        break;
    case STEP_JUMP_UNLESS:
        generate_branch(node, 0, step->label);
        break;
    case STEP_SWITCH:
        emit_load(RAX, value_operand(node, RAX), node->type);
        jump_by_value(step->cases, node->type, step->label);
        break;
    case STEP_RETURN:
        generate_return(node);
        break;
    }
}

static int is_always(const Node *condition, int value)
{
    return condition->kind == NODE_INTEGER && condition->value == value;
}

/* Whether control can pass from this step to the next. */
static int goes_on(const Step *step)
{
    switch (step->kind) {
    case STEP_JUMP_IF:
        return !is_always(step->node, 1);
    case STEP_JUMP_UNLESS:
        return !is_always(step->node, 0);
    case STEP_JUMP:
    case STEP_SWITCH:
    case STEP_RETURN:
        return 0;
    default:
        return 1;
    }
}

/* Whether a step only decides whether the next one jumps, as in "if (c) break;". */
static int guards_jump(const Step *step)
{
    const Step *jump = step->next;
    if (step->kind != STEP_JUMP_UNLESS || !jump || jump->kind != STEP_JUMP)
        return 0;

    const Step *after = jump->next;
    return after && after->kind == STEP_LABEL && after->label == step->label;
}

/* Makes one conditional jump of each such pair. */
static void merge_jumps(Step *step)
{
    for (; step; step = step->next) {
        if (guards_jump(step)) {
            step->kind = STEP_JUMP_IF;
            step->label = step->next->label;
            step->next = step->next->next;
        }
    }
}

/* Steps that control cannot reach get no code, so what they name need not be defined. */
void generate_function(const Function *function)
{
    const Step *step;
    int is_reached = 1;

    merge_jumps(function->steps);
    begin_code(function->symbol);
    note_origin(function->position);
    enter_frame(function);

    for (step = function->steps; step; step = step->next) {
        if (is_reached || step->kind == STEP_LABEL) {
            note_origin(step->position);
            generate_step(step);
            is_reached = goes_on(step);
        }
    }

    if (is_reached)
        leave_frame();
    end_code();
}
