/* Every mix of flags, width and precision, on each kind of conversion. */
#define _POSIX_C_SOURCE 200112L
#include "../cases.h"
#include <limits.h>
#include <math.h>
#include <stdarg.h>

static void convert(const char *start, const char *end, ...)
{
    char format[40], text[400];
    va_list arguments;

    sprintf(format, "[%s%s]", start, end);
    va_start(arguments, end);
    printf("%s %d ", format, vsprintf(text, format, arguments));
    va_end(arguments);
    puts(text);
}

static void convert_all(const char *start)
{
    static const long integers[] = {0, 1, -1, 8, 70000, INT_MIN, LONG_MAX, LONG_MIN};
    static const char *const ints[] = {"d", "i", "o", "u", "x", "X", "hd", "hu", "hhx"};
    static const char *const longs[] = {"ld", "lo", "lX", "lld", "llu", "zu"};
    static const char *const floats[] = {"e", "E", "f", "g", "G"};
    static double reals[] = {0, -0.0, 0.5, -1.5, 9.9999999, 0.0001, 0.00001, 123456, 1e100, HUGE_VAL};
    size_t i, j;

    for (i = 0; i < COUNT(integers); i++) {
        for (j = 0; j < COUNT(ints); j++)
            convert(start, ints[j], (int)integers[i]);
        for (j = 0; j < COUNT(longs); j++)
            convert(start, longs[j], integers[i]);
    }
    for (i = 0; i < COUNT(reals); i++)
        for (j = 0; j < COUNT(floats); j++)
            convert(start, floats[j], reals[i]);
    if (!strchr(start, '0'))
        convert(start, "s", "text"), convert(start, "s", ""), convert(start, "c", 'x' + 256);
}

static void both(const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    SHOW(vprintf(format, arguments));
    va_end(arguments);
    va_start(arguments, format);
    SHOW(vfprintf(stdout, format, arguments));
    va_end(arguments);
}

int main(void)
{
    static const char *const sizes[] = {"", "1", "14", ".", ".1", ".3", "14.0", "14.8"};
    char start[20], text[8], unterminated[2] = {'a', 'b'};
    short counts[2] = {-1, -1};
    int flags, bit, count;
    long long_count = -1;
    size_t i;

    for (flags = 0; flags < 32; flags++)
        for (i = 0; i < COUNT(sizes); i++) {
            strcpy(start, "%");
            for (bit = 0; bit < 5; bit++)
                strncat(start, "-+ #0" + bit, flags >> bit & 1);
            convert_all(strcat(start, sizes[i]));
        }
    both("%*d|%*d|%.*f|%.*s|%%|%c|%Lf|%d|%p\n", 5, 1, -5, 2, -1, 3.0, 2, unterminated, 0, 4.5L, 6,
         (void *)0xabc);
    both("%5000d %.3000f %s\n", 1, 0.1, "end");
    both("%f %5E %+g\n", fabs(1) * HUGE_VAL * -1, -(HUGE_VAL * fabs(0)), -(HUGE_VAL * fabs(0)));
    printf("abc%n%hn%3d%ln\n", &count, counts, 1, &long_count);
    SHOW(count), SHOW(counts[0]), SHOW(counts[1]), SHOW(long_count);
    for (i = 0; i < sizeof text; i++) {
        strcpy(text, "???????");
        SHOW(snprintf(text, i, "%s%d", "ab", 123)), puts(text);
    }
    for (i = 0; i < sizeof start; i++) { /* padding on each side of the cut */
        memset(start, '?', sizeof start);
        SHOW(snprintf(start, i, "%+05d%4s%-3.2x%6.1f", 1, "ab", 3, -4.5));
        print_bytes(start, sizeof start);
    }
    for (i = BUFSIZ - 2; i < BUFSIZ + 2; i++)
        SHOW(printf("%*d|", (int)i, 1));
    SHOW(snprintf(NULL, 0, "%100000d", 1));
    SHOW(fprintf(stdin, "x") < 0), SHOW(sprintf(text, "%99999999999d", 1) < 0);
    return 0;
}
