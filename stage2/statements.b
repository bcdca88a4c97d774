/* Statements (C89 3.6). The function for a keyword starts with that keyword taken. */

/* What a statement is within: the labels for break and continue, and a switch. Each may be 0. */
const { WITHIN_BREAK, WITHIN_CONTINUE, WITHIN_SWITCH }

/* The cases are a list of values. The label of each is a property of the switch. */
const { SWITCH_TYPE, SWITCH_CASES, SWITCH_DEFAULT }
global current_function;

/* statement: {label ":"} (block | if | switch | while | do | for | simple-statement ";") */
statement(within) {
    while (at_label()) {
        here(statement_label(advance(), within[WITHIN_SWITCH]));
        expect(":");
    }
    if (token == "{")
        return block(record(scope), within);
    if (accept("if"))
        return if_statement(within);
    if (accept("switch"))
        return switch_statement(within);
    if (accept("while"))
        return while_statement(within);
    if (accept("do"))
        return do_statement(within);
    if (accept("for"))
        return for_statement(within);
    simple_statement(within);
    expect(";");
}

/* block: "{" {declaration | statement} "}" */
block(inner_scope, within) {
    expect("{");
    scope = inner_scope;
    while (!accept("}"))
        if (!at_label() && is_specifier(token))
            declaration();
        else
            statement(within);
    scope = scope[SCOPE_OUTER];
}

at_label() {
    return token == "case" || token == "default" || token_kind == "a name" && token_after == ":";
}

/* label: name | "case" constant | "default" */
statement_label(word, switch) {
    if (word != "case" && word != "default")
        return label_in(property(current_function, word), word);
    require(switch, "%s outside a switch", word);
    if (word == "default")
        return label_in(&switch[SWITCH_DEFAULT], word);
    auto value = wrapped(integer_constant(), switch[SWITCH_TYPE]);
    switch[SWITCH_CASES] = record(value, switch[SWITCH_CASES]);
    return label_in(property(switch, value), word);
}

/* The label in a slot, which is made on first use. */
label_in(slot, name) {
    if (!*slot)
        *slot = named_label(name);
    return *slot;
}

/* if: "if" "(" expression ")" statement ["else" statement] */
if_statement(within) {
    auto otherwise = jump_when(0, parenthesized(), new_label());
    statement(within);
    if (!accept("else"))
        return here(otherwise);
    auto end = jump(new_label());
    here(otherwise);
    statement(within);
    here(end);
}

/* switch: "switch" "(" expression ")" statement
   The comparisons follow the body, since only then are the cases known. */
switch_statement(within) {
    auto selector = hold(integer(parenthesized()));
    auto type = common_type(selector[OPERAND_TYPE], INT), switch = record(type, 0, 0);
    auto dispatch = jump(new_label());
    auto end = new_label();
    statement(record(end, within[WITHIN_CONTINUE], switch));
    jump(end);
    here(dispatch);
    for (auto cases = switch[SWITCH_CASES]; cases; cases = cases[REST])
        jump_when(0, binary("!=", selector, number(cases[FIRST], type)), get(switch, cases[FIRST]));
    jump(switch[SWITCH_DEFAULT] ? switch[SWITCH_DEFAULT] : end);
    here(end);
}

/* while: "while" "(" expression ")" statement */
while_statement(within) {
    auto top = here(new_label());
    auto end = jump_when(0, parenthesized(), new_label());
    statement(record(end, top, within[WITHIN_SWITCH]));
    jump(top);
    here(end);
}

/* do: "do" statement "while" "(" expression ")" ";" */
do_statement(within) {
    auto top = here(new_label()), test = new_label(), end = new_label();
    statement(record(end, test, within[WITHIN_SWITCH]));
    here(test);
    expect("while");
    jump_when(1, parenthesized(), top);
    expect(";");
    here(end);
}

/* for: "for" "(" [expression] ";" [expression] ";" [expression] ")" statement
   The code keeps the source's order, so the condition jumps over the step to reach the body. */
for_statement(within) {
    expect("(");
    optional_expression(";");
    auto top = here(new_label());
    auto body = jump_when(1, optional_expression(";"), new_label());
    auto end = jump(new_label());
    auto step = here(new_label());
    optional_expression(")");
    jump(top);
    here(body);
    statement(record(end, step, within[WITHIN_SWITCH]));
    jump(step);
    here(end);
}

/* One that is left out is true. */
optional_expression(closer) {
    return accept(closer) ? number(1, INT) : expression_before(closer);
}

/* simple-statement: "goto" name | "break" | "continue" | ["return"] [expression] */
simple_statement(within) {
    if (accept("goto"))
        jump(statement_label(expect("a name"), 0));
    else if (token == "break" || token == "continue") {
        auto word = advance(), label = within[word == "break" ? WITHIN_BREAK : WITHIN_CONTINUE];
        require(label, "%s outside a loop", word);
        jump(label);
    } else if (accept("return")) {
        if (token != ";")
            load(assigned(expression(), current_function[TYPE_BASE]));
        emit_return();
    } else if (token != ";")
        expression();
}
