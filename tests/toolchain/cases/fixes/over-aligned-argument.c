/* Arguments whose type is aligned to more than the stack is. */
#include <stdarg.h>
#include <stdio.h>

struct line {
    long value;
} __attribute__((aligned(64)));

static void show(struct line named, ...)
{
    va_list list;

    va_start(list, named);
    printf("%ld %ld\n", named.value, va_arg(list, struct line).value);
    va_end(list);
}

int main(void)
{
    static struct line first = {11}, second = {22};

    show(first, second);
    return 0;
}
