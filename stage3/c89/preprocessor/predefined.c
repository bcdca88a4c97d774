/* The macros that every translation unit starts with.   (C89 3.8.8) */
#include "token.h"

enum { MINUTE = 60, HOUR = 60 * MINUTE, DAY = 24 * HOUR, FIRST_YEAR = 1970 };

#define LAST_SECOND_OF_9999 253402300799L

static long translation_time; /* seconds since 1970 began: c89 reads no clock */

void set_translation_time(const char *seconds)
{
    const char *digit = seconds;

    for (; is_digit(*digit) && translation_time <= LAST_SECOND_OF_9999; digit++)
        translation_time = 10 * translation_time + *digit - '0';
    if (*digit || translation_time > LAST_SECOND_OF_9999)
        fail(0, "SOURCE_DATE_EPOCH is '%s', not a number of seconds before year 10000", seconds);
}

static int days_in_month(int year, int month)
{
    static const char days[] = {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
    int is_leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);

    return days[month] + (month == 1 && is_leap);
}

static const char *two_digits(long value, int padding)
{
    return format("%c%d", value < 10 ? padding : '0' + (int)value / 10, (int)value % 10);
}

static const char *date_text(void)
{
    static const char *const months[] = {"Jan", "Feb", "Mar", "Apr", "May", "Jun",
                                         "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"};
    long day = translation_time / DAY;
    int year = FIRST_YEAR;
    int month = 0;

    while (day >= days_in_month(year, month)) {
        day -= days_in_month(year, month);
        month = (month + 1) % COUNT(months);
        year += month == 0;
    }
    return format("%s %s %d", months[month], two_digits(day + 1, ' '), year);
}

static const char *time_text(void)
{
    return format("%s:%s:%s", two_digits(translation_time % DAY / HOUR, '0'),
                  two_digits(translation_time % HOUR / MINUTE, '0'),
                  two_digits(translation_time % MINUTE, '0'));
}

static void current_file(Token *token)
{
    Place place;

    find_place(token->position, &place);
    make_string(token, place.file);
}

static void current_line(Token *token)
{
    Place place;

    find_place(token->position, &place);
    scan_token(format("%d", place.line), token);
}

void predefine_macros(void)
{
    forget_macros();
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
