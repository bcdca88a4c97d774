/* Statements, which become a flat list of steps as they are read. The function for a keyword starts
 * after it, and is given its position.   (C89 3.6) */
#include "internal.h"

typedef struct Switch {
    Step *step;
    Table cases_by_value;
    int has_default;
} Switch;

static Label *break_label;
static Label *continue_label;
static Switch *innermost_switch;
static Scope *function_scope;

static void statement(void);

static Label *place_label(Label *label)
{
    add_step(STEP_LABEL, 0, label, token.position);
    return label;
}

void evaluate(Node *node, Position position)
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

        has_else = accept(KEYWORD_ELSE);
        if (has_else)
            add_step(STEP_JUMP, 0, end, position);
        place_label(otherwise);
        position = token.position;
    } while (has_else && accept(KEYWORD_IF));

    if (has_else)
        statement();
    place_label(end);
}

/* Reads the body of a loop or a switch, in which "continue" and "break" go to these labels. */
static void loop_body(Label *next, Label *end)
{
    Label *outer_continue = continue_label;
    Label *outer_break = break_label;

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
    require(is_integer(value->type), value->position, "a switch needs an integer, not '%T'",
            value->type);

    innermost_switch = allocate_scratch(sizeof(Switch));
    innermost_switch->step = add_step(STEP_SWITCH, value, end, position);
    loop_body(continue_label, end);
    place_label(end);
    innermost_switch = outer;
}

/* "case" constant-expression   (C89 3.6.1) */
static void case_label(void)
{
    require(innermost_switch != 0, token.position, "'case' is not within a switch");
    Step *step = innermost_switch->step;
    Case *added = allocate_scratch(sizeof(Case));
    added->label = place_label(new_label());

    advance();
    const Node *value = integer_constant_expression("a case");
    added->value = wrap(step->node->type, value->value);

    const Case *twin = table_set(&innermost_switch->cases_by_value, added->value, added);
    require(!twin, value->position, "the switch already has a case with this value");
    added->next = step->cases;
    step->cases = added;
}

/* "default"   (C89 3.6.1) */
static void default_label(void)
{
    require(innermost_switch != 0, token.position, "'default' is not within a switch");
    require(!innermost_switch->has_default, token.position, "the switch already has a default");

    innermost_switch->has_default = 1;
    innermost_switch->step->label = place_label(new_label());
    advance();
}

/* The test goes at the bottom, so that each round takes one jump. It may be null, as may step. */
static void tested_loop(Node *condition, Node *step, Position position)
{
    Label *next = new_label();
    Label *test = new_label();
    Label *end = new_label();

    if (condition)
        add_step(STEP_JUMP, 0, test, position);
    Label *top = place_label(new_label());
    loop_body(next, end);

    place_label(next);
    evaluate(step, position);

    place_label(test);
    add_step(condition ? STEP_JUMP_IF : STEP_JUMP, condition, top, position);
    place_label(end);
}

/* "while" "(" expression ")" statement   (C89 3.6.5.1) */
static void while_statement(Position position)
{
    enter_loop();
    tested_loop(truth(parenthesized()), 0, position);
    leave_loop();
}

/* "do" statement "while" "(" expression ")" ";"   (C89 3.6.5.2) */
static void do_statement(void)
{
    Label *top = place_label(new_label());
    Label *next = new_label();
    Label *end = new_label();

    enter_loop();
    loop_body(next, end);
    place_label(next);

    require_before(&token, token.kind == KEYWORD_WHILE, "'while'");
    Position position = advance();
    add_step(STEP_JUMP_IF, truth(parenthesized()), top, position);
    leave_loop();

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

    enter_loop();
    Node *condition = optional_expression(';');
    if (condition)
        condition = truth(condition);
    Node *step = optional_expression(')');

    tested_loop(condition, step, position);
    leave_loop();
}

/* Reads a label's name. It belongs to the whole function, and may be used before it is defined. */
static Binding *named_label(void)
{
    Position position = token.position;
    Name *name = expect_name();

    Binding *binding = find_binding(SPACE_LABEL, name);
    if (!binding) {
        binding = bind_in(function_scope, SPACE_LABEL, name, position);
        binding->label = new_label();
    }
    return binding;
}

/* identifier, before a ":"   (C89 3.6.1) */
static void label_definition(void)
{
    Position position = token.position;
    Binding *binding = named_label();
    require(binding->state == SYMBOL_UNDEFINED, position, "the label '%s' is already defined",
            binding->name->text);

    binding->state = SYMBOL_DEFINED;
    place_label(binding->label);
}

/* The ";" of a "goto", a "continue" or a "break"   (C89 3.6.6) */
static void end_jump(Label *label, Position position)
{
    add_step(STEP_JUMP, 0, label, position);
    expect(';');
}

/* "goto" identifier ";"   (C89 3.6.6.1) */
static void goto_statement(Position position)
{
    const Binding *binding = named_label();

    end_jump(binding->label, position);
}

/* "continue" ";"   (C89 3.6.6.2) */
static void continue_statement(Position position)
{
    require(continue_label != 0, position, "'continue' is not within a loop");
    end_jump(continue_label, position);
}

/* "break" ";"   (C89 3.6.6.3) */
static void break_statement(Position position)
{
    require(break_label != 0, position, "'break' is not within a loop or a switch");
    end_jump(break_label, position);
}

/* "return" [expression] ";"   (C89 3.6.6.4) */
static void return_statement(Position position)
{
    Type *result = current_function->result;
    Node *value = optional_expression(';');

    if (value) {
        require(result != void_type, position,
                "a function that returns void cannot return a value");
        value = convert_as_if_assigned(value, result, "a return");
    }
    add_step(STEP_RETURN, value, 0, position);
}

static int at_label(void)
{
    return token.kind == TOKEN_NAME && peek()->kind == ':';
}

/* A typedef name may also be a label. */
static int at_declaration(void)
{
    return at_specifiers() && !at_label();
}

/* [expression] ";"   (C89 3.6.3) */
static void expression_statement(Position position)
{
    require_before(&token, token.kind != '}' && token.kind != KEYWORD_ELSE, "a statement");
    require(!at_declaration(), position, "a declaration cannot stand in the place of a statement");
    if (token.kind == TOKEN_NAME && peek()->kind == TOKEN_NAME &&
        !find_binding(SPACE_ORDINARY, token.spelling))
        fail_unknown_type();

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

static void unlabeled_statement(void)
{
    switch (token.kind) {
    case '{':
        block(new_scope());
        break;
    case KEYWORD_IF:
        if_statement(advance());
        break;
    case KEYWORD_SWITCH:
        switch_statement(advance());
        break;
    case KEYWORD_WHILE:
        while_statement(advance());
        break;
    case KEYWORD_DO:
        advance();
        do_statement();
        break;
    case KEYWORD_FOR:
        for_statement(advance());
        break;
    case KEYWORD_GOTO:
        goto_statement(advance());
        break;
    case KEYWORD_CONTINUE:
        continue_statement(advance());
        break;
    case KEYWORD_BREAK:
        break_statement(advance());
        break;
    case KEYWORD_RETURN:
        return_statement(advance());
        break;
    default:
        expression_statement(token.position);
    }
}

/* statement: {label ":"} unlabeled-statement */
static void statement(void)
{
    nest(token.position);
    for (;;) {
        if (token.kind == KEYWORD_CASE)
            case_label();
        else if (token.kind == KEYWORD_DEFAULT)
            default_label();
        else if (at_label())
            label_definition();
        else
            break;
        expect(':');
    }

    unlabeled_statement();
    unnest();
}

void function_block(Scope *parameters)
{
    const Binding *binding;

    function_scope = parameters;
    block(function_scope);

    for (binding = function_scope->first; binding; binding = binding->next)
        if (binding->space == SPACE_LABEL && binding->state == SYMBOL_UNDEFINED)
            fail(binding->position, "the label '%s' is not defined", binding->name->text);
}
