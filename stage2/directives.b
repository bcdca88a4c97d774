/* Preprocessing directives (C89 3.8). */

const { INCLUDE_LIMIT = 200 }

/* The includes and conditional groups that are open form one stack, so that a group cannot start in
   one file and end in another. Each entry notes how things stood after its directive's line. */
const {
    OPEN_WORD,         /* "include", "ifdef" for any kind of #if, or "else" once that is passed */
    OPEN_PLACE,        /* the directive's own line */
    OPEN_CURSOR,       /* where to go on after an include */
    OPEN_CURSOR_PLACE,
    OPEN_SKIPPING,     /* whether the text around it is skipped */
    OPEN_OUTER
}
global innermost;

global include_depth;
global is_skipping;    /* in a group whose condition is false */
global is_within_line; /* past the first token of a line, where # starts no directive */

begin(word) {
    innermost = record(word, place, cursor, cursor_place, is_skipping, innermost);
}

/* Takes the next token of the program proper, and obeys any directives on the way. */
source_token() {
    for (;;) {
        auto word = scan();

        if (word == "#" && !is_within_line) {
            directive(scan());
        } else if (word == "the end of the file" && innermost) {
            end_include();
        } else if (word == "the end of the line") {
            is_within_line = 0;
        } else {
            is_within_line = 1;
            if (!is_skipping)
                return word;
        }
    }
}

/* Obeys the directive that starts with this word, and reads to the end of its line. */
directive(word) {
    if (word == "else" || word == "endif")
        end_group(word);
    else if (is_skipping && can_skip(word))
        skip_directive(word);
    else if (word == "ifdef" || word == "ifndef")
        begin_group(word);
    else if (word == "include")
        begin_include();
    else if (word == "define")
        define_macro();
    else if (word == "undef")
        set(only_name(), "macro", 0);
    else if (word != "the end of the line")
        fail("minic does not support #%s", word);
}

end_directive() {
    require(scan() == "the end of the line", "extra text after the directive");
}

/* Returns a token that must be a name. To the preprocessor, a keyword is one too. */
identifier(word) {
    auto is_word = !byte(word_end(word)) && get(word, "kind") != "a number";
    require(is_word, "expected a name in the directive");
    return word;
}

/* Reads the rest of a directive that has just one name, and returns that. */
only_name() {
    auto name = identifier(scan());
    end_directive();
    return name;
}

/* ---- Includes ---- */

/* "#" "include" string */
begin_include() {
    auto quoted = scan();
    if (get(quoted, "kind") != "a string")
        refuse("#include <file> or MACRO, only #include \"file\"");
    end_directive();

    include_depth++;
    require(include_depth <= INCLUDE_LIMIT, "includes are nested too deeply");
    begin("include");

    auto name = substring(quoted + 1, length(quoted) - 2);
    start_file(beside(source_file, name));
}

/* At the end of a file, goes back to the one that included it. */
end_include() {
    set_place(innermost[OPEN_PLACE]);
    require(innermost[OPEN_WORD] == "include", "#ifdef without #endif");

    cursor = innermost[OPEN_CURSOR];
    cursor_place = innermost[OPEN_CURSOR_PLACE];
    innermost = innermost[OPEN_OUTER];
    include_depth--;
}

/* ---- Definitions of macros ---- */

/* "#" "define" name [macro-parameters] {token} */
define_macro() {
    auto macro = new_macro();
    set(identifier(scan()), "macro", macro);

    if (byte(cursor) == '(') /* after a blank, it would be part of the body */
        macro_parameters(macro);

    for (auto word = scan(); word != "the end of the line"; word = scan())
        macro[MACRO_BODY] = prepend(word, macro[MACRO_BODY]);
}

/* macro-parameters: "(" [name {"," name}] ")" */
macro_parameters(macro) {
    auto count = 0;

    cursor++;
    for (auto word = scan(); word != ")"; word = scan()) {
        if (count > 0) {
            require(word == ",", "expected , or ) after a macro's parameter");
            word = scan();
        }

        refuse_if(word == "...", "variadic macros");
        count++;
        set(macro, identifier(word), count);
    }

    macro[MACRO_ARITY] = count;
}

/* ---- Conditional groups ---- */

/* "#" ("ifdef" | "ifndef") name */
begin_group(word) {
    auto is_defined = get(only_name(), "macro") != 0;

    begin("ifdef");
    is_skipping = word == "ifdef" ? !is_defined : is_defined;
}

/* "#" ("else" | "endif") */
end_group(word) {
    auto group = innermost;
    auto opener = group ? group[OPEN_WORD] : 0;
    require(opener == "ifdef" || (opener == "else" && word == "endif"), "#%s without #ifdef", word);
    end_directive();

    if (word == "else") {
        group[OPEN_WORD] = "else";
        is_skipping = group[OPEN_SKIPPING] || !is_skipping;
    } else {
        is_skipping = group[OPEN_SKIPPING];
        innermost = group[OPEN_OUTER];
    }
}

/* Whether a directive in a skipped group can be ignored. An #elif might end the skipping, and minic
   cannot evaluate it. So it can be ignored only if its whole conditional is skipped. */
can_skip(word) {
    return word != "elif" || innermost[OPEN_SKIPPING];
}

/* A conditional within a skipped group is still noted, so that its #endif is not taken for ours. */
skip_directive(word) {
    if (word == "if" || word == "ifdef" || word == "ifndef")
        begin("ifdef");

    while (word != "the end of the line")
        word = scan();
}
