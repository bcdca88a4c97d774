/* Macro expansion (C89 3.8.3).

   A use of a macro is replaced by pushing its body back onto the input, above a marker and the
   macro itself, which is busy until they are read. Bodies and arguments are lists of tokens with
   the last first, which is the order in which they are collected, and in which they are pushed. */

/* The number of each parameter, from 1, is a property of the macro. */
const { MACRO_BODY, MACRO_ARITY, MACRO_BUSY }
const { OBJECT_LIKE = -1 }
global pushed_back;

start_macros() {
    auto one = record(record("1", 0), OBJECT_LIKE, 0);
    *property("__MINIC__", "macro") = one;
    *property("__HEXROOT__", "macro") = one;
}

push_back(item) {
    pushed_back = record(item, pushed_back);
}

push_back_all(list) {
    for (; list; list = list[REST])
        push_back(list[FIRST]);
}

take_pushed() {
    auto item = pushed_back[FIRST];
    pushed_back = pushed_back[REST];
    return item;
}

/* The next token, with macros left as they are. */
raw_token() {
    while (pushed_back) {
        auto word = take_pushed(), macro = get(word, "macro");
        refuse_if(macro && macro[MACRO_BUSY], "a macro whose expansion names it");
        if (word != "the end of a macro")
            return word;
        auto ended = take_pushed();
        ended[MACRO_BUSY] = 0;
    }
    return source_token();
}

peek_token() {
    push_back(raw_token());
    return pushed_back[FIRST];
}

/* The next token, with macros replaced. Every recursion passes through here. */
expanded_token() {
    check_nesting();
    for (;;) {
        auto word = raw_token(), macro = get(word, "macro");
        if (!macro || macro[MACRO_ARITY] != OBJECT_LIKE && peek_token() != "(")
            return word;
        substitute(macro, macro[MACRO_ARITY] == OBJECT_LIKE ? 0 : macro_arguments(macro, word));
    }
}

/* macro-arguments: "(" [argument {"," argument}] ")"
   Returns a vector of expanded lists, by the parameters' numbers. */
macro_arguments(macro, name) {
    auto arity = macro[MACRO_ARITY], arguments = allocate((arity + 1) * WORD);
    auto use = cursor_place;
    auto separator = raw_token(), count = 0;
    while (count < arity && separator != ")") {
        count++;
        arguments[count] = expanded_list(macro_argument(name, use));
        separator = raw_token();
    }
    if (arity == 0)
        separator = raw_token();
    set_place(use);
    require(count == arity && separator == ")", "wrong number of arguments for macro '%s'", name);
    return arguments;
}

/* Reads up to a comma or closing parenthesis that is not nested. */
macro_argument(name, use) {
    for (auto list = 0, depth = 0;;) {
        auto word = peek_token();
        if (depth == 0 && (word == "," || word == ")"))
            return list;
        set_place(use);
        require(word != "the end of the file", "unterminated call of macro '%s'", name);
        depth += (word == "(") - (word == ")");
        list = record(take_pushed(), list);
    }
}

/* Replaces the macros in a list, as if it were the rest of the file. */
expanded_list(list) {
    auto result = 0;
    push_back("the end of the file");
    push_back_all(list);
    for (auto word = expanded_token(); word != "the end of the file"; word = expanded_token())
        result = record(word, result);
    return result;
}

substitute(macro, arguments) {
    macro[MACRO_BUSY] = 1;
    push_back(macro);
    push_back("the end of a macro");
    for (auto part = macro[MACRO_BODY]; part; part = part[REST]) {
        auto parameter = get(macro, part[FIRST]);
        if (parameter)
            push_back_all(arguments[parameter]);
        else
            push_back(part[FIRST]);
    }
}
