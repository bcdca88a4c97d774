/* The syntax of expressions (C89 3.3). Each function returns a tree. */

table PRECEDENCES {
    "*", 10,   "/", 10,   "%", 10,   "+", 9,    "-", 9,    "<<", 8,   ">>", 8,
    "<", 7,    ">", 7,    "<=", 7,   ">=", 7,   "==", 6,   "!=", 6,
    "&", 5,    "^", 4,    "|", 3,    "&&", 2,   "||", 1,   0
}

table UPDATES {
    "+=", "+",   "-=", "-",   "*=", "*",   "/=", "/",     "%=", "%",
    "&=", "&",   "|=", "|",   "^=", "^",   "<<=", "<<",   ">>=", ">>",   0
}

/* expression: assignment {"," assignment} */
expression() {
    auto node = assignment_expression();
    while (accept(",")) {
        auto right = value_of(assignment_expression());
        node = new_node(",", right[NODE_TYPE], node, right);
    }
    return node;
}

/* assignment: conditional [("=" | "+=" | ...) assignment] */
assignment_expression() {
    auto node = conditional_expression(), operator = lookup(UPDATES, token_kind);
    if (accept("="))
        return assignment(node, assignment_expression());
    if (!operator)
        return node;
    advance();
    return update(operator, node, assignment_expression());
}

/* conditional: binary ["?" expression ":" conditional] */
conditional_expression() {
    auto node = binary_expression(1);
    if (!accept("?"))
        return node;
    auto yes = value_of(expression());
    expect(":");
    return choice(scalar(node), yes, value_of(conditional_expression()));
}

/* constant: conditional. Returns its value. */
integer_constant() {
    auto node = integer(conditional_expression());
    if (node[NODE_KIND] != "number")
        fail("expected a constant");
    return node[NODE_VALUE];
}

/* binary: unary {operator unary}, as far as the operators have at least this precedence */
binary_expression(lowest) {
    auto node = unary_expression();
    for (auto precedence; (precedence = lookup(PRECEDENCES, token_kind)) >= lowest;) {
        auto operator = advance()[NAME_KIND];
        node = binary(operator, node, binary_expression(precedence + 1));
    }
    return node;
}

/* unary: (type-name | "&" | "*" | "+" | "-" | "~" | "!" | "++" | "--") unary
        | "sizeof" (type-name | unary) | postfix */
unary_expression() {
    if (at_type_name()) {
        auto type = type_name();
        return cast(unary_expression(), type);
    }
    if (accept("&")) {
        auto operand = unary_expression();
        return convert(address_of(operand), pointer_to(operand[NODE_TYPE]));
    }
    if (accept("*"))
        return dereference(unary_expression());
    if (token_kind == "+" || token_kind == "-")
        return binary(advance()[NAME_KIND], number(0, int_type), integer(unary_expression()));
    if (accept("~"))
        return binary("^", unary_expression(), number(-1, int_type));
    if (accept("!"))
        return binary("==", unary_expression(), number(0, int_type));
    if (token_kind == "++" || token_kind == "--") {
        auto step = increment_step();
        return update("+", unary_expression(), number(step, int_type));
    }
    if (accept("sizeof")) {
        auto measured = at_type_name() ? type_name() : unary_expression()[NODE_TYPE];
        return number(size_of(measured), unsigned_of(long_type));
    }
    return postfix_expression();
}

increment_step() {
    return advance()[NAME_KIND] == "++" ? 1 : -1;
}

/* postfix: primary {"[" expression "]" | "(" arguments | "." name | "->" name | "++" | "--"} */
postfix_expression() {
    for (auto node = primary_expression();;) {
        if (accept("[")) {
            node = dereference(binary("+", node, expression()));
            expect("]");
        } else if (accept("("))
            node = call_arguments(value_of(node));
        else if (accept("."))
            node = member_of(node, expect("a name"));
        else if (accept("->"))
            node = member_of(dereference(node), expect("a name"));
        else if (token_kind == "++" || token_kind == "--") {
            auto step = number(increment_step(), int_type); /* x++ is (x += 1) - 1 */
            node = convert(binary("-", update("+", node, step), step), node[NODE_TYPE]);
        } else
            return node;
    }
}

/* arguments: [assignment {"," assignment}] ")" */
call_arguments(callee) {
    auto function = callee[NODE_TYPE][TYPE_BASE], arguments = 0;
    if (!function || function[TYPE_KIND] != "function")
        fail("expected a function");
    auto parameter = function[TYPE_MEMBERS];
    while (!accept(")")) {
        if (arguments)
            expect(token_kind == "," ? "," : ")");
        auto argument = value_of(assignment_expression());
        check_passable(argument[NODE_TYPE]);
        if (parameter) {
            argument = assigned(argument, parameter[SYMBOL_TYPE]);
            parameter = parameter[SYMBOL_NEXT];
        } else if (!function[TYPE_VARIADIC])
            fail("too many arguments");
        arguments = new_node("argument", 0, scalar(argument), arguments);
    }
    if (parameter)
        fail("too few arguments");
    return new_node("call", check_passable(function[TYPE_BASE]), callee, arguments);
}

check_passable(type) {
    if (is_record(type))
        refuse("structs and unions as arguments or results");
    return type;
}

/* primary: name | number | character | strings | "(" expression ")" */
primary_expression() {
    if (token_kind == "a name")
        return name_expression(advance());
    if (token_kind == "a number")
        return number_literal(advance()[NAME_TEXT]);
    if (token_kind == "a character")
        return character_literal(advance());
    if (at_string())
        return string_literal();
    if (token_kind != "(")
        fail_expecting("an expression");
    return parenthesized();
}

name_expression(name) {
    if ((token_kind == "a string" || token_kind == "a character") && name == name_of("L"))
        refuse("wide characters and strings");
    if (!name[NAME_SYMBOL])
        fail("'%s' is not declared", name[NAME_TEXT]);
    return symbol_node(name[NAME_SYMBOL]);
}

parenthesized() {
    expect("(");
    auto node = expression();
    expect(")");
    return node;
}
