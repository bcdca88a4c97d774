/* Preprocessing directives (C89 3.8). */

/* The #include, #ifdef and #else that are open: the word, and how things stood after its line. */
const { OPEN_WORD, OPEN_PLACE, OPEN_CURSOR, OPEN_CURSOR_PLACE, OPEN_SKIPPING, OPEN_OUTER }
const { INCLUDE_LIMIT = 200 }
global innermost, include_depth, is_skipping, is_within_line;

begin(word) {
    innermost = record(word, place, cursor, cursor_place, is_skipping, innermost);
}

/* The next token of the program proper: directives are obeyed on the way. */
source_token() {
    for (;;) {
        auto word = scan();
        if (word == "#" && !is_within_line)
            directive(scan());
        else if (word == "the end of the file" && innermost)
            end_include();
        else {
            is_within_line = word != "the end of the line";
            if (is_within_line && !is_skipping)
                return word;
        }
    }
}

/* An #elif may be skipped only together with its whole conditional. */
directive(word) {
    if (word == "else" || word == "endif")
        end_group(word);
    else if (is_skipping && (word != "elif" || innermost[OPEN_SKIPPING]))
        skip_directive(word);
    else if (word == "ifdef" || word == "ifndef")
        begin_group(word);
    else if (word == "include")
        begin_include();
    else if (word == "define")
        define_macro();
    else if (word == "undef")
        *property(only_name(), "macro") = 0;
    else
        require(word == "the end of the line", "minic does not support #%s", word);
}

end_directive() {
    require(scan() == "the end of the line", "extra text after the directive");
}

/* To the preprocessor, a keyword is an identifier too. */
identifier(word) {
    auto is_word = !byte(word_end(word)) && get(word, "kind") != "a number";
    require(is_word, "expected a name in the directive");
    return word;
}

/* Reads the rest of a directive that has one name. */
only_name() {
    auto name = identifier(scan());
    end_directive();
    return name;
}

/* "#" "include" string */
begin_include() {
    auto path = scan();
    refuse_if(get(path, "kind") != "a string", "#include <file> or MACRO, only #include \"file\"");
    end_directive();
    include_depth++;
    require(include_depth <= INCLUDE_LIMIT, "includes are nested too deeply");
    begin("include");
    start_file(beside(source_file, substring(path + 1, length(path) - 2)));
}

end_include() {
    set_place(innermost[OPEN_PLACE]);
    require(innermost[OPEN_WORD] == "include", "#ifdef without #endif");
    cursor = innermost[OPEN_CURSOR];
    cursor_place = innermost[OPEN_CURSOR_PLACE];
    innermost = innermost[OPEN_OUTER];
    include_depth--;
}

/* "#" "define" name ["(" [name {"," name}] ")"] {token} */
define_macro() {
    auto macro = record(0, OBJECT_LIKE, 0);
    *property(identifier(scan()), "macro") = macro;
    if (byte(cursor) == '(')
        macro_parameters(macro);
    for (auto word = scan(); word != "the end of the line"; word = scan())
        macro[MACRO_BODY] = record(word, macro[MACRO_BODY]);
}

macro_parameters(macro) {
    cursor++;
    macro[MACRO_ARITY] = 0;
    for (auto word = scan(); word != ")"; word = scan()) {
        if (macro[MACRO_ARITY]) {
            require(word == ",", "expected , or ) after a macro's parameter");
            word = scan();
        }
        refuse_if(word == "...", "variadic macros");
        macro[MACRO_ARITY]++;
        *property(macro, identifier(word)) = macro[MACRO_ARITY];
    }
}

/* "#" ("ifdef" | "ifndef") name */
begin_group(word) {
    auto macro = get(only_name(), "macro");
    begin("ifdef");
    is_skipping = word == "ifdef" ? !macro : macro != 0;
}

/* "#" ("else" | "endif") */
end_group(word) {
    auto group = innermost, opener = group ? group[OPEN_WORD] : 0;
    require(opener == "ifdef" || opener == "else" && word == "endif", "#%s without #ifdef", word);
    end_directive();
    group[OPEN_WORD] = word;
    is_skipping = group[OPEN_SKIPPING] || word == "else" && !is_skipping;
    if (word == "endif")
        innermost = group[OPEN_OUTER];
}

skip_directive(word) {
    if (word == "if" || word == "ifdef" || word == "ifndef")
        begin("ifdef");
    while (word != "the end of the line")
        word = scan();
}
