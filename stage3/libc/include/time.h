/* Date and time (C89 4.12), in time.c and strftime.c. */
#ifndef _TIME_H
#define _TIME_H
#include <bits/size.h>

typedef long clock_t;
typedef long time_t;
#define CLOCKS_PER_SEC 1000000L

struct tm {
    int tm_sec, tm_min, tm_hour, tm_mday, tm_mon, tm_year, tm_wday, tm_yday, tm_isdst;
};

clock_t clock(void);
double difftime(time_t, time_t);
time_t mktime(struct tm *);
time_t time(time_t *);
struct tm *gmtime(const time_t *);
struct tm *localtime(const time_t *);

char *asctime(const struct tm *);
char *ctime(const time_t *);
size_t strftime(char *, size_t, const char *, const struct tm *);
#endif
