/* Reads each line of the input as all three floating types. */
#include "cases.h"

float strtof(const char *, char **);
long double strtold(const char *, char **);

int main(void)
{
    static char line[200000];

    while (fgets(line, sizeof line, stdin)) {
        char *ends[3];
        float single = strtof(line, ends);
        double twice = strtod(line, ends + 1);
        long double extended = strtold(line, ends + 2);

        CHECK(ends[0] == ends[1] && ends[0] == ends[2] && atof(line) == twice);
        print_bytes(&single, 4), print_bytes(&twice, 8), print_bytes(&extended, 10);
        errno = 0;
        strtod(line, NULL);
        /* Whether a number that rounds up to DBL_MIN has underflowed is left open. */
        printf("%d %ld\n", twice == 2.2250738585072014e-308 ? 0 : errno, (long)(ends[0] - line));
    }
    return 0;
}
