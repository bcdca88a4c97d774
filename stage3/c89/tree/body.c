/* The function that is being built: its locals and its steps. Outside functions they go unused. */
#include "tree.h"

/* A use within a loop counts as two to this power times one outside it, up to a point. */
enum { LOOP_WEIGHT_SHIFT = 2, DEEPEST_WEIGHED_LOOP = 8 };

Function *current_function;

static Local **locals_end;
static Step **steps_end;
static int loop_depth;

void begin_function(void)
{
    current_function = allocate_scratch(sizeof(Function));
    locals_end = &current_function->locals;
    steps_end = &current_function->steps;
}

Local *new_local(Type *type)
{
    Local *local = allocate_scratch(sizeof(Local));

    local->type = type;
    return local;
}

/* Each keeps its own place for the whole of the function. */
Local *add_local(Local *local)
{
    *locals_end = local;
    locals_end = &local->next;
    return local;
}

Label *new_label(void)
{
    return allocate_scratch(sizeof(Label));
}

Step *add_step(StepKind kind, Node *node, Label *label, Position position)
{
    Step *step = allocate_scratch(sizeof(Step));
    step->kind = kind;
    step->node = node;
    step->label = label;
    step->position = position;

    *steps_end = step;
    steps_end = &step->next;
    return step;
}

void enter_loop(void)
{
    loop_depth++;
}

void leave_loop(void)
{
    loop_depth--;
}

void count_use(Local *local)
{
    local->weight += 1L << (LOOP_WEIGHT_SHIFT * minimum(loop_depth, DEEPEST_WEIGHED_LOOP));
}
