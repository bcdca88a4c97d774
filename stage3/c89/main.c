/* The command line, and the order of the work. */

static const char help[] =
    "Usage: c89 [OPTION...] FILE.c...\n"
    "Compiles C89 files, with the C library, into a static x86-64 Linux executable.\n"
    "  -o FILE           write FILE, and not a.out\n"
    "  -E                only preprocess, by default to standard output\n"
    "  -D NAME[=VALUE]   define a macro, by default as 1\n"
    "  -U NAME           undefine a macro\n"
    "  -I DIRECTORY      look there for included files\n"
    "  --map FILE        write the source line of each address of code to FILE\n"
    "  -pedantic-errors  refuse the extensions to C89\n"
    "  -fpermissive      let pointers of any types be assigned and tested for equality\n"
    "  --help, --version\n"
    "These are accepted, and change nothing:\n"
    "  -lm -lc -O... -g... -w -W... -ansi -std=c89 -std=c90 -pedantic -static -P\n";

#define LAST_SECOND_OF_9999 253402300799L

static char **unread_arguments;
static int only_preprocess;
static Buffer input_paths;
static Buffer option_directives; /* of strings, one for each -D and -U */

static void print_and_quit(const char *text)
{
    static Buffer buffer;
    append_text(&buffer, text);
    write_file(0, &buffer, 0);
    quit(0);
}

/* -D NAME=VALUE is "#define NAME VALUE". */
static void add_directive(int letter, const char *argument)
{
    require(!contains(argument, '\n') && !contains(argument, '\r'), 0,
            "the argument of -%c must be one line", letter);
    char *text = format(letter == 'U' ? "#undef %s" : "#define %s 1", argument);
    if (letter == 'D' && contains(argument, '=')) {
        text = format("#define %s", argument);
        text[offset_of('=', text)] = ' ';
    }
    *NEW_ITEM(char *, option_directives) = text;
}

/* The value that is joined to an option of one letter, or else the next argument. */
static const char *option_value(const char *option)
{
    if (option[1] != '-' && option[2])
        return option + 2;
    require(*unread_arguments != 0, 0, "%s needs a value", option);
    return *unread_arguments++;
}

static void read_options(void)
{
    static const char ignored[] = "-lm -lc -w -ansi -std=c89 -std=c90 -pedantic -static -P";
    while (*unread_arguments) {
        const char *word = *unread_arguments++;
        if (word[0] != '-')
            *NEW_ITEM(const char *, input_paths) = word;
        else if (word[1] == 'D' || word[1] == 'U')
            add_directive(word[1], option_value(word));
        else if (word[1] == 'I')
            *NEW_ITEM(const char *, include_directories) = option_value(word);
        else if (word[1] == 'o')
            output_path = option_value(word);
        else if (same_text(word, "--map"))
            map_path = option_value(word);
        else if (same_text(word, "-E"))
            only_preprocess = 1;
        else if (same_text(word, "-pedantic-errors"))
            extensions_refused = 1;
        else if (same_text(word, "-fpermissive"))
            any_pointers_mix = 1;
        else if (same_text(word, "--help"))
            print_and_quit(help);
        else if (same_text(word, "--version"))
            print_and_quit("c89 (Hexroot) 1.0.0\n");
        else if (same_text(word, "-c"))
            fail(0, "there is no -c: give c89 all of a program's files at once");
        else if (!contains("OgW", word[1]) && !is_one_of(intern(word), ignored))
            fail(0, "unknown option '%s' (see c89 --help)", word);
    }
    require(input_paths.length, 0, "no input files (see c89 --help)");
    if (!output_path && !only_preprocess)
        output_path = "a.out";
}

static void read_environment(char **variable)
{
    while (*variable && !starts_with(*variable, "SOURCE_DATE_EPOCH="))
        variable++;
    const char *seconds = *variable ? *variable + offset_of('=', *variable) + 1 : "0";
    const char *rest = seconds;
    translation_time = read_digits(&rest, 10, ALL_DIGITS);
    require(!*rest && translation_time >= 0 && translation_time <= LAST_SECOND_OF_9999, 0,
            "SOURCE_DATE_EPOCH is '%s', not a number of seconds before year 10000", seconds);
}

static void begin_program_file(const char *path)
{
    int i;
    predefine_macros();
    for (i = 0; i < ITEM_COUNT(char *, option_directives); i++)
        run_directives("<command line>", ITEMS(char *, option_directives)[i]);
    try_file(path, 0);
}

/* Returns 0 when there is no more. */
static int compile_library_unit(void)
{
    static int next;
    if (!library_units[next])
        return 0;
    compiling_library = 1;
    predefine_macros();
    try_file(library_units[next++], 0);
    translation_unit();
    return 1;
}

static void link_program(void)
{
    Symbol *entry = define_primitives();
    reach_from(entry, compile_library_unit);
    const Buffer *executable = make_executable(entry);
    if (map_path)
        write_file(map_path, make_map(entry), TEXT_MODE);
    write_file(output_path, executable, EXECUTABLE_MODE);
}

static void translate_files(void)
{
    Buffer *preprocessed = new_buffer();
    int i;
    for (i = 0; i < ITEM_COUNT(char *, input_paths); i++) {
        begin_program_file(ITEMS(char *, input_paths)[i]);
        if (only_preprocess)
            print_tokens(preprocessed);
        else
            translation_unit();
    }
    if (only_preprocess)
        write_file(output_path, preprocessed, TEXT_MODE);
    else
        link_program();
}

int main(int count, char **arguments, char **environment)
{
    start_library();
    start_lexer();
    start_keywords();
    start_types();
    start_specifiers();
    start_operators();
    unread_arguments = count ? arguments + 1 : arguments;
    read_options();
    read_environment(environment);
    translate_files();
    return 0;
}
