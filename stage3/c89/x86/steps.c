/* Code for a function's steps. */

static void generate_return(const Node *value)
{
    if (value)
        generate(value);
    if (value && IS_RECORD(value->type)) {
        emit(MOV_FROM, 8, RCX, in_memory(RBP, FIRST_ARGUMENT));
        copy_block(in_memory(RCX, 0), value->type->size);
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

/* A branch over a lone jump, as in "if (x) break;", becomes the opposite branch. Returns whether
 * control can go on to the next step. */
static int generate_conditional_jump(Step *step)
{
    const Step *jump = step->next;
    int when = step->kind == STEP_JUMP_IF;
    if (jump->kind == STEP_JUMP && falls_to(jump, step->label)) {
        when = !when;
        step->label = jump->label;
        step->next = jump->next;
    }
    generate_branch(step->node, when, step->label);
    return step->node->kind != NODE_INTEGER || step->node->value != when;
}

/* Returns whether control can go on to the next step. */
static int generate_step(Step *step)
{
    const Node *node = step->node;
    if (step->kind == STEP_JUMP_IF || step->kind == STEP_JUMP_UNLESS)
        return generate_conditional_jump(step);
    if (step->kind == STEP_EVALUATE) {
        generate_effects(node);
    } else if (step->kind == STEP_CLEAR) {
        emit_constant(RAX, 0, 0);
        emit_string_operation(REP_STOSB, named_operand(node, 0), node->as.local->type->size);
    } else if (step->kind == STEP_SWITCH) {
        emit_load(RAX, value_operand(node, RAX), node->type);
        jump_by_value(step->cases, node->type, step->label);
    } else if (step->kind == STEP_RETURN) {
        generate_return(node);
    } else if (!falls_to(step, step->label)) {
        emit_jump(ALWAYS, step->label);
    }
    return step->kind == STEP_EVALUATE || step->kind == STEP_CLEAR;
}

/* For the map, if one is wanted. */
static void note_origin(Position position)
{
    if (map_path) {
        Origin *origin = NEW_ITEM(Origin, code_symbol->origins);
        origin->offset = code.length;
        origin->position = position;
    }
}

static void generate_function(const Function *function)
{
    int is_reached = 1;
    Step *step;
    code_symbol = function->symbol;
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
