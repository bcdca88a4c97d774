/* Dates as text (C89 4.12.3). */
#include "library.h"
#include <stdio.h>
#include <time.h>

enum { MAX_DATE_SIZE = 80 }; /* more than "%c" needs, whatever the fields hold */

static const char *weekday_name(int day)
{
    static const char *const names[] = {"Sunday",   "Monday", "Tuesday", "Wednesday",
                                        "Thursday", "Friday", "Saturday"};
    return day >= 0 && day < 7 ? names[day] : "?";
}

static const char *month_name(int month)
{
    static const char *const names[] = {"January",   "February", "March",    "April",
                                        "May",       "June",     "July",     "August",
                                        "September", "October",  "November", "December"};
    return month >= 0 && month < 12 ? names[month] : "?";
}

/* Writes a conversion that is one number, as snprintf would. Any other stays as it is written. */
static int put_date_number(char *text, size_t size, int letter, const struct tm *date)
{
    long year = (long)date->tm_year + TM_YEAR_BASE;
    int days_since_monday = (date->tm_wday + 6) % 7;
    struct {
        int letter, digits;
        long value;
    } numbers[] = {
        {'d', 2, date->tm_mday},
        {'H', 2, date->tm_hour},
        {'I', 2, (date->tm_hour + 11) % 12 + 1},
        {'j', 3, date->tm_yday + 1},
        {'m', 2, date->tm_mon + 1},
        {'M', 2, date->tm_min},
        {'S', 2, date->tm_sec},
        {'U', 2, (date->tm_yday + 7 - date->tm_wday) / 7}, /* the week, which starts on Sunday */
        {'w', 1, date->tm_wday},
        {'W', 2, (date->tm_yday + 7 - days_since_monday) / 7}, /* or on Monday */
        {'y', 2, __modulo(year, 100)},
        {'Y', 1, year},
    };

    size_t i;
    for (i = 0; i < sizeof numbers / sizeof *numbers; i++)
        if (numbers[i].letter == letter)
            return snprintf(text, size, "%0*ld", numbers[i].digits, numbers[i].value);
    return snprintf(text, size, "%%%c", letter);
}

/* Writes any conversion, as snprintf would. */
static int put_date_field(char *text, size_t size, int letter, const struct tm *date)
{
    const char *weekday = weekday_name(date->tm_wday);
    const char *month = month_name(date->tm_mon);
    char part[MAX_DATE_SIZE];

    switch (letter) {
    case 'a':
        return snprintf(text, size, "%.3s", weekday);
    case 'A':
        return snprintf(text, size, "%s", weekday);
    case 'b':
        return snprintf(text, size, "%.3s", month);
    case 'B':
        return snprintf(text, size, "%s", month);
    case 'c':
        strftime(part, sizeof part, "%X %Y", date);
        return snprintf(text, size, "%.3s %.3s %2d %s", weekday, month, date->tm_mday, part);
    case 'p':
        return snprintf(text, size, "%s", date->tm_hour < 12 ? "AM" : "PM");
    case 'x':
        strftime(part, sizeof part, "%m/%d/%y", date);
        return snprintf(text, size, "%s", part);
    case 'X':
        strftime(part, sizeof part, "%H:%M:%S", date);
        return snprintf(text, size, "%s", part);
    case 'Z':
        return snprintf(text, size, "UTC");
    case '%':
        return snprintf(text, size, "%%");
    default:
        return put_date_number(text, size, letter, date);
    }
}

size_t strftime(char *text, size_t size, const char *format, const struct tm *date)
{
    size_t used = 0;

    for (; *format && used < size; format++) {
        if (format[0] == '%' && format[1] != '\0') {
            format++;
            used += put_date_field(text + used, size - used, *format, date);
        } else {
            text[used++] = *format;
        }
    }

    if (used >= size)
        return 0;
    text[used] = '\0';
    return used;
}

char *asctime(const struct tm *date)
{
    static char text[MAX_DATE_SIZE];

    if (!date || strftime(text, sizeof text, "%c\n", date) == 0)
        return NULL;
    return text;
}

char *ctime(const time_t *moment)
{
    return asctime(localtime(moment));
}
