/* Date and time (C89 4.12), in the Gregorian calendar. Local time is UTC. */
#include "library.h"
#include <limits.h>
#include <stdio.h>
#include <string.h>
#include <time.h>

enum { MINUTE = 60, HOUR = 60 * MINUTE, DAY = 24 * HOUR, DAYS_IN_400_YEARS = 146097 };
enum { EPOCH_YEAR = 1970, EPOCH_WEEKDAY = 4, TM_YEAR_BASE = 1900 };
enum { CLOCK_PROCESS_CPUTIME_ID = 2, FIELD_SIZE = 80 };

static const char *const weekdays[] = {"Sunday",   "Monday", "Tuesday", "Wednesday",
                                       "Thursday", "Friday", "Saturday"};
static const char *const months[] = {"January",   "February", "March",    "April",
                                     "May",       "June",     "July",     "August",
                                     "September", "October",  "November", "December"};

clock_t clock(void)
{
    struct {
        long seconds, nanoseconds;
    } used;

    if (syscall(SYS_CLOCK_GETTIME, CLOCK_PROCESS_CPUTIME_ID, &used) < 0)
        return -1;
    return used.seconds * CLOCKS_PER_SEC + used.nanoseconds / 1000;
}

time_t time(time_t *now)
{
    return syscall(SYS_TIME, now);
}

double difftime(time_t end, time_t start)
{
    return (double)((long double)end - start);
}

static long floor_divide(long dividend, long divisor)
{
    return dividend / divisor - (dividend % divisor < 0);
}

static long leap_years_through(long year)
{
    return floor_divide(year, 4) - floor_divide(year, 100) + floor_divide(year, 400);
}

/* The days from the epoch to the first of a month, which may lie outside the year. */
static long days_before(long year, long month)
{
    static const int in_year[] = {0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334};
    long more_years = floor_divide(month, 12);

    year += more_years;
    month -= more_years * 12;
    return (year - EPOCH_YEAR) * 365 + in_year[month] + leap_years_through(year - (month < 2)) -
           leap_years_through(EPOCH_YEAR);
}

/* Returns the date, or null if its year is too large for an int. */
static struct tm *split_time(time_t moment, struct tm *date)
{
    long days = floor_divide(moment, DAY), month = 11;
    long year = EPOCH_YEAR + days * 400 / DAYS_IN_400_YEARS + 1; /* never too early */
    int seconds = (int)((moment % DAY + DAY) % DAY);

    while (days_before(year, 0) > days)
        year--;
    while (days_before(year, month) > days)
        month--;
    if (year - TM_YEAR_BASE < INT_MIN || year - TM_YEAR_BASE > INT_MAX)
        return NULL;
    date->tm_year = (int)(year - TM_YEAR_BASE);
    date->tm_mon = (int)month;
    date->tm_mday = (int)(days - days_before(year, month)) + 1;
    date->tm_yday = (int)(days - days_before(year, 0));
    date->tm_wday = (int)((days % 7 + 7 + EPOCH_WEEKDAY) % 7);
    date->tm_hour = seconds / HOUR;
    date->tm_min = seconds % HOUR / MINUTE;
    date->tm_sec = seconds % MINUTE;
    date->tm_isdst = 0;
    return date;
}

time_t mktime(struct tm *date)
{
    long days = days_before((long)date->tm_year + TM_YEAR_BASE, date->tm_mon) + date->tm_mday - 1;
    time_t moment = ((days * 24 + date->tm_hour) * 60 + date->tm_min) * 60 + date->tm_sec;

    return split_time(moment, date) ? moment : -1;
}

struct tm *gmtime(const time_t *moment)
{
    static struct tm date;

    return split_time(*moment, &date);
}

struct tm *localtime(const time_t *moment)
{
    return gmtime(moment);
}

static const char *name_of(int index, const char *const *names, int count)
{
    return index >= 0 && index < count ? names[index] : "?";
}

/* Writes one conversion of strftime into FIELD_SIZE bytes, and returns its length. */
static int format_field(char *field, int letter, const struct tm *date)
{
    const char *weekday = name_of(date->tm_wday, weekdays, 7);
    const char *month = name_of(date->tm_mon, months, 12);
    long year = (long)date->tm_year + TM_YEAR_BASE;

    switch (letter) {
    case 'a':
    case 'A':
        return sprintf(field, letter == 'a' ? "%.3s" : "%s", weekday);
    case 'b':
    case 'B':
        return sprintf(field, letter == 'b' ? "%.3s" : "%s", month);
    case 'c':
        return sprintf(field, "%.3s %.3s %2d %02d:%02d:%02d %ld", weekday, month, date->tm_mday,
                       date->tm_hour, date->tm_min, date->tm_sec, year);
    case 'd':
        return sprintf(field, "%02d", date->tm_mday);
    case 'H':
        return sprintf(field, "%02d", date->tm_hour);
    case 'I':
        return sprintf(field, "%02d", (date->tm_hour + 11) % 12 + 1);
    case 'j':
        return sprintf(field, "%03d", date->tm_yday + 1);
    case 'm':
        return sprintf(field, "%02d", date->tm_mon + 1);
    case 'M':
        return sprintf(field, "%02d", date->tm_min);
    case 'p':
        return sprintf(field, date->tm_hour < 12 ? "AM" : "PM");
    case 'S':
        return sprintf(field, "%02d", date->tm_sec);
    case 'U':
        return sprintf(field, "%02d", (date->tm_yday + 7 - date->tm_wday) / 7);
    case 'w':
        return sprintf(field, "%d", date->tm_wday);
    case 'W':
        return sprintf(field, "%02d", (date->tm_yday + 7 - (date->tm_wday + 6) % 7) / 7);
    case 'x':
        return (int)strftime(field, FIELD_SIZE, "%m/%d/%y", date);
    case 'X':
        return (int)strftime(field, FIELD_SIZE, "%H:%M:%S", date);
    case 'y':
        return sprintf(field, "%02ld", year - floor_divide(year, 100) * 100);
    case 'Y':
        return sprintf(field, "%ld", year);
    case 'Z':
        return sprintf(field, "UTC");
    }
    return sprintf(field, letter == '%' ? "%c" : "%%%c", letter);
}

size_t strftime(char *text, size_t size, const char *format, const struct tm *date)
{
    size_t used = 0;

    for (; *format; format++) {
        char field[FIELD_SIZE];
        size_t length = 1;

        if (*format == '%' && format[1])
            length = format_field(field, *++format, date);
        else
            *field = *format;
        if (used + length >= size)
            return 0;
        memcpy(text + used, field, length);
        used += length;
    }
    if (size > 0)
        text[used] = '\0';
    return used;
}

char *asctime(const struct tm *date)
{
    static char text[FIELD_SIZE];

    return date && strftime(text, sizeof text, "%c\n", date) ? text : NULL;
}

char *ctime(const time_t *moment)
{
    return asctime(localtime(moment));
}
