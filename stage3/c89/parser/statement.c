/* Statements, which become a flat list of steps as they are read. The function for a keyword starts
 * after it, and is given its position.   (C89 3.6) */

typedef struct Switch {
    Step *step;
    int has_default;
} Switch;

static Label *break_label, *continue_label;
static Switch *innermost_switch;
static Scope *function_scope;

static Label *place_label(Label *label)
{
    return add_step(STEP_LABEL, 0, label, token.position)->label;
}

static void evaluate(Node *node, Position position)
{
    if (node)
        add_step(STEP_EVALUATE, rvalue(node), 0, position);
}

/* [expression] and the token that ends it */
static Node *optional_expression(int end)
{
    Node *node = token.kind == end ? 0 : expression();
    expect(end);
    return node;
}

/* "if" "(" expression ")" statement ["else" statement]   (C89 3.6.4.1)
 * A chain of "else if" is read in a loop, so that it does not count as nesting. */
static void if_statement(Position position)
{
    Label *end = new_label();
    int has_else;
    do {
        Label *otherwise = new_label();
        add_step(STEP_JUMP_UNLESS, truth(parenthesized()), otherwise, position);
        statement();
        has_else = accept_word("else");
        if (has_else)
            add_step(STEP_JUMP, 0, end, position);
        place_label(otherwise);
        position = token.position;
    } while (has_else && accept_word("if"));
    if (has_else)
        statement();
    place_label(end);
}

/* Reads the body of a loop or a switch, in which "continue" and "break" go to these labels. */
static void body(Label *next, Label *end)
{
    Label *outer_continue = continue_label, *outer_break = break_label;
    continue_label = next;
    break_label = end;
    statement();
    continue_label = outer_continue;
    break_label = outer_break;
}

/* "switch" "(" expression ")" statement   (C89 3.6.4.2) */
static void switch_statement(Position position)
{
    Switch *outer = innermost_switch;
    Label *end = new_label();
    Node *value = promote(parenthesized());
    require(IS_INTEGER(value->type), value->position, "a switch needs an integer, not '%T'",
            value->type);
    innermost_switch = allocate(sizeof(Switch)); /* not scratch, as the owner of properties */
    innermost_switch->step = add_step(STEP_SWITCH, value, end, position);
    body(continue_label, end);
    place_label(end);
    innermost_switch = outer;
}

/* "case" constant-expression | "default"   (C89 3.6.1) */
static void case_label(Label *label)
{
    require(innermost_switch != 0, token.position, "'%s' is not within a switch",
            token.spelling->text);
    Step *step = innermost_switch->step;
    if (!accept_word("case")) {
        require(!innermost_switch->has_default, token.position, "the switch already has a default");
        innermost_switch->has_default = 1;
        step->label = label;
        advance();
        return;
    }
    const Node *value = integer_constant_expression("a case");
    Case *added = allocate_scratch(sizeof(Case));
    added->value = wrap(step->node->type, value->value);
    added->label = label;
    added->next = step->cases;
    void **twin = property(innermost_switch, added->value);
    require(!*twin, value->position, "the switch already has a case with this value");
    *twin = step->cases = added;
}

/* The test goes at the bottom, so that each round takes one jump. It may be null, as may step. */
static void tested_loop(Node *condition, Node *step, Position position)
{
    Label *next = new_label(), *test = new_label(), *end = new_label();
    if (condition)
        add_step(STEP_JUMP, 0, test, position);
    Label *top = place_label(new_label());
    body(next, end);
    place_label(next);
    evaluate(step, position);
    place_label(test);
    add_step(condition ? STEP_JUMP_IF : STEP_JUMP, condition, top, position);
    place_label(end);
}

/* "while" "(" expression ")" statement   (C89 3.6.5.1) */
static void while_statement(Position position)
{
    loop_depth++;
    tested_loop(truth(parenthesized()), 0, position);
    loop_depth--;
}

/* "do" statement "while" "(" expression ")" ";"   (C89 3.6.5.2) */
static void do_statement(Position position)
{
    Label *next = new_label(), *end = new_label();
    Label *top = place_label(new_label());
    loop_depth++;
    body(next, end);
    place_label(next);
    position = token.position;
    if (!accept_word("while"))
        fail_before(&token, "'while'");
    add_step(STEP_JUMP_IF, truth(parenthesized()), top, position);
    loop_depth--;
    expect(';');
    place_label(end);
}

/* "for" "(" [expression] ";" [expression] ";" [expression] ")" statement   (C89 3.6.5.3) */
static void for_statement(Position position)
{
    expect('(');
    require(!at_specifiers(), token.position,
            "C89 allows no declaration in a 'for': put it at the top of the block");
    evaluate(optional_expression(';'), position);
    loop_depth++;
    Node *condition = optional_expression(';');
    condition = condition ? truth(condition) : 0;
    tested_loop(condition, optional_expression(')'), position);
    loop_depth--;
}

/* A label belongs to the whole function, and may be used before it is defined. */
static Binding *named_label(void)
{
    Position position = token.position;
    Name *name = expect_name();
    if (!name->bindings[SPACE_LABEL])
        bind_in(function_scope, SPACE_LABEL, name, position)->label = new_label();
    return name->bindings[SPACE_LABEL];
}

/* identifier, before a ":"   (C89 3.6.1) */
static void label_definition(void)
{
    Position position = token.position;
    Binding *label = named_label();
    require(!label->state, position, "the label '%s' is already defined", label->name->text);
    label->state = SYMBOL_DEFINED;
    place_label(label->label);
}

/* ("goto" identifier | "continue" | "break") ";"   (C89 3.6.6) */
static void jump_statement(Label *label, Position position, const char *message_if_none)
{
    require(label != 0, position, message_if_none);
    add_step(STEP_JUMP, 0, label, position);
    expect(';');
}

/* "return" [expression] ";"   (C89 3.6.6.4) */
static void return_statement(Position position)
{
    Node *value = optional_expression(';');
    Type *result = current_function->result;
    require(!value || result != void_type, position,
            "a function that returns void cannot return a value");
    if (value)
        value = convert_as_if_assigned(value, result, "a return");
    add_step(STEP_RETURN, value, 0, position);
}

#define at_label() (token.kind == TOKEN_NAME && peek()->kind == ':')
#define at_declaration() (at_specifiers() && !at_label())

static void expression_statement(Position position)
{
    require_before(&token, token.kind != '}' && !at_word("else"), "a statement");
    require(!at_declaration(), position, "a declaration cannot stand in the place of a statement");
    if (token.kind == TOKEN_NAME && !token.spelling->bindings[SPACE_ORDINARY] &&
        peek()->kind == TOKEN_NAME)
        refuse_unknown_type();
    evaluate(optional_expression(';'), position);
}

/* "{" {declaration} {statement} "}", in this scope   (C89 3.6.2) */
static void block(Scope *its_scope)
{
    open_scope(its_scope);
    expect('{');
    while (at_declaration())
        declaration();
    while (token.kind != '}' && token.kind != TOKEN_END) {
        if (at_declaration()) {
            extension(token.position, "a declaration after a statement");
            declaration();
        } else {
            statement();
        }
    }
    close_scope();
    expect('}');
}

static void unlabeled_statement(Position position)
{
    if (token.kind == '{')
        block(new_scope());
    else if (accept_word("if"))
        if_statement(position);
    else if (accept_word("return"))
        return_statement(position);
    else if (accept_word("switch"))
        switch_statement(position);
    else if (accept_word("while"))
        while_statement(position);
    else if (accept_word("do"))
        do_statement(position);
    else if (accept_word("for"))
        for_statement(position);
    else if (accept_word("goto"))
        jump_statement(named_label()->label, position, "");
    else if (accept_word("continue"))
        jump_statement(continue_label, position, "'continue' is not within a loop");
    else if (accept_word("break"))
        jump_statement(break_label, position, "'break' is not within a loop or a switch");
    else
        expression_statement(position);
}

/* statement: {label ":"} unlabeled-statement */
static void statement(void)
{
    nest(token.position);
    while (at_word("case") || at_word("default") || at_label()) {
        if (token.kind == KEYWORD)
            case_label(place_label(new_label()));
        else
            label_definition();
        expect(':');
    }
    unlabeled_statement(token.position);
    unnest();
}
