/* The function that is being built: its locals and its steps. Outside functions they go unused. */
#include "tree.h"

/* A use within a loop counts as this power of two times one outside it, up to a point. */
enum { LOOP_WEIGHT_SHIFT = 2, DEEPEST_WEIGHED_LOOP = 8 };

Function current_function;
Local *youngest_local;
int loop_depth;

static Local **locals_end;
static Step **steps_end;
static int births;

void begin_function(Symbol *symbol, Type *result, Position position)
{
    static Function empty;

    current_function = empty;
    current_function.symbol = symbol;
    current_function.result = result;
    current_function.position = position;
    locals_end = &current_function.locals;
    steps_end = &current_function.steps;
    youngest_local = 0;
}

Local *new_local(Type *type)
{
    Local *local = allocate_scratch(sizeof(Local));

    local->type = type;
    return local;
}

/* Starts the life of a local. */
void add_local(Local *local)
{
    *locals_end = local;
    locals_end = &local->next;
    local->born = ++births;
    local->outer = youngest_local;
    youngest_local = local;
}

/* One that lasts to the end of the statement. */
Local *new_temporary(Type *type)
{
    Local *local = new_local(type->unqualified);

    add_local(local);
    return local;
}

/* Ends the lives of the locals that are younger than this one. */
void end_locals(const Local *survivor)
{
    for (; youngest_local != survivor; youngest_local = youngest_local->outer)
        youngest_local->dies = births;
}

void count_use(Local *local)
{
    int depth = loop_depth < DEEPEST_WEIGHED_LOOP ? loop_depth : DEEPEST_WEIGHED_LOOP;

    local->weight += 1L << LOOP_WEIGHT_SHIFT * depth;
}

Label *new_label(void)
{
    return allocate_scratch(sizeof(Label));
}

Step *add_step(int kind, Node *node, Label *label, Position position)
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
