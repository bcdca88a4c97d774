/* Macro expansion (C89 3.8.3).

   A use of a macro is replaced by pushing tokens back onto the input, from where they are read
   before the rest of the file. Read in order, they are the macro's body, the marker "the end of a
   macro", and the macro itself. The macro is busy until that marker is reached.

   Bodies and arguments are lists of tokens with the last one first. That is the order in which
   prepend() collects them, and also the order in which they must be pushed back. */

/* Each parameter's number, from 1, is a property of the macro. */
const { MACRO_BODY, MACRO_ARITY, MACRO_BUSY }
const { OBJECT_LIKE = -1 } /* the arity of a macro that is defined without parentheses */

global pushed_back; /* a list, with the next token first */

new_macro() {
    return record(0, OBJECT_LIKE, 0);
}

start_macros() {
    auto one = new_macro();
    one[MACRO_BODY] = prepend("1", 0);

    set("__MINIC__", "macro", one);
    set("__HEXROOT__", "macro", one);
}

/* ---- Tokens that are pushed back ---- */

push_back(item) {
    pushed_back = prepend(item, pushed_back);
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

/* Takes the next token, and leaves a macro's name as it is. */
raw_token() {
    while (pushed_back) {
        auto word = take_pushed();

        if (word == "the end of a macro") {
            auto ended = take_pushed();
            ended[MACRO_BUSY] = 0;
        } else {
            auto macro = get(word, "macro");
            if (macro && macro[MACRO_BUSY])
                refuse("a macro whose expansion names it");
            return word;
        }
    }

    return source_token();
}

/* The same token, which is left to be taken. */
peek_token() {
    push_back(raw_token());
    return pushed_back[FIRST];
}

/* ---- Expansion ---- */

/* Takes the next token, with macros replaced. Every recursion of the preprocessor and the parser
   passes through here, so this is where the stack is checked. */
expanded_token() {
    check_nesting();

    for (;;) {
        auto word = raw_token();
        auto macro = get(word, "macro");
        if (!macro)
            return word;

        if (macro[MACRO_ARITY] == OBJECT_LIKE)
            substitute(macro, 0);
        else if (peek_token() == "(")
            substitute(macro, macro_arguments(macro, word));
        else
            return word;
    }
}

/* macro-arguments: "(" [argument {"," argument}] ")"
   Returns a vector of expanded lists, indexed by the parameters' numbers. */
macro_arguments(macro, name) {
    auto arity = macro[MACRO_ARITY];
    auto arguments = allocate((arity + 1) * WORD);
    auto use = cursor_place;

    auto separator = raw_token(); /* the opening parenthesis */
    auto count = 0;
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

/* Takes the tokens before the next comma or closing parenthesis that is not nested. */
macro_argument(name, use) {
    auto list = 0;
    auto depth = 0;

    for (;;) {
        auto word = peek_token();
        if (depth == 0 && (word == "," || word == ")"))
            return list;

        set_place(use);
        require(word != "the end of the file", "unterminated call of macro '%s'", name);

        if (word == "(")
            depth++;
        else if (word == ")")
            depth--;
        list = prepend(take_pushed(), list);
    }
}

/* Replaces the macros in an argument, which is read as if it were the rest of the file. */
expanded_list(list) {
    push_back("the end of the file");
    push_back_all(list);

    auto result = 0;
    for (auto word = expanded_token(); word != "the end of the file"; word = expanded_token())
        result = prepend(word, result);
    return result;
}

/* Pushes back a macro's body, with the arguments in place of the parameters. */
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
