/* The pointer to a large result takes a register before the variable arguments. */
#include <stdarg.h>
#include <stdio.h>

struct list {
    long items[8];
};

static struct list collect(int count, ...)
{
    struct list result;
    va_list arguments;
    int i;

    va_start(arguments, count);
    for (i = 0; i < count; i++)
        result.items[i] = va_arg(arguments, int);
    va_end(arguments);
    return result;
}

int main(void)
{
    struct list list = collect(6, 10, 20, 30, 40, 50, 60);

    printf("%ld %ld %ld\n", list.items[0], list.items[4], list.items[5]);
    return 0;
}
