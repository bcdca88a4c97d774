/* The function that is being built: its locals and its steps. Outside functions they go unused. */

static Function *current_function;
static Local *youngest_local; /* of those alive */
static Local **locals_end;
static Step **steps_end;
static int births, loop_depth;

#define new_label() ((Label *)allocate_scratch(sizeof(Label)))

static void begin_function(void)
{
    current_function = allocate_scratch(sizeof(Function));
    locals_end = &current_function->locals;
    steps_end = &current_function->steps;
    youngest_local = 0;
}

static Local *new_local(Type *type)
{
    Local *local = allocate_scratch(sizeof(Local));
    local->type = type;
    return local;
}

/* Starts the life of a local. A temporary's lasts to the end of the statement. */
static Local *add_local(Local *local)
{
    *locals_end = local;
    locals_end = &local->next;
    local->born = ++births;
    local->outer = youngest_local;
    return youngest_local = local;
}

/* Ends the lives of the locals that are younger than this one. */
static void end_locals(const Local *survivor)
{
    for (; youngest_local != survivor; youngest_local = youngest_local->outer)
        youngest_local->dies = births;
}

static Step *add_step(int kind, Node *node, Label *label, Position position)
{
    Step *step = *steps_end = allocate_scratch(sizeof(Step));
    step->kind = kind;
    step->node = node;
    step->label = label;
    step->position = position;
    steps_end = &step->next;
    return step;
}
