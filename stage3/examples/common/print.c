/* Prints numbers and strings in the forms that scan.c reads. */
#include <ctype.h>
#include <float.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "common.h"

enum { ROUND_TRIP_DIGITS = 17 };

/* A finite number always gets a point or an exponent. */
void print_double(double real)
{
    char text[sizeof "-1.2345678901234567e-308"];
    int digits;

    if (real != real) {
        fputs("nan", stdout);
    } else if (real > DBL_MAX || real < -DBL_MAX) {
        fputs(real > 0 ? "inf" : "-inf", stdout);
    } else {
        for (digits = DBL_DIG; digits <= ROUND_TRIP_DIGITS; digits++) {
            sprintf(text, "%.*g", digits, real);
            if (strtod(text, NULL) == real)
                break;
        }
        printf("%s%s", text, strpbrk(text, ".e") ? "" : ".0");
    }
}

void print_quoted(const Byte *bytes, size_t size, int quote)
{
    size_t i;

    putchar(quote);
    for (i = 0; i < size; i++) {
        if (bytes[i] == quote || bytes[i] == '\\')
            printf("\\%c", bytes[i]);
        else if (bytes[i] == '\n')
            fputs("\\n", stdout);
        else if (isprint(bytes[i]))
            putchar(bytes[i]);
        else
            printf("\\x%02x", (unsigned)bytes[i]);
    }
    putchar(quote);
}
