/* The command line, and the one variable that c89 takes from the environment. */
#include "base.h"

#define LAST_SECOND_OF_9999 253402300799L

static const char help[] =
    "Usage: c89 [OPTION...] FILE.c...\n"
    "Compiles C89 files, with the C library, into a static " TARGET_NAME " executable.\n"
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

Options options;

static char **unread_arguments;

static void print_and_quit(const char *text)
{
    Buffer *buffer = new_buffer();

    append_text(buffer, text);
    write_file(0, buffer, TEXT_MODE);
    quit(0);
}

/* The directive that a -D or a -U stands for. */
static const char *directive_for(int letter, const char *argument)
{
    require(!contains(argument, '\n') && !contains(argument, '\r'), 0,
            "the argument of -%c must be one line", letter);

    if (letter == 'U')
        return format("#undef %s", argument);
    if (!contains(argument, '='))
        return format("#define %s 1", argument);

    long name_length = offset_of('=', argument);
    return format("#define %s %s", substring(argument, name_length), argument + name_length + 1);
}

/* The value that is joined to an option of one letter, or else the next argument. */
static const char *option_value(const char *option)
{
    if (option[1] != '-' && option[2])
        return option + 2;

    require(*unread_arguments != 0, 0, "%s needs a value", option);
    return *unread_arguments++;
}

static int is_ignored_option(const char *word)
{
    static const char *const ignored[] = {"-lm",      "-lc",       "-w",      "-ansi", "-std=c89",
                                          "-std=c90", "-pedantic", "-static", "-P",    0};

    return starts_with(word, "-O") || starts_with(word, "-g") || starts_with(word, "-W") ||
           is_one_of(word, ignored);
}

static void add_string(Buffer *list, const char *text)
{
    *NEW_ITEM(const char *, *list) = text;
}

static void read_argument(const char *word)
{
    if (word[0] != '-')
        add_string(&options.input_paths, word);
    else if (starts_with(word, "-D") || starts_with(word, "-U"))
        add_string(&options.directives, directive_for(word[1], option_value(word)));
    else if (starts_with(word, "-I"))
        add_string(&options.include_directories, option_value(word));
    else if (starts_with(word, "-o"))
        options.output_path = option_value(word);
    else if (same_text(word, "--map"))
        options.map_path = option_value(word);
    else if (same_text(word, "-E"))
        options.only_preprocess = 1;
    else if (same_text(word, "-pedantic-errors"))
        options.refuses_extensions = 1;
    else if (same_text(word, "-fpermissive"))
        options.lets_pointers_mix = 1;
    else if (same_text(word, "--help"))
        print_and_quit(help);
    else if (same_text(word, "--version"))
        print_and_quit("c89 (Hexroot) 1.0.0\n");
    else if (same_text(word, "-c"))
        fail(0, "there is no -c: give c89 all of a program's files at once");
    else if (!is_ignored_option(word))
        fail(0, "unknown option '%s' (see c89 --help)", word);
}

/* SOURCE_DATE_EPOCH, or 0 if it is not set. */
static long source_date(char **variable)
{
    static const char prefix[] = "SOURCE_DATE_EPOCH=";

    while (*variable && !starts_with(*variable, prefix))
        variable++;
    if (!*variable)
        return 0;

    const char *value = *variable + text_length(prefix);
    const char *rest = value;
    unsigned long seconds = read_digits(&rest, 10, ALL_DIGITS);
    require(!*rest && seconds <= LAST_SECOND_OF_9999, 0,
            "SOURCE_DATE_EPOCH is '%s', not a number of seconds before year 10000", value);
    return seconds;
}

void read_options(char **arguments, char **environment)
{
    unread_arguments = arguments;
    while (*unread_arguments)
        read_argument(*unread_arguments++);
    require(options.input_paths.length > 0, 0, "no input files (see c89 --help)");

    if (!options.output_path && !options.only_preprocess)
        options.output_path = "a.out";
    options.translation_time = source_date(environment);
}
