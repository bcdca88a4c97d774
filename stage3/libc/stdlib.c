/* The smaller utilities (C89 4.10): environment, random numbers, searching, sorting, division. */
#include "library.h"
#include <stdlib.h>
#include <string.h>

typedef int (*Comparison)(const void *, const void *);

enum { EXECUTABLE = 1, NOT_FOUND_STATUS = 127 };

static unsigned long random_state = 1;

char *getenv(const char *name)
{
    size_t length = strlen(name);
    char **entry;

    for (entry = environ; *entry; entry++)
        if (strncmp(*entry, name, length) == 0 && (*entry)[length] == '=')
            return *entry + length + 1;
    return NULL;
}

int system(const char *command)
{
    const char *arguments[] = {"/bin/sh", "-c", NULL, NULL};
    long child;
    int status;

    if (!command)
        return syscall(SYS_ACCESS, arguments[0], EXECUTABLE) == 0;
    child = syscall(SYS_FORK);
    if (child == 0) {
        arguments[2] = command;
        syscall(SYS_EXECVE, arguments[0], arguments, environ);
        syscall(SYS_EXIT_GROUP, NOT_FOUND_STATUS);
    }
    return child < 0 || syscall(SYS_WAIT4, child, &status, 0, 0L) < 0 ? -1 : status;
}

/* A linear congruential generator with Knuth's multiplier. Its top 31 bits are the good ones. */
int rand(void)
{
    random_state = random_state * 6364136223846793005UL + 1;
    return (int)(random_state >> 33);
}

void srand(unsigned seed)
{
    random_state = seed;
}

void *bsearch(const void *key, const void *items, size_t count, size_t size, Comparison compare)
{
    size_t low = 0, high = count;

    while (low < high) {
        size_t middle = low + (high - low) / 2;
        char *item = (char *)items + middle * size;
        int order = compare(key, item);

        if (order == 0)
            return item;
        if (order < 0)
            high = middle;
        else
            low = middle + 1;
    }
    return NULL;
}

static void swap(char *a, char *b, size_t size)
{
    while (size-- > 0) {
        char byte = a[size];
        a[size] = b[size];
        b[size] = byte;
    }
}

/* Moves an item down the heap until no child is greater. */
static void sift(char *heap, size_t parent, size_t count, size_t size, Comparison compare)
{
    size_t child;

    for (; (child = 2 * parent + 1) < count; parent = child) {
        if (child + 1 < count && compare(heap + child * size, heap + (child + 1) * size) < 0)
            child++;
        if (compare(heap + parent * size, heap + child * size) >= 0)
            break;
        swap(heap + parent * size, heap + child * size, size);
    }
}

/* Heapsort: it needs no memory, and no input makes it slow. */
void qsort(void *items, size_t count, size_t size, Comparison compare)
{
    size_t parent = count / 2;

    while (parent-- > 0)
        sift(items, parent, count, size, compare);
    while (count-- > 1) {
        swap(items, (char *)items + count * size, size);
        sift(items, 0, count, size, compare);
    }
}

int abs(int value)
{
    return value < 0 ? -value : value;
}

long labs(long value)
{
    return value < 0 ? -value : value;
}

div_t div(int dividend, int divisor)
{
    div_t result;

    result.quot = dividend / divisor;
    result.rem = dividend % divisor;
    return result;
}

ldiv_t ldiv(long dividend, long divisor)
{
    ldiv_t result;

    result.quot = dividend / divisor;
    result.rem = dividend % divisor;
    return result;
}
