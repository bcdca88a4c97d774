/* Statements, which become a flat list of steps as they are read.   (C89 3.6) */
#include "parser.h"

static Label *break_label;
static Label *continue_label;
static Scope *function_scope;

static void statement(void);

static void place_label(Label *label)
{
    add_step(STEP_LABEL, 0, label, token.position);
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

static Node *parenthesized_condition(void)
{
    Node *condition;

    expect('(');
    condition = truth(expression());
    expect(')');
    return condition;
}

/* "if" "(" expression ")" statement ["else" statement]   (C89 3.6.4.1)
 * A chain of "else if" is read in a loop, so that it does not count as nesting. */
static void if_statement(void)
{
    Label *end = new_label();
    int has_else;

    do {
        Position position = advance();
        Label *otherwise = new_label();

        add_step(STEP_JUMP_UNLESS, parenthesized_condition(), otherwise, position);
        statement();
        has_else = accept(KEYWORD_ELSE);
        if (has_else)
            add_step(STEP_JUMP, 0, end, position);
        place_label(otherwise);
    } while (has_else && token.kind == KEYWORD_IF);
    if (has_else)
        statement();
    place_label(end);
}

void breakable_body(Label *end)
{
    Label *outer = break_label;

    break_label = end;
    statement();
    break_label = outer;
}

/* Reads a loop's body, placing the labels at its top and for "continue". Returns the first. */
static Label *loop_body(Label *end)
{
    Label *top = new_label();
    Label *outer = continue_label;

    place_label(top);
    continue_label = new_label();
    breakable_body(end);
    place_label(continue_label);
    continue_label = outer;
    return top;
}

/* The test goes at the bottom, so that each round takes one jump. It may be null, as may step. */
static void tested_loop(Node *condition, Node *step, Position position)
{
    Label *test = new_label();
    Label *end = new_label();
    Label *top;

    if (condition)
        add_step(STEP_JUMP, 0, test, position);
    top = loop_body(end);
    evaluate(step, position);
    place_label(test);
    add_step(condition ? STEP_JUMP_IF : STEP_JUMP, condition, top, position);
    place_label(end);
}

/* "while" "(" expression ")" statement   (C89 3.6.5.1) */
static void while_statement(void)
{
    Position position = advance();

    loop_depth++;
    tested_loop(parenthesized_condition(), 0, position);
    loop_depth--;
}

/* "do" statement "while" "(" expression ")" ";"   (C89 3.6.5.2) */
static void do_statement(void)
{
    Label *end = new_label();
    Label *top;
    Position position;

    advance();
    loop_depth++;
    top = loop_body(end);
    position = expect(KEYWORD_WHILE);
    add_step(STEP_JUMP_IF, parenthesized_condition(), top, position);
    loop_depth--;
    expect(';');
    place_label(end);
}

/* "for" "(" [expression] ";" [expression] ";" [expression] ")" statement   (C89 3.6.5.3) */
static void for_statement(void)
{
    Position position = advance();
    Node *condition;

    expect('(');
    if (starts_declaration(&token))
        fail(token.position,
             "C89 allows no declaration in a 'for': put it at the top of the block");
    evaluate(optional_expression(';'), position);
    loop_depth++;
    condition = optional_expression(';');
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

/* identifier ":"   (C89 3.6.1) */
static void label_definition(void)
{
    Position position = token.position;
    Binding *label = named_label();

    if (label->state == SYMBOL_DEFINED)
        fail(position, "the label '%s' is already defined", label->name->text);
    label->state = SYMBOL_DEFINED;
    current_function.has_labels = 1;
    place_label(label->label);
    expect(':');
}

/* "goto" identifier ";" | "continue" ";" | "break" ";"   (C89 3.6.6) */
static void jump_statement(void)
{
    int kind = token.kind;
    Position position = advance();
    Label *label = kind == KEYWORD_BREAK ? break_label : continue_label;

    if (kind == KEYWORD_GOTO)
        label = named_label()->label;
    else if (!label && kind == KEYWORD_BREAK)
        fail(position, "'break' is not within a loop or a switch");
    else if (!label)
        fail(position, "'continue' is not within a loop");
    add_step(STEP_JUMP, 0, label, position);
    expect(';');
}

/* "return" [expression] ";"   (C89 3.6.6.4) */
static void return_statement(void)
{
    Position position = advance();
    Node *value = optional_expression(';');

    if (value && current_function.result == void_type)
        fail(position, "a function that returns void cannot return a value");
    if (value)
        value = convert_as_if_assigned(value, current_function.result, "a return");
    add_step(STEP_RETURN, value, 0, position);
}

static int at_label(void)
{
    return token.kind == TOKEN_NAME && peek()->kind == ':';
}

static int at_declaration(void)
{
    return starts_declaration(&token) && !at_label();
}

static void expression_statement(void)
{
    Position position = token.position;

    if (at_declaration())
        fail(position, "a declaration cannot stand in the place of a statement");
    if (token.kind == TOKEN_NAME && !token.spelling->bindings[SPACE_ORDINARY] &&
        peek()->kind == TOKEN_NAME)
        fail(position, "%s is not the name of a type", token_text(&token));
    evaluate(optional_expression(';'), position);
}

/* A goto to an earlier label could leave the span of these locals and come back into it, so they
 * are kept out of the registers, which locals share by their spans. */
static void late_declaration(void)
{
    const Local *older = youngest_local;
    Local *local;

    extension(token.position, "a declaration after a statement");
    declaration();
    for (local = youngest_local; local != older; local = local->outer)
        local->is_addressed |= current_function.has_labels;
}

/* "{" {declaration} {statement} "}", in a scope that the caller has opened   (C89 3.6.2) */
static void block_contents(void)
{
    expect('{');
    while (at_declaration())
        declaration();
    while (token.kind != '}' && token.kind != TOKEN_END) {
        if (at_declaration())
            late_declaration();
        else
            statement();
    }
    expect('}');
}

static void unlabeled_statement(void)
{
    switch (token.kind) {
    case '{':
        open_scope();
        block_contents();
        close_scope();
        break;
    case KEYWORD_IF:
        if_statement();
        break;
    case KEYWORD_SWITCH:
        switch_statement();
        break;
    case KEYWORD_WHILE:
        while_statement();
        break;
    case KEYWORD_DO:
        do_statement();
        break;
    case KEYWORD_FOR:
        for_statement();
        break;
    case KEYWORD_GOTO:
    case KEYWORD_CONTINUE:
    case KEYWORD_BREAK:
        jump_statement();
        break;
    case KEYWORD_RETURN:
        return_statement();
        break;
    case '}':
    case KEYWORD_ELSE:
        fail_expecting("a statement");
    default:
        expression_statement();
    }
}

static void statement(void)
{
    const Local *older = youngest_local;

    nest(token.position);
    for (;;) {
        if (token.kind == KEYWORD_CASE || token.kind == KEYWORD_DEFAULT)
            case_label();
        else if (at_label())
            label_definition();
        else
            break;
    }
    unlabeled_statement();
    end_locals(older);
    unnest();
}

/* Reads the body in the scope of the parameters. Reaching the end of main returns 0. */
void function_body(Position position)
{
    const Binding *binding;
    int is_main = same_text(current_function.symbol->name->text, "main");

    function_scope = scope;
    block_contents();
    for (binding = scope->bindings; binding; binding = binding->next)
        if (binding->space == SPACE_LABEL && binding->state != SYMBOL_DEFINED)
            fail(binding->position, "the label '%s' is not defined", binding->name->text);
    if (is_main && !IS_RECORD(current_function.result))
        add_step(STEP_RETURN, integer_node(int_type, 0, position), 0, position);
    end_locals(0);
}
