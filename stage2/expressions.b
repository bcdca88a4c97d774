/* The syntax of expressions (C89 3.3). Each function returns an operand, and may emit code, so a
   left operand is held while the right one is read. b evaluates arguments from left to right, so in
   a call they read and emit in that order. */

table PRECEDENCES {
    "*", 10,   "/", 10,   "%", 10,   "+", 9,    "-", 9,    "<<", 8,   ">>", 8,
    "<", 7,    ">", 7,    "<=", 7,   ">=", 7,   "==", 6,   "!=", 6,
    "&", 5,    "^", 4,    "|", 3,    "&&", 2,   "||", 1,   0
}

/* Puts an operand's value in rax, and returns what it was: its type and whether it is null. */
loaded(operand) {
    auto value = value_of(operand);
    load(value);
    return value;
}

/* expression: assignment {"," assignment} */
expression() {
    auto operand = assignment_expression();
    while (accept(","))
        operand = computed(loaded(assignment_expression())[OPERAND_TYPE]);
    return operand;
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
    auto condition = binary_expression(1);
    if (!accept("?"))
        return condition;
    auto otherwise = jump_when(0, condition, new_label());
    auto yes = loaded(expression_before(":"));
    auto end = jump(new_label());
    here(otherwise);
    auto no = loaded(conditional_expression());
    here(end);
    return extended(meeting_type(yes, no));
}

/* constant: conditional. Returns its value. */
integer_constant() {
    auto operand = integer(conditional_expression());
    require_constant(is_number(operand));
    return operand[OPERAND_OFFSET];
}

require_constant(is_folded) {
    require(is_folded, "expected a constant (minic does not support %s)",
            "conditions in one, nor division of 2^63 and more or by a negative number");
}

/* binary: unary {operator unary}, as far as the operators have at least this precedence */
binary_expression(lowest) {
    auto left = unary_expression();
    while (lookup(PRECEDENCES, token) >= lowest) {
        auto operator = advance(), tighter = lookup(PRECEDENCES, operator) + 1;
        if (operator == "&&" || operator == "||")
            left = logical_expression(operator == "||", left, tighter);
        else
            left = binary(operator, hold(scalar(left)), binary_expression(tighter));
    }
    return left;
}

/* Reads the right side of && or ||. The result is the truth of the side that is evaluated last. */
logical_expression(is_or, left, lowest) {
    auto end = jump_when(is_or, left, new_label());
    load(scalar(binary_expression(lowest)));
    here(end);
    return binary("!=", computed(LONG), number(0, INT));
}

/* unary: (type-name | "&" | "*" | "+" | "-" | "~" | "!" | "++" | "--") unary
        | "sizeof" (type-name | unary) | postfix */
unary_expression() {
    if (at_type_name()) {
        auto type = type_name();
        return cast(unary_expression(), type);
    }
    if (accept("&"))
        return address_of(unary_expression());
    if (accept("*"))
        return dereference(unary_expression());
    if (token == "+" || token == "-")
        return binary(advance(), number(0, INT), integer(unary_expression()));
    if (accept("~"))
        return binary("^", unary_expression(), number(-1, INT));
    if (accept("!"))
        return binary("==", unary_expression(), number(0, INT));
    if (token == "++" || token == "--")
        return increment(advance(), unary_expression());
    if (accept("sizeof"))
        return number(size_of(at_type_name() ? type_name() : unevaluated()), integer_type(8, 1));
    return postfix_expression();
}

/* Returns the type of a unary expression. Its code is jumped over, and refers to nothing. */
unevaluated() {
    auto end = jump(new_label());
    auto earlier = references;
    auto operand = unary_expression();
    references = earlier;
    here(end);
    return operand[OPERAND_TYPE];
}

/* postfix: primary {"[" expression "]" | "(" arguments | "." name | "->" name | "++" | "--"} */
postfix_expression() {
    auto operand = primary_expression();
    for (;;)
        if (accept("["))
            operand = dereference(binary("+", hold(scalar(operand)), expression_before("]")));
        else if (accept("("))
            operand = call(hold(scalar(operand)));
        else if (accept("."))
            operand = member_of(operand, expect("a name"));
        else if (accept("->"))
            operand = member_of(dereference(operand), expect("a name"));
        else if (token == "++" || token == "--")
            operand = post_increment(advance(), operand);
        else
            return operand;
}

/* arguments: [assignment {"," assignment}] ")" */
call(callee) {
    auto function = callee[OPERAND_TYPE][TYPE_BASE];
    require(function && function[TYPE_KIND] == "function", "expected a function");
    auto parameters = function[TYPE_PARTS], arguments = 0;
    for (auto more = !accept(")"); more; more = another(")")) {
        auto argument = assignment_expression();
        passable(argument[OPERAND_TYPE]);
        require(parameters, "too many arguments");
        if (parameters != ELLIPSIS) {
            argument = assigned(argument, parameters[FIRST]);
            parameters = parameters[REST];
        }
        arguments = record(hold(scalar(argument)), arguments);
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
    return token == "(" ? parenthesized() : fail_expecting("an expression");
}

name_expression(name) {
    auto operand = find(name);
    require(operand, "'%s' is not declared", name);
    require(operand[OPERAND_BASE] != "typedef", "'%s' is a type, not a value", name);
    return operand;
}

expression_before(closer) {
    auto operand = expression();
    expect(closer);
    return operand;
}

parenthesized() {
    expect("(");
    return expression_before(")");
}
