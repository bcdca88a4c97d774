/* The macros that every translation unit starts with.   (C89 3.8.8) */

static long translation_time; /* seconds since 1970 began: c89 reads no clock */

/* Turns `latest` into the string literal for this text. */
static void become_string(const char *text)
{
    made_text.length = 0;
    append_text(&made_text, "\"");
    append_escaped(&made_text, text);
    append_text(&made_text, "\"");
    rescan(&latest);
}

static void current_file(void)
{
    become_string(place_of(latest.position)->file);
}

static void current_line(void)
{
    made_text.length = 0;
    append_digits(&made_text, place_of(latest.position)->line, 10);
    rescan(&latest);
}

/* Drops a byte-order mark and the CR of each CRLF: how a file was saved makes no difference. */
static const char *plain_text(char *text)
{
    const char *from = after_byte_order_mark(text);
    char *to = text;
    for (; *from; from++)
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
    Buffer *contents = read_file(beside_current_file(terminated(name)), 0, use.position);
    latest = use;
    become_string(plain_text(terminated(contents)));
}

#ifdef __MINIC__
#define predefine_date() /* minic has no library, and the c89 that it builds needs no date */
#else
struct tm *gmtime(const long *seconds);
char *asctime(const struct tm *date); /* gives "Thu Jan  1 00:00:00 1970" */

static void predefine_date(void)
{
    const char *day = asctime(gmtime(&translation_time)) + text_length("Thu ");
    const char *time = day + text_length("Jan  1 "), *year = time + text_length("00:00:00 ");
    run_directives("<predefined>", format("#define __DATE__ \"%s%s\"\n#define __TIME__ \"%s\"\n",
                                          substring(day, time - day), substring(year, 4),
                                          substring(time, year - 1 - time)));
}
#endif

/* Forgets the macros of the translation unit before. */
static void predefine_macros(void)
{
    for (; latest_macro; latest_macro = latest_macro->earlier)
        latest_macro->name->macro = 0;
    new_macro(intern("__FILE__"))->compute = current_file;
    new_macro(intern("__LINE__"))->compute = current_line;
    new_macro(intern("__file_text"))->compute = file_text;
    predefine_date();
    run_directives("<predefined>", "#define __attribute__(list)\n"
                                   "#define __STDC__ 1\n"
                                   "#define __HEXROOT__ 1\n"
                                   "#define __x86_64__ 1\n"
                                   "#define __linux__ 1\n"
                                   "#define __LP64__ 1\n");
}
