/* A program's own versions of standard functions serve the program, and not the library. */
#include <stdio.h>
#include <string.h>

static int calls;

void *malloc(size_t size)
{
    calls++;
    return NULL;
}

void *memcpy(void *to, const void *from, size_t size)
{
    calls++;
    return NULL;
}

int main(void)
{
    char text[] = "abc";
    FILE *file = tmpfile();

    memmove(text, text + 1, 3);
    if (!file || fputs(text, file) == EOF || strcmp(text, "bc") != 0 || calls != 0)
        return 1;
    return malloc(1) || memcpy(text, "x", 1) || calls != 2;
}
