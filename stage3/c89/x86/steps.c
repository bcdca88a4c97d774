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

static void generate_step(const Step *step)
{
    const Node *node = step->node;
    if (step->kind == STEP_EVALUATE) {
        generate_effects(node);
    } else if (step->kind == STEP_CLEAR) {
        emit_constant(RAX, 0, 0);
        emit_string_operation(REP_STOSB, named_operand(node, 0), node->as.local->type->size);
    } else if (step->kind == STEP_LABEL) {
        emit_label(step->label);
    } else if (step->kind == STEP_JUMP) {
        emit_jump(step->label);
    } else if (step->kind == STEP_SWITCH) {
        emit_load(RAX, value_operand(node, RAX), node->type);
        jump_by_value(step->cases, node->type, step->label);
    } else if (step->kind == STEP_RETURN) {
        generate_return(node);
    } else {
        generate_branch(node, step->kind == STEP_JUMP_IF, step->label);
    }
}

/* Whether control can pass from this step to the next. */
static int goes_on(const Step *step)
{
    if (step->kind == STEP_JUMP_IF || step->kind == STEP_JUMP_UNLESS)
        return step->node->kind != NODE_INTEGER ||
               step->node->value != (step->kind == STEP_JUMP_IF);
    return step->kind != STEP_JUMP && step->kind != STEP_SWITCH && step->kind != STEP_RETURN;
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

/* Steps that control cannot reach get no code, so what they name need not be defined. */
static void generate_function(const Function *function)
{
    const Step *step;
    int is_reached = 1;
    code_symbol = function->symbol;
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
