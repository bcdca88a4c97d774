/* The postfix operators: subscripts, calls, members, "++" and "--".   (C89 3.3.2) */
#include "internal.h"

/* "[" expression "]"   (C89 3.3.2.1) */
static Node *subscript(Node *array)
{
    Position position = token.position;

    expect('[');
    Node *index = rvalue(expression());
    expect(']');
    array = rvalue(array);

    const Type *pointer = is_pointer(array->type) ? array->type : index->type; /* as in 2[a] */
    require(is_pointer(pointer), position, "'%T' is neither an array nor a pointer", array->type);
    require(is_integer(array->type) || is_integer(index->type), position,
            "a subscript must be an integer, not '%T'", index->type);
    require(pointer->base->size > 0, position,
            "a subscript needs a pointer to a complete object type");

    return dereference(binary_operation(NODE_ADD, array, index, position), position);
}

/* An argument that no prototype describes. */
static Node *default_argument(Node *argument, const Type *function)
{
    Position position = argument->position;
    require(function->style != PARAMETERS_FIXED, position, "too many arguments for '%T'", function);

    argument = rvalue(argument);
    require(argument->type != void_type, position, "an argument cannot have the type 'void'");
    return convert(argument, argument_type(argument->type));
}

static int has_prototype(const Type *function)
{
    return function->style == PARAMETERS_FIXED || function->style == PARAMETERS_VARIADIC;
}

/* [argument-expression-list] ")"   (C89 3.3.2.2) */
static void argument_list(Node *call, const Type *function)
{
    const Parameter *parameter = has_prototype(function) ? function->parameters : 0;
    int has_more = token.kind != ')';
    long bytes = 0;

    while (has_more) {
        Node *argument = assignment_expression();
        if (parameter) {
            argument = convert_as_if_assigned(argument, parameter->type, "an argument");
            parameter = parameter->next;
        } else {
            argument = default_argument(argument, function);
        }

        bytes += align_up(argument->type->size, STACK_SLOT);
        check_bytes(bytes, LIMIT_OBJECT_BYTES, "of arguments", argument->position);

        argument->next = call->right;
        call->right = argument;
        adopt(call, argument);
        has_more = accept(',');
    }

    if (parameter && token.kind == ')')
        fail(token.position, "too few arguments for '%T'", function);
    expect(')');
}

Type *result_type(const Type *function, Position position)
{
    Type *result = function->base->unqualified;

    require(result->size || result == void_type, position,
            "the function returns the incomplete type '%T'", result);
    return result;
}

static int is_setjmp(const Node *callee)
{
    const Name *name = callee->kind == NODE_GLOBAL ? callee->as.symbol->name : 0;

    return name && same_text(name->text, "setjmp");
}

/* "(" [argument-expression-list] ")"   (C89 3.3.2.2) */
static Node *function_call(Node *callee)
{
    Position position = advance();

    current_function->has_calls = 1;
    if (is_setjmp(callee))
        current_function->calls_setjmp = 1;

    callee = rvalue(callee);
    const Type *function = callee->type->base;
    require(function && function->kind == TYPE_FUNCTION, position, "'%T' cannot be called",
            callee->type);

    Node *call = new_node(NODE_CALL, result_type(function, position), callee, 0, callee->position);
    call->flags |= HAS_EFFECT | IS_VARIABLE;
    argument_list(call, function);
    if (is_record(call->type))
        call->as.local = add_local(new_local(call->type));
    return call;
}

/* identifier, after the "." or "->" at this position   (C89 3.3.2.3) */
static Node *member_of(Node *whole, Position operator_position)
{
    const Type *type = whole->type;
    require(is_record(type), operator_position, "'.' needs a struct or union, not '%T'", type);
    require(type->size > 0, operator_position, "the type '%T' is incomplete", type);

    Position position = token.position;
    const Name *name = expect_name();
    const Member *member = find_member(type, name);
    require(member != 0, position, "'%T' has no member '%s'", type, name->text);

    return part_of(whole, member->type, member->offset, member);
}

/* "->" identifier */
static Node *member_through(Node *pointer)
{
    Position position = advance();

    pointer = rvalue(pointer);
    require(is_pointer(pointer->type) && is_record(pointer->type->base), position,
            "'->' needs a pointer to a struct or union, not '%T'", pointer->type);
    return member_of(dereference(pointer, position), position);
}

/* postfix-expression: primary-expression {subscript | call | member | "++" | "--"} */
Node *postfix_expression(void)
{
    Node *node = primary_expression();

    for (;;) {
        if (token.kind == '[')
            node = subscript(node);
        else if (token.kind == '(' && parser_mode == MODE_PROGRAM) /* an #if has nothing to call */
            node = function_call(node);
        else if (token.kind == '.')
            node = member_of(node, advance());
        else if (token.kind == TOKEN_ARROW)
            node = member_through(node);
        else if (token.kind == TOKEN_INCREMENT)
            node = increment(1, node, POSTFIX, advance());
        else if (token.kind == TOKEN_DECREMENT)
            node = increment(-1, node, POSTFIX, advance());
        else
            return node;
    }
}
