/* The syntax of expressions (C89 3.3). Over each function is its rule of the grammar.

   Each function returns an operand, and may emit code that changes rax. So a left operand is held
   while the right one is read. */

const { LOOSEST = 1 }

table PRECEDENCES {
    "*", 10,   "/", 10,   "%", 10,
    "+", 9,    "-", 9,
    "<<", 8,   ">>", 8,
    "<", 7,    ">", 7,    "<=", 7,   ">=", 7,
    "==", 6,   "!=", 6,
    "&", 5,
    "^", 4,
    "|", 3,
    "&&", 2,
    "||", LOOSEST,
    0
}

/* Puts an operand's value in rax. Returns that value as it was before, which still tells its type
   and whether it is a null pointer constant. */
loaded(operand) {
    auto value = value_of(operand);
    load(value);
    return value;
}

/* expression: assignment {"," assignment} */
expression() {
    auto operand = assignment_expression();

    while (accept(",")) {
        auto value = loaded(assignment_expression());
        operand = computed(value[OPERAND_TYPE]);
    }
    return operand;
}

/* An expression, and the token that must follow it. */
expression_before(closer) {
    auto operand = expression();
    expect(closer);
    return operand;
}

/* "(" expression ")" */
parenthesized() {
    expect("(");
    return expression_before(")");
}

/* assignment: conditional [("=" | "+=" | ...) assignment] */
assignment_expression() {
    auto target = conditional_expression();
    if (token != "=" && token_kind != "an update")
        return target;

    auto operator = advance();
    auto address = hold(address_of(target));
    auto value = assignment_expression();

    if (operator == "=")
        return assign(address, value);
    auto without_equals = *token_slot(operator, length(operator) - 1);
    return update(without_equals, address, value);
}

/* conditional: binary ["?" expression ":" conditional] */
conditional_expression() {
    auto condition = binary_expression(LOOSEST);
    if (!accept("?"))
        return condition;

    auto otherwise = new_label();
    auto end = new_label();
    jump_unless(condition, otherwise);

    auto yes = loaded(expression_before(":"));
    jump(end);

    here(otherwise);
    auto no = loaded(conditional_expression());

    /* Only now is the result's type known, so either side is converted after the two paths meet. */
    here(end);
    return extended(meeting_type(yes, no));
}

/* constant: conditional
   Returns its value. */
integer_constant() {
    auto operand = integer(conditional_expression());
    require_constant(is_number(operand));
    return operand[OPERAND_OFFSET];
}

/* minic cannot tell a constant that it does not fold from a mistake, so the message names both. */
require_constant(is_folded) {
    require(is_folded, "expected a constant (minic does not support %s)",
            "conditions in one, nor division of 2^63 and more or by a negative number");
}

/* binary: unary {operator unary}
   Stops at an operator whose precedence is less than this. */
binary_expression(lowest) {
    auto left = unary_expression();

    while (lookup(PRECEDENCES, token) >= lowest) {
        auto operator = advance();
        auto tighter = lookup(PRECEDENCES, operator) + 1;

        if (operator == "&&" || operator == "||") {
            left = logical_expression(operator, left, tighter);
        } else {
            left = hold(scalar(left));
            left = binary(operator, left, binary_expression(tighter));
        }
    }
    return left;
}

/* Reads the right side of && or ||. The result is the truth of the side that is evaluated last,
   which is in rax on either path. */
logical_expression(operator, left, lowest) {
    auto end = new_label();
    if (operator == "||")
        jump_if(left, end);
    else
        jump_unless(left, end);

    load(scalar(binary_expression(lowest)));

    here(end);
    return binary("!=", computed(LONG), number(0, INT));
}

/* unary: (type-name | "&" | "*" | "+" | "-" | "~" | "!" | "++" | "--") unary
        | "sizeof" (type-name | unary)
        | postfix */
unary_expression() {
    if (at_type_name()) {
        auto type = type_name();
        return cast(unary_expression(), type);
    }
    if (accept("&"))
        return address_of(unary_expression());
    if (accept("*"))
        return dereference(unary_expression());

    /* These four are written with binary operators: 0 + x, 0 - x, x ^ -1 and x == 0. */
    if (token == "+" || token == "-") {
        auto sign = advance();
        return binary(sign, number(0, INT), integer(unary_expression()));
    }
    if (accept("~"))
        return binary("^", unary_expression(), number(-1, INT));
    if (accept("!"))
        return binary("==", unary_expression(), number(0, INT));

    if (token == "++" || token == "--") {
        auto operator = advance();
        return increment(operator, unary_expression());
    }
    if (accept("sizeof")) {
        auto measured = at_type_name() ? type_name() : unevaluated_type();
        return number(size_of(measured), integer_type(8, UNSIGNED));
    }
    return postfix_expression();
}

/* Reads the operand of sizeof, and returns its type. Reading emits its code, so that is jumped
   over. Its references are dropped, since what it names need never be defined. */
unevaluated_type() {
    auto end = new_label();
    jump(end);

    auto earlier = references;
    auto operand = unary_expression();
    references = earlier;

    here(end);
    return operand[OPERAND_TYPE];
}

/* postfix: primary {"[" expression "]" | "(" arguments | "." name | "->" name | "++" | "--"} */
postfix_expression() {
    auto operand = primary_expression();

    for (;;) {
        if (accept("[")) {
            operand = hold(scalar(operand));
            operand = dereference(binary("+", operand, expression_before("]")));
        } else if (accept("(")) {
            operand = call(hold(scalar(operand)));
        } else if (accept(".")) {
            operand = member_of(operand, expect("a name"));
        } else if (accept("->")) {
            operand = dereference(operand);
            operand = member_of(operand, expect("a name"));
        } else if (token == "++" || token == "--") {
            operand = post_increment(advance(), operand);
        } else {
            return operand;
        }
    }
}

/* arguments: [assignment {"," assignment}] ")"
   The arguments are read from the left but pushed from the right, so each is held until all are
   read. The callee is held already. */
call(callee) {
    auto pointer_type = callee[OPERAND_TYPE];
    auto function = pointer_type[TYPE_BASE];
    require(function && function[TYPE_KIND] == "function", "expected a function");

    auto parameters = function[TYPE_PARTS];
    auto arguments = 0;
    for (auto more = !accept(")"); more; more = another(")")) {
        auto argument = assignment_expression();
        passable(argument[OPERAND_TYPE]);
        require(parameters, "too many arguments");

        if (parameters != ELLIPSIS) {
            argument = assigned(argument, parameters[FIRST]);
            parameters = parameters[REST];
        }
        arguments = prepend(hold(scalar(argument)), arguments);
    }
    require(!parameters || parameters == ELLIPSIS, "too few arguments");

    emit_call(callee, arguments);
    return computed(function[TYPE_BASE]);
}

/* primary: name | number | character | strings | "(" expression ")" */
primary_expression() {
    if (token_kind == "a name")
        return name_expression(advance());
    if (token_kind == "a number")
        return number_literal(advance());
    if (token_kind == "a character")
        return character_literal(advance());
    if (at_string())
        return string_literal();
    if (token == "(")
        return parenthesized();

    fail_expecting("an expression");
}

name_expression(name) {
    auto operand = find(name);
    require(operand, "'%s' is not declared", name);
    require(operand[OPERAND_BASE] != "typedef", "'%s' is a type, not a value", name);
    return operand;
}
