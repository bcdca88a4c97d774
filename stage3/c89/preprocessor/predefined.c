/* The start of a translation unit, and the macros that it then has.   (C89 3.8.8) */
#include "internal.h"

/* __FILE__ */
static void current_file(void)
{
    spell_as_string(&latest, place_of(latest.position)->file);
}

/* __LINE__ */
static void current_line(void)
{
    static Buffer digits;

    digits.length = 0;
    append_digits(&digits, place_of(latest.position)->line, 10);
    respell(&latest, terminated(&digits));
}

/* Drops a byte-order mark and the CR of each CRLF: how a file was saved makes no difference. */
static const char *plain_text(char *text)
{
    const char *from;
    char *to = text;

    for (from = after_byte_order_mark(text); *from; from++)
        if (from[0] != '\r' || from[1] != '\n')
            *to++ = *from;
    *to = '\0';
    return text;
}

/* __file_text "(" string-literal {string-literal} ")" stands for a string that holds a file's text.
 * It is how c89 comes to contain its library. */
static void file_text(void)
{
    Token use = latest;
    Buffer *name = new_buffer();

    if (next_unexpanded() == '(')
        while (next_unexpanded() == TOKEN_STRING)
            append_string_value(name, &latest);
    require(latest.kind == ')' && name->length, use.position,
            "__file_text needs a file's name, as a string in parentheses");

    const char *path = path_beside(lexer->source->path, terminated(name));
    Buffer *contents = read_file(path, use.position);
    latest = use;
    spell_as_string(&latest, plain_text(terminated(contents)));
}

/* The c89 that minic builds has no C library, and needs no date. */
#ifndef __MINIC__
struct tm *gmtime(const long *seconds);
char *asctime(const struct tm *date);

static void predefine_date(void)
{
    const char *text = asctime(gmtime(&options.translation_time)); /* Thu Jan  1 00:00:00 1970 */
    const char *day = substring(text + text_length("Thu "), text_length("Jan  1"));
    const char *time = substring(text + text_length("Thu Jan  1 "), text_length("00:00:00"));
    const char *year = substring(text + text_length("Thu Jan  1 00:00:00 "), text_length("1970"));

    run_directives("<predefined>", format("#define __DATE__ \"%s %s\"\n", day, year));
    run_directives("<predefined>", format("#define __TIME__ \"%s\"\n", time));
}
#endif

static void predefine_macros(void)
{
    forget_macros();
    new_macro(intern("__FILE__"))->compute = current_file;
    new_macro(intern("__LINE__"))->compute = current_line;
    new_macro(intern("__file_text"))->compute = file_text;

#ifndef __MINIC__
    predefine_date();
#endif
    run_directives("<predefined>", "#define __attribute__(list)\n"
                                   "#define __STDC__ 1\n"
                                   "#define __HEXROOT__ 1\n" TARGET_MACROS);
}

void begin_program_file(const char *path)
{
    int i;

    predefine_macros();
    for (i = 0; i < ITEM_COUNT(char *, options.directives); i++)
        run_directives("<command line>", ITEMS(char *, options.directives)[i]);
    begin_main_file(path);
}

void begin_library_file(const char *path)
{
    predefine_macros();
    begin_main_file(path);
}
