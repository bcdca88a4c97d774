/* Statements (C89 3.6). Over each function is its rule of the grammar. The function for a keyword
   starts with that keyword taken. */

/* What a statement is within: the labels for break and continue, and a switch. Each may be 0. */
const { WITHIN_BREAK, WITHIN_CONTINUE, WITHIN_SWITCH }
table WITHIN_NOTHING { 0, 0, 0 }

const {
    SWITCH_TYPE,   /* the type in which values are compared */
    SWITCH_CASES,  /* a list of the values. The label of each is a property of the switch. */
    SWITCH_DEFAULT /* a label, or 0 */
}

global current_function; /* its type, whose properties are its labels */

/* statement: {label ":"} (block | if | switch | while | do | for | simple-statement ";") */
statement(within) {
    while (at_label()) {
        here(label_definition(within[WITHIN_SWITCH]));
        expect(":");
    }

    if (token == "{") {
        block(inner_scope(), within);
    } else if (accept("if")) {
        if_statement(within);
    } else if (accept("switch")) {
        switch_statement(within);
    } else if (accept("while")) {
        while_statement(within);
    } else if (accept("do")) {
        do_statement(within);
    } else if (accept("for")) {
        for_statement(within);
    } else {
        simple_statement(within);
        expect(";");
    }
}

/* block: "{" {declaration | statement} "}" */
block(own_scope, within) {
    expect("{");
    scope = own_scope;

    while (!accept("}")) {
        if (!at_label() && is_specifier(token)) /* a label may have a typedef's name */
            declaration();
        else
            statement(within);
    }

    leave_scope();
}

/* ---- Labels ---- */

at_label() {
    return token == "case" || token == "default" || (token_kind == "a name" && token_after == ":");
}

/* label: name | "case" constant | "default"
   Returns the label. */
label_definition(switch) {
    auto word = advance();
    if (word != "case" && word != "default")
        return goto_label(word);

    require(switch, "%s outside a switch", word);
    if (word == "default")
        return label_in(&switch[SWITCH_DEFAULT], word);

    auto value = wrapped(integer_constant(), switch[SWITCH_TYPE]);
    switch[SWITCH_CASES] = prepend(value, switch[SWITCH_CASES]);
    return label_in(property(switch, value), word);
}

goto_label(name) {
    return label_in(property(current_function, name), name);
}

/* The label that is kept at an address. It is made on its first use. */
label_in(slot, name) {
    if (!*slot)
        *slot = named_label(name);
    return *slot;
}

/* ---- Selection ---- */

/* if: "if" "(" expression ")" statement ["else" statement] */
if_statement(within) {
    auto otherwise = new_label();
    jump_unless(parenthesized(), otherwise);
    statement(within);

    if (accept("else")) {
        auto end = new_label();
        jump(end);

        here(otherwise);
        statement(within);
        here(end);
    } else {
        here(otherwise);
    }
}

/* switch: "switch" "(" expression ")" statement
   The comparisons follow the body, since only then are the cases known. */
switch_statement(within) {
    auto dispatch = new_label();
    auto end = new_label();

    auto selector = hold(integer(parenthesized()));
    auto type = promoted(selector[OPERAND_TYPE]);
    jump(dispatch);

    auto switch = record(type, 0, 0); /* no cases yet, and no default */
    statement(record(end, within[WITHIN_CONTINUE], switch));
    jump(end);

    here(dispatch);
    for (auto cases = switch[SWITCH_CASES]; cases; cases = cases[REST]) {
        auto value = cases[FIRST];
        jump_unless(binary("!=", selector, number(value, type)), get(switch, value));
    }
    jump(switch[SWITCH_DEFAULT] ? switch[SWITCH_DEFAULT] : end);

    here(end);
}

/* ---- Loops ---- */

/* Reads a loop's body, given where its break and continue statements go. */
loop_body(within, end, next) {
    statement(record(end, next, within[WITHIN_SWITCH]));
}

/* while: "while" "(" expression ")" statement */
while_statement(within) {
    auto top = new_label();
    auto end = new_label();

    here(top);
    jump_unless(parenthesized(), end);

    loop_body(within, end, top);
    jump(top);
    here(end);
}

/* do: "do" statement "while" "(" expression ")" ";" */
do_statement(within) {
    auto top = new_label();
    auto test = new_label();
    auto end = new_label();

    here(top);
    loop_body(within, end, test);

    here(test);
    expect("while");
    jump_if(parenthesized(), top);
    expect(";");
    here(end);
}

/* for: "for" "(" [expression] ";" [expression] ";" [expression] ")" statement
   The code keeps the order of the source, so the condition jumps over the step to the body. */
for_statement(within) {
    auto test = new_label();
    auto step = new_label();
    auto body = new_label();
    auto end = new_label();

    expect("(");
    optional_expression(";");

    here(test);
    jump_if(optional_expression(";"), body);
    jump(end);

    here(step);
    optional_expression(")");
    jump(test);

    here(body);
    loop_body(within, end, step);
    jump(step);
    here(end);
}

/* An expression and its closer. One that is left out is true. */
optional_expression(closer) {
    if (accept(closer))
        return number(1, INT);
    return expression_before(closer);
}

/* ---- The others ---- */

/* simple-statement: "goto" name | "break" | "continue" | ["return"] [expression] */
simple_statement(within) {
    if (accept("goto"))
        jump(goto_label(expect("a name")));
    else if (accept("break"))
        loop_jump("break", within[WITHIN_BREAK]);
    else if (accept("continue"))
        loop_jump("continue", within[WITHIN_CONTINUE]);
    else if (accept("return"))
        return_statement();
    else if (token != ";")
        expression();
}

loop_jump(keyword, label) {
    require(label, "%s outside a loop", keyword);
    jump(label);
}

return_statement() {
    if (token != ";")
        load(assigned(expression(), current_function[TYPE_BASE]));
    emit_return();
}
