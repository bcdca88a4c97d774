/* A function becomes a pointer even where no parameter asks for one. */
#include <stdarg.h>
#include <stdio.h>

typedef int Function(const char *);

static int is_puts(int unused, ...)
{
    va_list list;
    Function *function;

    va_start(list, unused);
    function = va_arg(list, Function *);
    va_end(list);
    return function == puts;
}

int main(void)
{
    Function *pointer = puts;

    printf("%d\n", is_puts(0, *pointer));
    return 0;
}
