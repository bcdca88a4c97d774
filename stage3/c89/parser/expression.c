/* The grammar of expressions, from postfix operators up to the comma.   (C89 3.3.2 to 3.4) */
#include "parser.h"

static Node *cast_expression(void);

/* Reads an operand by a rule that may come back to this one. */
static Node *nested(Node *(*rule)(void))
{
    Node *node;

    nest(token.position);
    node = rule();
    unnest();
    return node;
}

/* "[" expression "]"   (C89 3.3.2.1) */
static Node *subscript(Node *array)
{
    Position position = advance();
    Node *index = rvalue(expression());

    expect(']');
    array = rvalue(array);
    if (!IS_POINTER(array->type) && !IS_POINTER(index->type))
        fail(position, "'%s' is neither an array nor a pointer", type_text(array->type));
    if (!IS_INTEGER(array->type) && !IS_INTEGER(index->type))
        fail(position, "a subscript must be an integer, not '%s'", type_text(index->type));
    if (!(IS_POINTER(array->type) ? array : index)->type->base->size)
        fail(position, "a subscript needs a pointer to a complete object type");
    return dereference(binary_operation(NODE_ADD, array, index, position), position);
}

/* An argument that no prototype describes. */
static Node *default_argument(Node *argument)
{
    argument = rvalue(argument);
    if (argument->type == void_type)
        fail(argument->position, "an argument cannot have the type 'void'");
    return convert(argument, argument_type(argument->type));
}

/* [argument-expression-list] ")"   (C89 3.3.2.2) */
static void arguments(Node *call, const Type *function)
{
    const Parameter *parameter = function->style >= PARAMETERS_FIXED ? function->parameters : 0;
    long bytes = 0;

    while (call->right ? accept(',') : token.kind != ')') {
        Node *argument = assignment_expression();

        if (parameter) {
            argument = convert_as_if_assigned(argument, parameter->type, "an argument");
            parameter = parameter->next;
        } else if (function->style != PARAMETERS_FIXED) {
            argument = default_argument(argument);
        } else {
            fail(argument->position, "too many arguments for '%s'", type_text(function));
        }
        bytes += align_up(argument->type->size, POINTER_SIZE);
        check_bytes(bytes, LIMIT_OBJECT_BYTES, "of arguments", argument->position);
        argument->next = call->right;
        call->right = argument;
        adopt(call, argument);
    }
    if (parameter && token.kind == ')')
        fail(token.position, "too few arguments for '%s'", type_text(function));
    expect(')');
}

static Node *function_call(Node *callee)
{
    Position position = advance();
    const Type *function;
    Node *call;

    if (callee->kind == NODE_GLOBAL && callee->is.symbol->name &&
        same_text(callee->is.symbol->name->text, "setjmp"))
        current_function.calls_setjmp = 1;
    callee = rvalue(callee);
    function = callee->type->base;
    if (!function || function->kind != TYPE_FUNCTION)
        fail(position, "'%s' cannot be called", type_text(callee->type));
    call = new_node(NODE_CALL, function->base->unqualified, callee, 0, callee->position);
    if (!call->type->size && call->type != void_type)
        fail(position, "the function returns the incomplete type '%s'", type_text(call->type));
    call->flags |= HAS_EFFECT | IS_VARIABLE;
    arguments(call, function);
    if (IS_RECORD(call->type))
        call->is.local = new_temporary(call->type);
    current_function.has_calls = 1;
    return call;
}

/* ("." | "->") identifier   (C89 3.3.2.3) */
static Node *member_access(Node *whole)
{
    Position position = token.position;
    Member *member;
    Name *name;

    if (token.kind == TOKEN_ARROW) {
        whole = rvalue(whole);
        if (!IS_POINTER(whole->type) || !IS_RECORD(whole->type->base))
            fail(position, "'->' needs a pointer to a struct or union, not '%s'",
                 type_text(whole->type));
        whole = dereference(whole, position);
    } else if (!IS_RECORD(whole->type)) {
        fail(position, "'.' needs a struct or union, not '%s'", type_text(whole->type));
    }
    if (!whole->type->size)
        fail(position, "the type '%s' is incomplete", type_text(whole->type));
    advance();
    position = token.position;
    name = expect_name();
    member = find_member(whole->type, name);
    if (!member)
        fail(position, "'%s' has no member '%s'", type_text(whole->type), name->text);
    return part_of(whole, member->type, member->offset, member);
}

/* postfix-expression: primary-expression {subscript | call | member | "++" | "--"} */
static Node *postfix_expression(void)
{
    Node *node = primary_expression();

    for (;;) {
        if (token.kind == '[')
            node = subscript(node);
        else if (token.kind == '(')
            node = function_call(node);
        else if (token.kind == '.' || token.kind == TOKEN_ARROW)
            node = member_access(node);
        else if (token.kind == TOKEN_INCREMENT)
            node = increment(NODE_ADD, node, 1, advance());
        else if (token.kind == TOKEN_DECREMENT)
            node = increment(NODE_SUBTRACT, node, 1, advance());
        else
            return node;
    }
}

/* "&" cast-expression   (C89 3.3.3.2) */
static Node *address_operation(Node *operand, Position position)
{
    if (!(operand->flags & IS_LVALUE))
        fail(position, "'&' needs an lvalue or a function");
    if (operand->type == void_type)
        extension(position, "the address of something of type 'void'");
    if (operand->kind == NODE_BITS)
        fail(position, "a bit-field has no address");
    if (operand->kind == NODE_LOCAL && operand->is.local->is_declared_register)
        fail(position, "a register variable has no address");
    return address_of(operand, position);
}

static int at_type_in_parentheses(void)
{
    return token.kind == '(' && starts_declaration(peek());
}

static Type *type_in_parentheses(void)
{
    Type *type;

    expect('(');
    type = type_name();
    expect(')');
    return type;
}

static Node *unary_expression(void);

/* "sizeof" (unary-expression | "(" type-name ")")   (C89 3.3.3.4) */
static Node *sizeof_operation(Position position)
{
    const Node *operand;
    const Type *type;

    sizeof_depth++;
    operand = at_type_in_parentheses() ? 0 : nested(unary_expression);
    type = operand ? operand->type : type_in_parentheses();
    sizeof_depth--;
    if (operand && operand->kind == NODE_BITS)
        fail(position, "a bit-field has no size in bytes");
    if (!type->size)
        fail(position, "the type '%s' has no size", type_text(type));
    return integer_node(unsigned_long_type, type->size, position);
}

/* unary-expression   (C89 3.3.3) */
static Node *unary_expression(void)
{
    Position position = token.position;
    int kind = token.kind;

    switch (kind) {
    case TOKEN_INCREMENT:
    case TOKEN_DECREMENT:
        advance();
        return increment(kind == TOKEN_INCREMENT ? NODE_ADD : NODE_SUBTRACT,
                         nested(unary_expression), 0, position);
    case '&':
        advance();
        return address_operation(nested(cast_expression), position);
    case '*':
        advance();
        return dereference(rvalue(nested(cast_expression)), position);
    case '+':
    case '-':
    case '~':
    case '!':
        advance();
        return unary_operation(kind, nested(cast_expression), position);
    case KEYWORD_SIZEOF:
        return sizeof_operation(advance());
    default:
        return postfix_expression();
    }
}

/* cast-expression: "(" type-name ")" cast-expression | unary-expression   (C89 3.3.4) */
static Node *cast_expression(void)
{
    Position position = token.position;
    Type *type;

    if (!at_type_in_parentheses())
        return unary_expression();
    type = type_in_parentheses();
    return cast_operation(type, nested(cast_expression), position);
}

/* Continues from an operand, through the binary operators that bind more tightly than this.
 * (C89 3.3.5 to 3.3.14) */
static Node *binary_operations(Node *left, int precedence)
{
    const Operator *op;

    while ((op = binary_operators[token.kind]) != 0 && op->precedence > precedence) {
        Position position = advance();
        Node *right;

        nest(position);
        right = binary_operations(cast_expression(), op->precedence);
        unnest();
        left = binary_operation(op->node, left, right, position);
    }
    return left;
}

/* conditional-expression: logical-OR-expression ["?" expression ":" conditional-expression] */
static Node *conditional_expression(void)
{
    Node *node = binary_operations(cast_expression(), 0);
    Node *if_true;
    Position position;

    if (token.kind != '?')
        return node;
    position = advance();
    node = truth(node);
    if_true = expression();
    expect(':');
    return conditional_operation(node, if_true, nested(conditional_expression), position);
}

/* assignment-expression: conditional-expression [assignment-operator assignment-expression]. What
 * the grammar forbids on the left is no lvalue, and is refused as that. */
Node *assignment_expression(void)
{
    const Operator *op;
    Position position;
    Node *node;

    nest(token.position);
    node = conditional_expression();
    op = assigning_operators[token.kind];
    position = token.position;
    if (accept(op ? op->assigning_token : '=')) {
        Node *value = assignment_expression();

        node = op ? compound_assignment(op->node, node, value, position)
                  : assignment(node, value, position);
    }
    unnest();
    return node;
}

/* expression: assignment-expression {"," assignment-expression}   (C89 3.3.17) */
Node *expression(void)
{
    Node *node = assignment_expression();

    while (token.kind == ',') {
        Position position = advance();
        Node *right = rvalue(assignment_expression());

        node = new_node(NODE_COMMA, right->type, rvalue(node), right, position);
        node->flags |= IS_VARIABLE;
    }
    return node;
}

/* constant-expression   (C89 3.4) */
Node *integer_constant_expression(const char *what)
{
    Position position = token.position;
    Node *node = rvalue(nested(conditional_expression));

    node->position = position;
    check_folding(node);
    if (node->kind != NODE_INTEGER || !IS_INTEGER(node->type))
        fail(position, "%s must be an integer constant", what);
    return node;
}
