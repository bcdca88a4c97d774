/* Clocks and dates (C89 4.12), in the Gregorian calendar. Local time is UTC. */
#include "library.h"
#include <limits.h>
#include <target/calls.h>
#include <time.h>
#include <unistd.h>

enum { MINUTE = 60, HOUR = 60 * MINUTE, DAY = 24 * HOUR, DAYS_IN_400_YEARS = 146097 };
enum { JANUARY = 0, MARCH = 2, DECEMBER = 11 };
enum { EPOCH_YEAR = 1970, EPOCH_WEEKDAY = 4 }; /* 1 January 1970 was a Thursday */
enum { CLOCK_PROCESS_CPUTIME_ID = 2 };

clock_t clock(void)
{
    struct {
        long seconds, nanoseconds;
    } used;

    if (syscall(SYS_clock_gettime, CLOCK_PROCESS_CPUTIME_ID, &used) < 0)
        return -1;
    return used.seconds * CLOCKS_PER_SEC + used.nanoseconds / 1000;
}

double difftime(time_t end, time_t start)
{
    return (long double)end - start;
}

/* Unlike C's division, this rounds down, so that it serves for times before the epoch. */
static long quotient(long a, long b)
{
    return a % b < 0 ? a / b - 1 : a / b;
}

long __modulo(long a, long b)
{
    return a % b < 0 ? a % b + b : a % b;
}

static long leap_years_through(long year)
{
    return quotient(year, 4) - quotient(year, 100) + quotient(year, 400);
}

/* The days from the epoch to the first of a month, which may lie outside the year. */
static long days_before(long year, long month)
{
    static const int in_year[] = {0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334};

    year += quotient(month, 12);
    month = __modulo(month, 12);

    long year_of_last_february = month < MARCH ? year - 1 : year;
    long leap_days = leap_years_through(year_of_last_february) - leap_years_through(EPOCH_YEAR);
    return (year - EPOCH_YEAR) * 365 + in_year[month] + leap_days;
}

/* Returns the date, or null if its year is too large for an int. */
static struct tm *split_time(time_t moment, struct tm *date)
{
    long days = quotient(moment, DAY);

    long year = EPOCH_YEAR + days * 400 / DAYS_IN_400_YEARS + 1; /* a guess, never too early */
    while (days_before(year, JANUARY) > days)
        year--;
    if (year - TM_YEAR_BASE < INT_MIN || year - TM_YEAR_BASE > INT_MAX)
        return NULL;

    long month = DECEMBER;
    while (days_before(year, month) > days)
        month--;

    date->tm_year = year - TM_YEAR_BASE;
    date->tm_mon = month;
    date->tm_mday = days - days_before(year, month) + 1;
    date->tm_yday = days - days_before(year, JANUARY);
    date->tm_wday = __modulo(days + EPOCH_WEEKDAY, 7);
    date->tm_hour = __modulo(moment, DAY) / HOUR;
    date->tm_min = __modulo(moment, HOUR) / MINUTE;
    date->tm_sec = __modulo(moment, MINUTE);
    date->tm_isdst = 0;
    return date;
}

time_t mktime(struct tm *date)
{
    long days = days_before((long)date->tm_year + TM_YEAR_BASE, date->tm_mon) + date->tm_mday - 1;
    long hours = days * 24 + date->tm_hour;
    long minutes = hours * 60 + date->tm_min;
    time_t moment = minutes * 60 + date->tm_sec;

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
