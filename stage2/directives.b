/* Preprocessing directives (C89 3.8). */

/* What to go back to at the end of an included file. */
const { OUTER_CURSOR, OUTER_PLACE, OUTER_GROUP, OUTER_NEXT, OUTER_WORDS }
const { INCLUDE_LIMIT = 200 }
global outer_file, include_depth, at_line_start;

/* A conditional that is open in this file. */
const { GROUP_PLACE, GROUP_HAS_ELSE, GROUP_OUTER, GROUP_WORDS }
global open_group;

enter_file(path) {
    auto outer = new(OUTER_WORDS);
    outer[OUTER_CURSOR] = cursor;
    outer[OUTER_PLACE] = cursor_place;
    outer[OUTER_GROUP] = open_group;
    outer[OUTER_NEXT] = outer_file;
    outer_file = outer;
    if (include_depth++ > INCLUDE_LIMIT)
        fail("includes are nested too deeply");
    cursor = splice_lines(read_text(path));
    set_place(cursor_place = new_place(path, 1));
    open_group = 0;
    at_line_start = 1;
}

leave_file() {
    cursor = outer_file[OUTER_CURSOR];
    cursor_place = outer_file[OUTER_PLACE];
    open_group = outer_file[OUTER_GROUP];
    outer_file = outer_file[OUTER_NEXT];
    include_depth--;
    at_line_start = 1;
}

/* The next name of the program proper: directives are obeyed on the way. */
source_name() {
    for (;;) {
        auto name = scan();
        if (name == end_of_line)
            at_line_start = 1;
        else if (name[NAME_KIND] == "#" && at_line_start)
            directive(scan());
        else if (name == end_of_file && open_group)
            unterminated_group();
        else if (name == end_of_file && include_depth > 1)
            leave_file();
        else {
            at_line_start = 0;
            return name;
        }
    }
}

expect_line_end() {
    if (scan() != end_of_line)
        fail("extra text after the directive");
}

/* To the preprocessor, a keyword is an identifier too. */
check_identifier(name) {
    if (name == end_of_line || !is_letter(byte(name[NAME_TEXT])))
        fail("expected a name in the directive");
    return name;
}

sole_identifier() {
    auto name = check_identifier(scan());
    expect_line_end();
    return name;
}

directive(word) {
    if (word == name_of("include"))
        include_directive();
    else if (word == name_of("define"))
        define_directive();
    else if (word == name_of("undef"))
        sole_identifier()[NAME_MACRO] = 0;
    else if (word == name_of("ifdef"))
        begin_group(sole_identifier()[NAME_MACRO]);
    else if (word == name_of("ifndef"))
        begin_group(!sole_identifier()[NAME_MACRO]);
    else if (word == name_of("else") || word == name_of("endif"))
        end_group(word, 1);
    else if (word == name_of("error"))
        fail("#error%s", substring(cursor, position('\n', cursor)));
    else if (word != end_of_line)
        fail("minic does not support #%s", word[NAME_TEXT]);
}

/* "#" "include" string */
include_directive() {
    auto name = scan();
    if (name[NAME_KIND] != "a string")
        refuse("#include <file> or MACRO, only #include \"file\"");
    expect_line_end();
    enter_file(beside(place[PLACE_FILE], substring(name[NAME_TEXT] + 1, name[NAME_SIZE] - 2)));
}

/* "#" "define" name ["(" [name {"," name}] ")"] {token} */
define_directive() {
    auto macro = new_macro(check_identifier(scan())), link = &macro[MACRO_BODY];
    if (byte(cursor) == '(')
        macro_parameters(macro);
    for (auto name = scan(); name != end_of_line; name = scan())
        link = link_copy(link, new_token(name));
}

/* A parameter's number, from 1, is a property of the macro. */
macro_parameters(macro) {
    cursor++;
    macro[MACRO_ARITY] = 0;
    for (auto name = scan(); name[NAME_KIND] != ")"; name = scan()) {
        if (macro[MACRO_ARITY]) {
            if (name[NAME_KIND] != ",")
                fail("expected , or ) after a macro's parameter");
            name = scan();
        }
        if (name[NAME_KIND] == "...")
            refuse("variadic macros");
        *property(macro, check_identifier(name)) = ++macro[MACRO_ARITY];
    }
}

/* ---- Conditionals ---- */

begin_group(is_taken) {
    auto group = new(GROUP_WORDS);
    group[GROUP_PLACE] = place;
    group[GROUP_OUTER] = open_group;
    open_group = group;
    if (!is_taken)
        end_group(skip_group(), 0);
}

/* Obeys the #else or #endif that ends a group. */
end_group(word, was_taken) {
    expect_line_end();
    if (!open_group || word == name_of("else") && open_group[GROUP_HAS_ELSE]++)
        fail("#%s without #ifdef", word[NAME_TEXT]);
    if (word == name_of("endif"))
        open_group = open_group[GROUP_OUTER];
    else if (was_taken)
        end_group(skip_group(), 0);
}

/* Skips to the #else or #endif of the open group, and returns that word. */
skip_group() {
    for (auto depth = 0;;) {
        auto name = scan();
        if (name[NAME_KIND] == "#") {
            name = scan();
            if (depth == 0 && name == name_of("elif"))
                refuse("#elif");
            if (depth == 0 && (name == name_of("else") || name == name_of("endif")))
                return name;
            depth += name == name_of("if") || name == name_of("ifdef") || name == name_of("ifndef");
            depth -= name == name_of("endif");
        }
        if (name == end_of_file)
            unterminated_group();
        while (name != end_of_line)
            name = scan();
    }
}

unterminated_group() {
    set_place(open_group[GROUP_PLACE]);
    fail("#ifdef without #endif");
}
