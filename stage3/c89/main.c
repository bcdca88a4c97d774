/* The command line, and the order of the work. */
#include "parser/parser.h"

enum { EXECUTABLE_MODE = 0755, TEXT_MODE = 0644 };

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

static struct {
    const char *output;
    const char *map;
    int only_preprocess;
    Buffer files;      /* of strings */
    Buffer directives; /* likewise, one for each -D and -U */
} options;

static void print(const Buffer *text)
{
    long error = write_all(STANDARD_OUTPUT, text);

    if (error)
        fail(0, "cannot write to standard output: %s", error_text(error));
}

static NORETURN void print_and_quit(const char *text)
{
    static Buffer buffer;

    append_text(&buffer, text);
    print(&buffer);
    quit(0);
}

/* -D NAME=VALUE is "#define NAME VALUE". */
static const char *directive_for(int letter, const char *argument)
{
    char *text = format("#%s %s", letter == 'D' ? "define" : "undef", argument);
    char *equals = 0;
    char *at;

    for (at = text; *at; at++) {
        if (*at == '\n' || *at == '\r')
            fail(0, "the argument of -%c must be one line", letter);
        if (*at == '=' && !equals)
            equals = at;
    }
    if (letter == 'D' && !equals)
        return format("%s 1", text);
    if (letter == 'D')
        *equals = ' ';
    return text;
}

static int is_ignored(const char *option)
{
    static const char *const ignored[] = {"-lm",      "-lc",       "-w",      "-ansi", "-std=c89",
                                          "-std=c90", "-pedantic", "-static", "-P"};
    int i;

    for (i = 0; i < COUNT(ignored); i++)
        if (same_text(option, ignored[i]))
            return 1;
    return option[1] == 'O' || option[1] == 'g' || option[1] == 'W';
}

/* The value that is joined to an option of one letter, or else the next argument. */
static const char *option_value(char ***argument)
{
    const char *option = **argument;
    const char *value = option[1] != '-' && option[2] ? option + 2 : *++*argument;

    if (!value)
        fail(0, "%s needs a value", option);
    return value;
}

static void read_options(char **argument)
{
    for (argument++; *argument; argument++) {
        const char *word = *argument;

        if (word[0] != '-')
            append_pointer(&options.files, word);
        else if (word[1] == 'D' || word[1] == 'U')
            append_pointer(&options.directives, directive_for(word[1], option_value(&argument)));
        else if (word[1] == 'I')
            append_pointer(&include_directories, option_value(&argument));
        else if (word[1] == 'o')
            options.output = option_value(&argument);
        else if (same_text(word, "--map"))
            options.map = option_value(&argument);
        else if (same_text(word, "-E"))
            options.only_preprocess = 1;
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
        else if (!is_ignored(word))
            fail(0, "unknown option '%s' (see c89 --help)", word);
    }
    if (!options.files.length)
        fail(0, "no input files (see c89 --help)");
    if (!options.output && !options.only_preprocess)
        options.output = "a.out";
    if (options.output)
        append_pointer(&output_paths, options.output);
    append_pointer(&output_paths, options.map);
}

static void read_environment(char **variable)
{
    static const char prefix[] = "SOURCE_DATE_EPOCH=";

    while (*variable && !starts_with(*variable, prefix))
        variable++;
    if (*variable)
        set_translation_time(*variable + text_length(prefix));
}

/* Returns 0 when there is no more. */
static int begin_program_file(void)
{
    static int next;
    const char *path = nth_pointer(&options.files, next++);
    const char *line;
    int i;

    if (!path)
        return 0;
    predefine_macros();
    for (i = 0; (line = nth_pointer(&options.directives, i)) != 0; i++)
        run_directives("<command line>", line);
    begin_file(path);
    return 1;
}

static void write_output(const char *path, const Buffer *contents, int mode)
{
    long error = replace_file(path, contents, mode);

    if (error)
        fail(0, "cannot write %s: %s", path, error_text(error));
}

static void preprocess_files(void)
{
    static Buffer text;

    while (begin_program_file())
        print_tokens(&text);
    if (options.output)
        write_output(options.output, &text, TEXT_MODE);
    else
        print(&text);
}

/* Returns 0 when there is no more. */
static int compile_library_file(void)
{
    static int next;
    const char *path = nth_pointer(&library_sources, next++);

    if (!path)
        return 0;
    compiling_library = 1;
    predefine_macros();
    begin_file(path);
    translation_unit();
    return 1;
}

static void compile_files(void)
{
    static Buffer image, map;
    Symbol *reached;

    origins_wanted = options.map != 0;
    while (begin_program_file())
        translation_unit();
    reached = reach_from(define_primitives(), compile_library_file);
    write_executable(reached, &image);
    if (options.map) {
        write_map(reached, &map);
        write_output(options.map, &map, TEXT_MODE);
    }
    write_output(options.output, &image, EXECUTABLE_MODE);
}

int main(int count, char **arguments, char **environment)
{
    (void)count;
    read_options(arguments);
    read_environment(environment);
    start_library();
    start_lexer();
    start_keywords();
    start_types();
    start_operators();
    if (options.only_preprocess)
        preprocess_files();
    else
        compile_files();
    return 0;
}
