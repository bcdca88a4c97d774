/* Statements (C89 3.6). Their code is emitted as they are read. */

global current_function, break_label, continue_label;

const { SWITCH_TYPE, SWITCH_CASES, SWITCH_DEFAULT, SWITCH_WORDS }
const { CASE_VALUE, CASE_LABEL, CASE_NEXT, CASE_WORDS }
global current_switch;

here(label) {
    return define_label(label, code);
}

/* statement: {label} (block | if | switch | while | do | for | jump | [expression] ";") */
statement() {
    while (at_label())
        label_prefix();
    if (token_kind == "{") {
        scope_depth++;
        block();
        leave_scope();
    } else if (accept("if"))
        if_statement();
    else if (accept("switch"))
        switch_statement();
    else if (accept("while"))
        while_statement();
    else if (accept("do"))
        do_statement();
    else if (accept("for"))
        for_statement();
    else {
        if (!jump_statement() && token_kind != ";")
            generate(expression());
        expect(";");
    }
}

/* block: "{" {declaration | statement} "}" */
block() {
    expect("{");
    while (!accept("}")) {
        if (specifier_role(token) && !at_label())
            declaration();
        else
            statement();
    }
}

at_label() {
    return token_kind == "case" || token_kind == "default" ||
           token_kind == "a name" && kind_of(token_after) == ":";
}

goto_label(name) {
    return named_label(property(current_function, name), name[NAME_TEXT]);
}

/* label: (name | "case" constant | "default") ":" */
label_prefix() {
    auto name = advance();
    if (name[NAME_KIND] == "a name")
        here(goto_label(name));
    else if (!current_switch)
        fail("%s outside a switch", name[NAME_TEXT]);
    else if (name[NAME_KIND] == "default")
        here(named_label(&current_switch[SWITCH_DEFAULT], "default"));
    else {
        auto entry = new(CASE_WORDS);
        entry[CASE_VALUE] = wrapped(integer_constant(), current_switch[SWITCH_TYPE]);
        entry[CASE_LABEL] = here(named_label(property(current_switch, entry[CASE_VALUE]), "case"));
        entry[CASE_NEXT] = current_switch[SWITCH_CASES];
        current_switch[SWITCH_CASES] = entry;
    }
    expect(":");
}

/* if: "if" "(" expression ")" statement ["else" statement] */
if_statement() {
    auto otherwise = new_label(), end = new_label();
    jump_when(0, scalar(parenthesized()), otherwise);
    statement();
    if (!accept("else"))
        return here(otherwise);
    jump(end);
    here(otherwise);
    statement();
    here(end);
}

/* Reads the body of a loop or switch, in which continue and break go to these labels. */
body(next, end) {
    auto outer_continue = continue_label, outer_break = break_label;
    continue_label = next;
    break_label = end;
    statement();
    continue_label = outer_continue;
    break_label = outer_break;
}

/* switch: "switch" "(" expression ")" statement
   The comparisons follow the body, since only then are the cases known. */
switch_statement() {
    auto outer = current_switch, dispatch = new_label(), end = new_label();
    auto selector = integer(parenthesized());
    current_switch = new(SWITCH_WORDS);
    current_switch[SWITCH_TYPE] = promoted(selector[NODE_TYPE]);
    jump(dispatch);
    body(continue_label, end);
    jump(end);
    here(dispatch);
    generate(selector);
    for (auto entry = current_switch[SWITCH_CASES]; entry; entry = entry[CASE_NEXT])
        jump_if_value_is(entry[CASE_VALUE], entry[CASE_LABEL]);
    if (current_switch[SWITCH_DEFAULT])
        jump(current_switch[SWITCH_DEFAULT]);
    here(end);
    current_switch = outer;
}

/* while: "while" "(" expression ")" statement */
while_statement() {
    loop(parenthesized(), 0);
}

/* for: "for" "(" [expression] ";" [expression] ";" [expression] ")" statement */
for_statement() {
    expect("(");
    auto start = optional_expression(";");
    if (start)
        generate(start);
    loop(optional_expression(";"), optional_expression(")"));
}

optional_expression(terminator) {
    auto node = token_kind == terminator ? 0 : expression();
    expect(terminator);
    return node;
}

loop(condition, step) {
    auto top = here(new_label()), next = new_label(), end = new_label();
    if (condition)
        jump_when(0, scalar(condition), end);
    body(next, end);
    here(next);
    if (step)
        generate(step);
    jump(top);
    here(end);
}

/* do: "do" statement "while" "(" expression ")" ";" */
do_statement() {
    auto top = here(new_label()), next = new_label(), end = new_label();
    body(next, end);
    here(next);
    expect("while");
    jump_when(1, scalar(parenthesized()), top);
    expect(";");
    here(end);
}

/* jump: ("goto" name | "break" | "continue" | "return" [expression]) ";"
   Returns whether there was one, and leaves the semicolon. */
jump_statement() {
    if (accept("goto"))
        jump(goto_label(expect("a name")));
    else if (token_kind == "break" || token_kind == "continue") {
        auto word = advance()[NAME_KIND], label = word == "break" ? break_label : continue_label;
        if (!label)
            fail("%s outside a loop", word);
        jump(label);
    } else if (accept("return")) {
        if (token_kind != ";")
            generate(assigned(expression(), current_function[SYMBOL_TYPE][TYPE_BASE]));
        emit_return();
    } else
        return 0;
    return 1;
}
