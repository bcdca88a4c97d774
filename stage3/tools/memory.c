/* Blocks of memory, and lists. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>

#include "tools.h"

/* Fails if the host has set this limit, which `ulimit OPTION` shows. */
static void blame_limit(int resource, const char *option)
{
    static char problem[80]; /* `format` would need memory */
    struct rlimit limit;
    if (getrlimit(resource, &limit) != 0 || limit.rlim_cur == RLIM_INFINITY)
        return;

    sprintf(problem, "the host allows %lu KB (ulimit %s)", (unsigned long)limit.rlim_cur / 1024,
            option);
    fail("out of memory", problem);
}

void *resize(void *memory, size_t size)
{
    memory = realloc(memory, size);
    if (!memory) {
        blame_limit(RLIMIT_AS, "-v");
        blame_limit(RLIMIT_DATA, "-d");
        fail("out of memory", "the host has no more");
    }
    return memory;
}

void *copy(const void *data, size_t size)
{
    char *bytes = resize(NULL, size + 1);
    memcpy(bytes, data, size);
    bytes[size] = '\0';
    return bytes;
}

void insert_at(List *list, size_t place, const void *item)
{
    if (list->count == list->capacity) {
        list->capacity = 2 * list->capacity + 1;
        list->items = resize(list->items, list->capacity * sizeof(void *));
    }

    memmove(list->items + place + 1, list->items + place, (list->count - place) * sizeof(void *));
    list->items[place] = (void *)item;
    list->count++;
}

void push(List *list, const void *item)
{
    insert_at(list, list->count, item);
}

void remove_at(List *list, size_t place)
{
    list->count--;
    memmove(list->items + place, list->items + place + 1, (list->count - place) * sizeof(void *));
}
