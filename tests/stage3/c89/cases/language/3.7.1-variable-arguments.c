/* Functions with an ellipsis take every type, promoted (with 4.8). */
#include <stdarg.h>

#include "check.h"

struct three { char c[3]; };
struct big { long double l; int n; };
typedef int (*function)(void);

static int seven(void) { return 7; }

static long double sum_list(const char *types, va_list list)
{
    long double total = 0;
    struct three three;

    for (; *types; types++)
        switch (*types) {
        case 'i': total += va_arg(list, int); break;
        case 'u': total += va_arg(list, unsigned); break;
        case 'l': total += va_arg(list, long); break;
        case 'd': total += va_arg(list, double); break;
        case 'L': total += va_arg(list, long double); break;
        case 's': total += *va_arg(list, char *); break;
        case 'f': total += va_arg(list, function)(); break;
        case 'b': total += va_arg(list, struct big).n; break;
        case '3': three = va_arg(list, struct three); total += three.c[2]; break;
        }
    return total;
}

static long double sum(const char *types, ...)
{
    va_list list;
    long double total;

    va_start(list, types);
    total = sum_list(types, list);
    va_end(list);
    return total;
}

static int next(va_list *list) { return va_arg(*list, int); }

static struct big twice_over(char c, float f, long double last, ...)
{
    va_list first, second;
    struct big result;

    va_start(first, last);
    va_start(second, last);
    result.l = c + f + last;
    result.n = next(&first);
    result.n += 10 * next(&first) + 100 * va_arg(second, int);
    va_end(second);
    va_end(first);
    va_start(first, last);
    result.n += 1000 * va_arg(first, int);
    va_end(first);
    return result;
}

#define AFTER(name, type) \
    static int name(type last, ...) \
    { \
        va_list list; \
        int total = 0, n; \
        va_start(list, last); \
        while ((n = va_arg(list, int)) != 0) \
            total += n; \
        va_end(list); \
        return total; \
    }
AFTER(after_int, int)
AFTER(after_double, double)
AFTER(after_three, struct three)
AFTER(after_big, struct big)

int main(void)
{
    struct three three = {{1, 2, 3}};
    struct big big = {1, 20};
    long double (*indirect)(const char *, ...) = sum;
    char c = -1, text[64];
    float f = 0.5;

    CHECK(sum("") == 0 && sum("iiu", c, (unsigned short)65535, -1u) == 4295032829.L);
    CHECK(indirect("dLiLd", f, 0.25L, 1, 2.L, 4.0) == 7.75 && sum("lsf", -1L, "\2", seven) == 8);
    CHECK(sum("3b3i", three, big, three, 100) == 126 && sum("LL", sum("i", 1), sum("d", 2.)) == 3);
    CHECK(sum("didididididididididi", 1., 1, 1., 1, 1., 1, 1., 1, 1., 1, 1., 1, 1., 1, 1., 1, 1., 1,
              1., 1) == 20);
    big = twice_over(1, 2, 3, 4, 5);
    CHECK(big.l == 6 && big.n == 4454);
    CHECK(after_int(9, 1, 2, 0) == 3 && after_double(9, 1, 2, 0) == 3);
    CHECK(after_three(three, 1, 2, 0) == 3 && after_big(big, 1, 2, 0) == 3);
    sprintf(text, "%d %Lg %g %s %ld", c, 1.5L, f, "s", 1L << 40);
    CHECK_TEXT(text, "-1 1.5 0.5 s 1099511627776");
    return report();
}
