#include "../cases.h"

int main(void)
{
    static const char *const texts[] = {
        "", " ", "-", "+", "0", "-0", "0x", "0xg", "0X1f", "-0x1F", "017", "08", " \t\n+42z", "- 1",
        "zZ", "1\351", "9223372036854775807", "9223372036854775808", "-9223372036854775808",
        "-9223372036854775809", "18446744073709551615", "18446744073709551616",
        "-18446744073709551615", "-18446744073709551616", "0xffffffffffffffff0", "+-1",
        "0000000000000000000000000000001", "99999999999999999999999999999999999999 1"};
    static const int bases[] = {0, 2, 8, 10, 16, 35, 36};
    size_t i, j;

    for (i = 0; i < COUNT(texts); i++) {
        for (j = 0; j < COUNT(bases); j++) {
            char *end;
            unsigned long value;

            errno = 0, value = strtol(texts[i], &end, bases[j]);
            printf("%s in %d: %ld %d [%s] ", texts[i], bases[j], (long)value, errno, end);
            errno = 0, value = strtoul(texts[i], &end, bases[j]);
            printf("%lu %d [%s]\n", value, errno, end);
        }
        printf("%d %ld\n", atoi(texts[i]), atol(texts[i]));
    }
    SHOW(strtol("1", NULL, 37) - 1);
    SHOW(strtol("0", NULL, 1) - 1);
    return 0;
}
