/* The switch statement and its labels.   (C89 3.6.1, 3.6.4.2) */
#include "parser.h"

typedef struct Switch {
    Step *step;
    Case *cases; /* the latest first */
    int has_default;
} Switch;

static Switch *innermost_switch;

static int case_precedes(const Case *a, const Case *b, const Type *type)
{
    return type->is_unsigned ? (unsigned long)a->value < (unsigned long)b->value
                             : a->value < b->value;
}

/* A merge sort, which keeps equal cases in their order. */
static void sort_cases(Case **cases, Case **spare, int count, const Type *type)
{
    int half = count / 2;
    int left, right, i;

    if (!half)
        return;
    sort_cases(cases, spare, half, type);
    sort_cases(cases + half, spare, count - half, type);
    for (i = 0; i < half; i++)
        spare[i] = cases[i];
    for (left = i = 0, right = half; left < half; i++) {
        if (right < count && case_precedes(cases[right], spare[left], type))
            cases[i] = cases[right++];
        else
            cases[i] = spare[left++];
    }
}

static void finish_switch(Step *step, Case *list)
{
    long size = step->case_count * sizeof(Case *);
    int i;

    step->cases = allocate_scratch(size);
    for (i = step->case_count; list; list = list->next)
        step->cases[--i] = list;
    sort_cases(step->cases, allocate_scratch(size), step->case_count, step->node->type);
    for (i = 1; i < step->case_count; i++)
        if (step->cases[i]->value == step->cases[i - 1]->value)
            fail(step->cases[i]->position, "the switch already has a case with this value");
}

/* "switch" "(" expression ")" statement */
void switch_statement(void)
{
    Position position = advance();
    Switch *outer = innermost_switch;
    Switch *inner = allocate_scratch(sizeof(Switch));
    Label *end = new_label();
    Node *value;

    expect('(');
    value = promote(rvalue(expression()));
    if (!IS_INTEGER(value->type))
        fail(value->position, "a switch needs an integer, not '%s'", type_text(value->type));
    expect(')');
    inner->step = add_step(STEP_SWITCH, value, end, position);
    innermost_switch = inner;
    breakable_body(end);
    innermost_switch = outer;
    add_step(STEP_LABEL, 0, end, position);
    finish_switch(inner->step, inner->cases);
}

static void add_case(Switch *to, Label *label)
{
    Node *value = integer_constant_expression("a case");
    Case *added = allocate_scratch(sizeof(Case));

    added->value = wrap(to->step->node->type, value->value);
    added->label = label;
    added->position = value->position;
    added->next = to->cases;
    to->cases = added;
    to->step->case_count++;
}

/* "case" constant-expression ":" | "default" ":" */
void case_label(void)
{
    Position position = token.position;
    Label *label = new_label();

    if (!innermost_switch)
        fail(position, "%s is not within a switch", token_text(&token));
    if (accept(KEYWORD_CASE)) {
        add_case(innermost_switch, label);
    } else if (innermost_switch->has_default++) {
        fail(position, "the switch already has a default");
    } else {
        innermost_switch->step->label = label;
        advance();
    }
    expect(':');
    add_step(STEP_LABEL, 0, label, position);
}
