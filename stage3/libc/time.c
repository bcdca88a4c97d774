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
    long days = QUOTIENT(moment, DAY);
    long year = EPOCH_YEAR + days * 400 / DAYS_IN_400_YEARS + 1; /* never too early */
    while (days_before(year, 0) > days)
        year--;
    long month = 11;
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

static const char *name_of(int index, const char *const *names, int count)
{
    return index >= 0 && index < count ? names[index] : "?";
}

/* Writes a conversion of strftime that is one number, as snprintf would. */
static int put_date_number(char *text, size_t size, int letter, const struct tm *date)
{
    long year = (long)date->tm_year + TM_YEAR_BASE;
    struct {
        int letter, digits;
        long value;
    } numbers[] = {{'d', 2, date->tm_mday},
                   {'H', 2, date->tm_hour},
                   {'I', 2, (date->tm_hour + 11) % 12 + 1},
                   {'j', 3, date->tm_yday + 1},
                   {'m', 2, date->tm_mon + 1},
                   {'M', 2, date->tm_min},
                   {'S', 2, date->tm_sec},
                   {'U', 2, (date->tm_yday + 7 - date->tm_wday) / 7},
                   {'w', 1, date->tm_wday},
                   {'W', 2, (date->tm_yday + 7 - (date->tm_wday + 6) % 7) / 7},
                   {'y', 2, MODULO(year, 100)},
                   {'Y', 1, year}};
    size_t i;
    for (i = 0; i < sizeof numbers / sizeof *numbers; i++)
        if (numbers[i].letter == letter)
            return snprintf(text, size, "%0*ld", numbers[i].digits, numbers[i].value);
    return snprintf(text, size, letter == '%' ? "%c" : "%%%c", letter); /* any other stays */
}

/* Likewise for any conversion. */
static int put_date_field(char *text, size_t size, int letter, const struct tm *date)
{
    const char *weekday = name_of(date->tm_wday, weekdays, 7);
    const char *month = name_of(date->tm_mon, months, 12);
    char part[MAX_ASCTIME_SIZE];
    switch (letter) {
    case 'a':
    case 'A':
        return snprintf(text, size, letter == 'a' ? "%.3s" : "%s", weekday);
    case 'b':
    case 'B':
        return snprintf(text, size, letter == 'b' ? "%.3s" : "%s", month);
    case 'c':
        strftime(part, sizeof part, "%X %Y", date);
        return snprintf(text, size, "%.3s %.3s %2d %s", weekday, month, date->tm_mday, part);
    case 'p':
        return snprintf(text, size, date->tm_hour < 12 ? "AM" : "PM");
    case 'x':
    case 'X':
        strftime(part, sizeof part, letter == 'x' ? "%m/%d/%y" : "%H:%M:%S", date);
        return snprintf(text, size, "%s", part);
    case 'Z':
        return snprintf(text, size, "UTC");
    }
    return put_date_number(text, size, letter, date);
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

struct tm *gmtime(const time_t *moment)
{
    return split_time(*moment, &shared_date);
}

struct tm *localtime(const time_t *moment)
{
    return gmtime(moment);
}

char *ctime(const time_t *moment)
{
    return asctime(localtime(moment));
}

double difftime(time_t end, time_t start)
{
    return (long double)end - start;
}
