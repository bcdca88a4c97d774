#include "../cases.h"
#include <ctype.h>

int main(void)
{
    static int (*const classes[])(int) = {isalnum, isalpha, iscntrl, isdigit, isgraph, islower,
                                          isprint, ispunct, isspace, isupper, isxdigit};
    int c;
    size_t i;

    for (c = EOF; c < 256; c++) {
        for (i = 0; i < COUNT(classes); i++)
            putchar(classes[i](c) ? 'y' : '-');
        printf(" %d %d %d\n", c, tolower(c), toupper(c));
    }
    return 0;
}
