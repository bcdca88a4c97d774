#include "../cases.h"
#include <limits.h>
#include <time.h>

static void print_date(const struct tm *date)
{
    char text[200];

    SHOW(strftime(text, sizeof text, "%a %A %b %B %c %d %H %I %j %m %M %p %S %U %w %W %x %X %y %Y %%", date));
    printf("%s %d\n", text, date->tm_isdst);
}

int main(void)
{
    time_t moment, now;
    struct tm date;
    char text[8];
    int round;

    for (round = 0; round < 6000; round++) {
        moment = round < 3000 ? (round - 1500) * 86400L - round % 2
                              : (long)(random_bits() >> 26) - 30000000000L;
        print_date(gmtime(&moment));
        date = *localtime(&moment);
        printf("%s", asctime(&date));
        printf("%s", ctime(&moment));
        CHECK(mktime(&date) == moment);
        date.tm_mon += below(100) - 50, date.tm_mday += below(1000) - 500;
        date.tm_hour -= below(100), date.tm_min += below(1000), date.tm_sec -= below(100000);
        date.tm_isdst = -1;
        SHOW(mktime(&date));
        print_date(&date);
    }
    SHOW(strftime(text, 4, "%Z", &date)), puts(text), SHOW(strftime(text, 3, "%Z", &date));
    SHOW(strftime(text, 1, "", &date)), SHOW(strftime(text, 8, "%Q 5%", &date)), puts(text);
    date.tm_year = INT_MAX, date.tm_mon = 12;
    SHOW(mktime(&date) == -1);
    moment = LONG_MAX, SHOW(gmtime(&moment) == NULL), moment = LONG_MIN, SHOW(gmtime(&moment) == NULL);
    printf("%.1f %.1f\n", difftime(5, 7), difftime(LONG_MAX, LONG_MIN));
    moment = time(&now);
    CHECK(moment == now && now > 1000000000 && time(NULL) >= now);
    while (clock() < CLOCKS_PER_SEC / 10)
        CHECK(time(NULL) < now + 60);
    return 0;
}
