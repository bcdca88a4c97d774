/* Date and time (C89 4.12), in the Gregorian calendar. Local time is UTC. */
#include <time.h>

enum { MINUTE = 60, HOUR = 60 * MINUTE, DAY = 24 * HOUR, DAYS_IN_400_YEARS = 146097 };
enum { EPOCH_YEAR = 1970, EPOCH_WEEKDAY = 4, TM_YEAR_BASE = 1900 };
enum { CLOCK_PROCESS_CPUTIME_ID = 2, MAX_ASCTIME_SIZE = 80 };

static const char *const weekdays[] = {"Sunday",   "Monday", "Tuesday", "Wednesday",
                                       "Thursday", "Friday", "Saturday"};
static const char *const months[] = {"January",   "February", "March",    "April",
                                     "May",       "June",     "July",     "August",
                                     "September", "October",  "November", "December"};

clock_t clock(void)
{
    long used[2]; /* seconds and nanoseconds */
    if (syscall(SYS_CLOCK_GETTIME, CLOCK_PROCESS_CPUTIME_ID, used) < 0)
        return -1;
    return used[0] * CLOCKS_PER_SEC + used[1] / 1000;
}

/* Unlike C's division, these round down, so that they serve for times before the epoch. */
#define QUOTIENT(a, b) ((a) / (b) - ((a) % (b) < 0))
#define MODULO(a, b) (((a) % (b) + (b)) % (b))

static long leap_years_through(long year)
{
    return QUOTIENT(year, 4) - QUOTIENT(year, 100) + QUOTIENT(year, 400);
}

/* The days from the epoch to the first of a month, which may lie outside the year. */
static long days_before(long year, long month)
{
    static const int in_year[] = {0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334};
    year += QUOTIENT(month, 12);
    month = MODULO(month, 12);
    long leap_days = leap_years_through(year - (month < 2)) - leap_years_through(EPOCH_YEAR);
    return (year - EPOCH_YEAR) * 365 + in_year[month] + leap_days;
}

/* Returns the date, or null if its year is too large for an int. */
static struct tm *split_time(time_t moment, struct tm *date)
{
    long days = QUOTIENT(moment, DAY), month = 11;
    long year = EPOCH_YEAR + days * 400 / DAYS_IN_400_YEARS + 1; /* never too early */
    while (days_before(year, 0) > days)
        year--;
    while (days_before(year, month) > days)
        month--;
    if (year - TM_YEAR_BASE < INT_MIN || year - TM_YEAR_BASE > INT_MAX)
        return NULL;
    date->tm_year = year - TM_YEAR_BASE;
    date->tm_mon = month;
    date->tm_mday = days - days_before(year, month) + 1;
    date->tm_yday = days - days_before(year, 0);
    date->tm_wday = MODULO(days + EPOCH_WEEKDAY, 7);
    date->tm_hour = MODULO(moment, DAY) / HOUR;
    date->tm_min = MODULO(moment, HOUR) / MINUTE;
    date->tm_sec = MODULO(moment, MINUTE);
    date->tm_isdst = 0;
    return date;
}

time_t mktime(struct tm *date)
{
    long days = days_before((long)date->tm_year + TM_YEAR_BASE, date->tm_mon) + date->tm_mday - 1;
    time_t moment = ((days * 24 + date->tm_hour) * 60 + date->tm_min) * 60 + date->tm_sec;
    return split_time(moment, date) ? moment : -1;
}

#define NAME(names, index)                                                                         \
    (long)((size_t)(index) < sizeof(names) / sizeof *(names) ? (names)[index] : "?")

/* Writes one conversion of strftime as snprintf would, with the arguments that its row gives. */
static int put_date_field(char *text, size_t size, int letter, const struct tm *date)
{
    long weekday = NAME(weekdays, date->tm_wday), month = NAME(months, date->tm_mon);
    long year = (long)date->tm_year + TM_YEAR_BASE, day = date->tm_mday;
    long hour = date->tm_hour, minute = date->tm_min, second = date->tm_sec;
    struct {
        int letter;
        const char *format;
        long arguments[7];
    } * row, rows[] = {
                 {'a', "%.3s", {weekday}},
                 {'A', "%s", {weekday}},
                 {'b', "%.3s", {month}},
                 {'B', "%s", {month}},
                 {'c',
                  "%.3s %.3s %2d %02d:%02d:%02d %ld",
                  {weekday, month, day, hour, minute, second, year}},
                 {'d', "%02d", {day}},
                 {'H', "%02d", {hour}},
                 {'I', "%02d", {(hour + 11) % 12 + 1}},
                 {'j', "%03d", {date->tm_yday + 1}},
                 {'m', "%02d", {date->tm_mon + 1}},
                 {'M', "%02d", {minute}},
                 {'p', hour < 12 ? "AM" : "PM"},
                 {'S', "%02d", {second}},
                 {'U', "%02d", {(date->tm_yday + 7 - date->tm_wday) / 7}},
                 {'w', "%d", {date->tm_wday}},
                 {'W', "%02d", {(date->tm_yday + 7 - (date->tm_wday + 6) % 7) / 7}},
                 {'x', "%02d/%02d/%02d", {date->tm_mon + 1, day, MODULO(year, 100)}},
                 {'X', "%02d:%02d:%02d", {hour, minute, second}},
                 {'y', "%02d", {MODULO(year, 100)}},
                 {'Y', "%ld", {year}},
                 {'Z', "UTC"},
                 {'%', "%%"},
                 {letter, "%%%c", {letter}}, /* any other stays as it is */
             };
    for (row = rows; row->letter != letter; row++)
        continue;
    return vsnprintf(text, size, row->format, (va_list)row->arguments);
}

size_t strftime(char *text, size_t size, const char *format, const struct tm *date)
{
    size_t used = 0;
    for (; *format && used < size; format++)
        if (*format == '%' && format[1])
            used += put_date_field(text + used, size - used, *++format, date);
        else
            text[used++] = *format;
    if (used >= size)
        return 0;
    text[used] = '\0';
    return used;
}

char *asctime(const struct tm *date)
{
    static char text[MAX_ASCTIME_SIZE];
    return date && strftime(text, sizeof text, "%c\n", date) ? text : NULL;
}

static struct tm shared_date;

SHORTHAND(struct tm *gmtime(const time_t *moment), split_time(*moment, &shared_date))
SHORTHAND(struct tm *localtime(const time_t *moment), gmtime(moment))
SHORTHAND(char *ctime(const time_t *moment), asctime(localtime(moment)))
SHORTHAND(double difftime(time_t end, time_t start), (long double)end - start)
