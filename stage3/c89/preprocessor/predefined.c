/* The macros that every translation unit starts with.   (C89 3.8.8) */

enum { MINUTE = 60, HOUR = 60 * MINUTE, DAY = 24 * HOUR, FIRST_YEAR = 1970 };

#define LAST_SECOND_OF_9999 253402300799L

static long translation_time; /* seconds since 1970 began: c89 reads no clock */

static int days_in_month(int year, int month)
{
    static const char days[] = {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
    return days[month] + (month == 1 && year % 4 == 0 && (year % 100 != 0 || year % 400 == 0));
}

static const char *two_digits(int value, int padding)
{
    return format("%c%d", value < 10 ? padding : '0' + value / 10, value % 10);
}

static const char *date_text(void)
{
    static const char *const months[] = {"Jan", "Feb", "Mar", "Apr", "May", "Jun",
                                         "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"};
    int year = FIRST_YEAR, month = 0, day = translation_time / DAY;
    while (day >= days_in_month(year, month)) {
        day -= days_in_month(year, month);
        month = (month + 1) % COUNT(months);
        year += month == 0;
    }
    return format("%s %s %d", months[month], two_digits(day + 1, ' '), year);
}

static const char *time_text(void)
{
    int seconds = translation_time % DAY;
    return format("%s:%s:%s", two_digits(seconds / HOUR, '0'),
                  two_digits(seconds % HOUR / MINUTE, '0'), two_digits(seconds % MINUTE, '0'));
}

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
    scan_token(format("%d", place_of(latest.position)->line), &latest);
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

static void predefine_macros(void)
{
    for (; latest_macro; latest_macro = latest_macro->earlier)
        latest_macro->name->macro = 0;
    new_macro(intern("__FILE__"))->compute = current_file;
    new_macro(intern("__LINE__"))->compute = current_line;
    new_macro(intern("__file_text"))->compute = file_text;
    run_directives("<predefined>", format("#define __DATE__ \"%s\"\n"
                                          "#define __TIME__ \"%s\"\n"
                                          "#define __STDC__ 1\n"
                                          "#define __HEXROOT__ 1\n"
                                          "#define __x86_64__ 1\n"
                                          "#define __linux__ 1\n"
                                          "#define __LP64__ 1\n",
                                          date_text(), time_text()));
}
