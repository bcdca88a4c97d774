/* Macro expansion (C89 3.8.3).

   A use of a macro is replaced by pushing its body back onto the input, followed by a marker. Until
   the marker is read the macro is busy, and a token that names it is frozen: never replaced. */

const { TOKEN_NEXT, TOKEN_NAME, TOKEN_PLACE, TOKEN_FROZEN, TOKEN_ENDS_MACRO, TOKEN_WORDS }
const { MACRO_BODY, MACRO_ARITY, MACRO_BUSY, MACRO_WORDS }
const { OBJECT_LIKE = -1 }
global pushed_back;

start_macros() {
    new_macro(name_of("__MINIC__"))[MACRO_BODY] = new_token(intern("1", 1, "a number"));
    name_of("__HEXROOT__")[NAME_MACRO] = name_of("__MINIC__")[NAME_MACRO];
}

new_macro(name) {
    auto macro = name[NAME_MACRO] = new(MACRO_WORDS);
    macro[MACRO_ARITY] = OBJECT_LIKE;
    return macro;
}

new_token(name) {
    auto made = new(TOKEN_WORDS);
    made[TOKEN_NAME] = name;
    made[TOKEN_PLACE] = place;
    return made;
}

kind_of(any_token) {
    return any_token[TOKEN_NAME][NAME_KIND];
}

/* Puts a copy of a token in the last link of a list, and returns the new last link. */
link_copy(link, original) {
    *link = copy(new(TOKEN_WORDS), original, TOKEN_WORDS * WORD);
    (*link)[TOKEN_NEXT] = 0;
    return &(*link)[TOKEN_NEXT];
}

push_back(first, last) {
    last[TOKEN_NEXT] = pushed_back;
    pushed_back = first;
}

/* The next token, with macros left as they are. */
raw_token() {
    while (pushed_back) {
        auto taken = pushed_back;
        pushed_back = taken[TOKEN_NEXT];
        if (taken[TOKEN_ENDS_MACRO]) {
            taken[TOKEN_ENDS_MACRO][MACRO_BUSY] = 0;
            continue;
        }
        auto macro = taken[TOKEN_NAME][NAME_MACRO];
        if (macro && macro[MACRO_BUSY])
            taken[TOKEN_FROZEN] = 1;
        return taken;
    }
    return new_token(source_name());
}

/* The next token, with macros replaced. */
expanded_token() {
    check_nesting();
    for (;;) {
        auto taken = raw_token(), macro = taken[TOKEN_NAME][NAME_MACRO], arguments = 0;
        if (!macro || taken[TOKEN_FROZEN])
            return taken;
        if (macro[MACRO_ARITY] != OBJECT_LIKE) {
            auto following = raw_token();
            if (kind_of(following) != "(") {
                push_back(following, following);
                return taken;
            }
            arguments = read_arguments(macro[MACRO_ARITY], taken);
        }
        set_place(taken[TOKEN_PLACE]);
        substitute(macro, arguments);
    }
}

/* Reads up to the closing parenthesis. Returns a vector with a list of tokens for each argument. */
read_arguments(arity, use) {
    auto arguments = new(arity + 1), count = 1, link = arguments, depth = 0;
    for (auto taken = raw_token(); depth || kind_of(taken) != ")"; taken = raw_token()) {
        set_place(use[TOKEN_PLACE]);
        if (taken[TOKEN_NAME] == end_of_file)
            fail("unterminated call of macro '%s'", use[TOKEN_NAME][NAME_TEXT]);
        depth += (kind_of(taken) == "(") - (kind_of(taken) == ")");
        if (depth || kind_of(taken) != ",")
            link = link_copy(link, taken);
        else if (count++ < arity)
            link = &arguments[count - 1];
    }
    if (arity ? count != arity : count > 1 || arguments[0])
        fail("wrong number of arguments for macro '%s'", use[TOKEN_NAME][NAME_TEXT]);
    for (auto index = 0; index < arity; index++)
        expand_list(&arguments[index]);
    return arguments;
}

/* Replaces the macros in the list at this link, as if it were the rest of the file. */
expand_list(link) {
    auto end = link;
    while (*end)
        end = &(*end)[TOKEN_NEXT];
    *end = new_token(end_of_file);
    push_back(*link, *end);
    *link = 0;
    for (auto taken = expanded_token(); taken[TOKEN_NAME] != end_of_file; taken = expanded_token())
        link = link_copy(link, taken);
}

substitute(macro, arguments) {
    auto first, link = &first;
    for (auto part = macro[MACRO_BODY]; part; part = part[TOKEN_NEXT]) {
        auto parameter = *property(macro, part[TOKEN_NAME]);
        part[TOKEN_PLACE] = place;
        if (!parameter)
            link = link_copy(link, part);
        else
            for (auto given = arguments[parameter - 1]; given; given = given[TOKEN_NEXT])
                link = link_copy(link, given);
    }
    auto marker = *link = new_token(0);
    marker[TOKEN_ENDS_MACRO] = macro;
    macro[MACRO_BUSY] = 1;
    push_back(first, marker);
}
