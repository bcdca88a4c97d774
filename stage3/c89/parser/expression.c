/* The grammar of expressions, from postfix operators up to the comma.   (C89 3.3.2 to 3.4) */

enum { PREFIX, POSTFIX };

/* Reads an operand by a rule that may come back to this one. */
static Node *nested(Node *(*rule)(void))
{
    nest(token.position);
    Node *node = rule();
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
    const Type *element = IS_POINTER(array->type) ? array->type->base : index->type->base;
    require(element != 0, position, "'%T' is neither an array nor a pointer", array->type);
    require(IS_INTEGER(array->type) || IS_INTEGER(index->type), position,
            "a subscript must be an integer, not '%T'", index->type);
    require(element->size, position, "a subscript needs a pointer to a complete object type");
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

/* [argument-expression-list] ")"   (C89 3.3.2.2) */
static void argument_list(Node *call, const Type *function)
{
    const Member *parameter = function->style >= PARAMETERS_FIXED ? function->parameters : 0;
    long bytes = 0;
    int has_more = token.kind != ')';
    while (has_more) {
        Node *argument = assignment_expression();
        if (parameter) {
            argument = convert_as_if_assigned(argument, parameter->type, "an argument");
            parameter = parameter->next;
        } else {
            argument = default_argument(argument, function);
        }
        bytes += align_up(argument->type->size, POINTER_SIZE);
        check_bytes(bytes, LIMIT_OBJECT_BYTES, "of arguments", argument->position);
        argument->next = call->right;
        call->right = argument;
        adopt(call, argument);
        has_more = accept(',');
    }
    require(!parameter || token.kind != ')', token.position, "too few arguments for '%T'",
            function);
    expect(')');
}

static Type *result_type(const Type *function, Position position)
{
    Type *result = function->base->unqualified;
    require(result->size || result == void_type, position,
            "the function returns the incomplete type '%T'", result);
    return result;
}

static Node *function_call(Node *callee)
{
    Position position = advance();
    const Name *name = callee->kind == NODE_GLOBAL ? callee->as.symbol->name : 0;
    callee = rvalue(callee);
    const Type *function = callee->type->base;
    require(function && function->kind == TYPE_FUNCTION, position, "'%T' cannot be called",
            callee->type);
    Node *call = new_node(NODE_CALL, result_type(function, position), callee, 0, callee->position);
    call->flags |= HAS_EFFECT | IS_VARIABLE;
    current_function->has_calls = 1;
    current_function->calls_setjmp |= name && same_text(name->text, "setjmp");
    argument_list(call, function);
    if (IS_RECORD(call->type))
        call->as.local = add_local(new_local(call->type));
    return call;
}

/* ("." | "->") identifier   (C89 3.3.2.3) */
static Node *member_access(Node *whole)
{
    Position position = token.position;
    if (accept_symbol("->")) {
        whole = rvalue(whole);
        require(IS_POINTER(whole->type) && IS_RECORD(whole->type->base), position,
                "'->' needs a pointer to a struct or union, not '%T'", whole->type);
        whole = dereference(whole, position);
    } else {
        expect('.');
    }
    const Type *type = whole->type;
    require(IS_RECORD(type), position, "'.' needs a struct or union, not '%T'", type);
    require(type->size, position, "the type '%T' is incomplete", type);
    position = token.position;
    const Name *name = expect_name();
    Member *member = member_named(type, name);
    require(member != 0, position, "'%T' has no member '%s'", type, name->text);
    return part_of(whole, member->type, member->offset, member);
}

/* postfix-expression: primary-expression {subscript | call | member | "++" | "--"} */
static Node *postfix_expression(void)
{
    Node *node = primary_expression();
    for (;;) {
        Position position = token.position;
        if (token.kind == '[')
            node = subscript(node);
        else if (token.kind == '(' && !lexer->in_directive) /* an #if has nothing to call */
            node = function_call(node);
        else if (token.kind == '.' || at_symbol("->"))
            node = member_access(node);
        else if (accept_symbol("++"))
            node = increment(1, node, POSTFIX, position);
        else if (accept_symbol("--"))
            node = increment(-1, node, POSTFIX, position);
        else
            return node;
    }
}

/* "&" cast-expression   (C89 3.3.3.2) */
static Node *address_operation(Node *operand, Position position)
{
    require(operand->flags & IS_LVALUE, position, "'&' needs an lvalue or a function");
    if (operand->type == void_type)
        extension(position, "the address of something of type 'void'");
    require(operand->kind != NODE_BITS, position, "a bit-field has no address");
    require(operand->kind != NODE_LOCAL || !operand->as.local->is_declared_register, position,
            "a register variable has no address");
    return address_of(operand, position);
}

static Node *unary_expression(void);

/* "sizeof" (unary-expression | "(" type-name ")")   (C89 3.3.3.4) */
static Node *sizeof_operation(Position position)
{
    sizeof_depth++;
    const Node *operand = at_type_in_parentheses() ? 0 : nested(unary_expression);
    const Type *type = operand ? operand->type : type_in_parentheses();
    sizeof_depth--;
    require(!operand || operand->kind != NODE_BITS, position, "a bit-field has no size in bytes");
    require(type->size, position, "the type '%T' has no size", type);
    return constant(unsigned_long_type, type->size, position);
}

/* unary-expression   (C89 3.3.3) */
static Node *unary_expression(void)
{
    Position position = token.position;
    int kind = token.kind;
    if (accept_symbol("++"))
        return increment(1, nested(unary_expression), PREFIX, position);
    if (accept_symbol("--"))
        return increment(-1, nested(unary_expression), PREFIX, position);
    if (accept('&'))
        return address_operation(nested(cast_expression), position);
    if (accept('*'))
        return dereference(rvalue(nested(cast_expression)), position);
    if (accept('+') || accept('-') || accept('~') || accept('!'))
        return unary_operation(kind, nested(cast_expression), position);
    return accept_word("sizeof") ? sizeof_operation(position) : postfix_expression();
}

/* cast-expression: "(" type-name ")" cast-expression | unary-expression   (C89 3.3.4) */
static Node *cast_expression(void)
{
    Position position = token.position;
    if (!at_type_in_parentheses())
        return unary_expression();
    Type *type = type_in_parentheses();
    return cast_operation(type, nested(cast_expression), position);
}

/* Operands, joined by operators of a higher precedence than this.   (C89 3.3.5 to 3.3.14) */
static Node *binary_expression(int precedence)
{
    Node *left = cast_expression();
    while (token.spelling->binary && OPERATOR(token.spelling->binary).precedence > precedence) {
        int kind = token.spelling->binary;
        Position position = advance();
        nest(position);
        left = binary_operation(kind, left, binary_expression(OPERATOR(kind).precedence), position);
        unnest();
    }
    return left;
}

/* conditional-expression: logical-OR-expression ["?" expression ":" conditional-expression] */
static Node *conditional_expression(void)
{
    Node *node = binary_expression(0);
    Position position = token.position;
    if (!accept('?'))
        return node;
    Node *condition = truth(node);
    Node *if_true = expression();
    expect(':');
    return conditional_operation(condition, if_true, nested(conditional_expression), position);
}

/* assignment-expression: conditional-expression [assignment-operator assignment-expression]. What
 * the grammar forbids on the left is no lvalue, and is refused as that. */
static Node *assignment_expression(void)
{
    nest(token.position);
    Node *node = conditional_expression();
    Position position = token.position;
    int kind = token.spelling->assigning;
    if (accept('='))
        node = assignment(node, assignment_expression(), position);
    else if (kind && accept(TOKEN_PUNCTUATOR))
        node = compound_assignment(kind, node, assignment_expression(), position);
    unnest();
    return node;
}

/* expression: assignment-expression {"," assignment-expression}   (C89 3.3.17) */
static Node *expression(void)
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
static Node *integer_constant_expression(const char *what)
{
    Position position = token.position;
    Node *node = rvalue(nested(conditional_expression));
    node->position = position;
    check_folding(node);
    require(node->kind == NODE_INTEGER && IS_INTEGER(node->type), position,
            "%s must be an integer constant", what);
    return node;
}
