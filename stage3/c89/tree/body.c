/* The function that is being built: its locals and its steps. Outside functions they go unused. */

static Function *current_function;
static Local **locals_end;
static Step **steps_end;
static int loop_depth;

#define new_label() ((Label *)allocate_scratch(sizeof(Label)))

static void begin_function(void)
{
    current_function = allocate_scratch(sizeof(Function));
    locals_end = &current_function->locals;
    steps_end = &current_function->steps;
}

static Local *new_local(Type *type)
{
    Local *local = allocate_scratch(sizeof(Local));
    local->type = type;
    return local;
}

/* Each keeps its own place for the whole of the function. */
static Local *add_local(Local *local)
{
    *locals_end = local;
    locals_end = &local->next;
    return local;
}

static Step *add_step(int kind, Node *node, Label *label, Position position)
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
