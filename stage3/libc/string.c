/* Strings and blocks of memory (C89 4.11). */
#include "library.h"
#include <limits.h>
#include <string.h>

/* Blocks are taken a word at a time, which the processor can load and store at any address. */
enum { WORD = sizeof(long) };

/* The instructions for a whole block are slow to start, and only pay from this size on. */
enum { LARGE_BLOCK = 128 };

/* --- Copying, filling and joining --- */

void *memcpy(void *to, const void *from, size_t size)
{
    if (size >= LARGE_BLOCK)
        return __copy(to, from, size);

    char *target = to;
    const char *source = from;
    size_t i;
    for (i = 0; i + WORD <= size; i += WORD)
        *(long *)(target + i) = *(const long *)(source + i);
    for (; i < size; i++)
        target[i] = source[i];
    return to;
}

void *memset(void *block, int byte, size_t size)
{
    if (size >= LARGE_BLOCK)
        return __fill(block, byte, size);

    char *target = block;
    unsigned long word = (unsigned char)byte * 0x0101010101010101UL;
    for (; size >= WORD; size -= WORD)
        *(unsigned long *)(target + size - WORD) = word;
    for (; size > 0; size--)
        target[size - 1] = (char)byte;
    return block;
}

void *memmove(void *to, const void *from, size_t size)
{
    char *target = to;
    const char *source = from;
    if (target <= source || target >= source + size)
        return memcpy(to, from, size); /* which copies forwards */

    /* The target overlaps the end of the source, so copy backwards. */
    for (; size >= WORD; size -= WORD)
        *(long *)(target + size - WORD) = *(const long *)(source + size - WORD);
    for (; size > 0; size--)
        target[size - 1] = source[size - 1];
    return to;
}

char *strcpy(char *to, const char *from)
{
    return memcpy(to, from, strlen(from) + 1);
}

char *strncpy(char *to, const char *from, size_t size)
{
    size_t i;
    for (i = 0; i < size && from[i]; i++)
        to[i] = from[i];
    for (; i < size; i++)
        to[i] = '\0';
    return to;
}

char *strcat(char *to, const char *from)
{
    return strncat(to, from, ULONG_MAX);
}

char *strncat(char *to, const char *from, size_t limit)
{
    char *end = to + strlen(to);
    for (; limit > 0 && *from; limit--)
        *end++ = *from++;
    *end = '\0';
    return to;
}

/* --- Comparing --- */

int memcmp(const void *left, const void *right, size_t size)
{
    const unsigned char *a = left;
    const unsigned char *b = right;

    for (; size >= WORD && *(const long *)a == *(const long *)b; size -= WORD) {
        a += WORD;
        b += WORD;
    }

    for (; size > 0; size--, a++, b++)
        if (*a != *b)
            return *a - *b;
    return 0;
}

int strcmp(const char *a, const char *b)
{
    while (*a == *b && *a) {
        a++;
        b++;
    }
    return (unsigned char)*a - (unsigned char)*b;
}

int strncmp(const char *a, const char *b, size_t limit)
{
    for (; limit > 0; limit--, a++, b++)
        if (*a != *b || !*a)
            return (unsigned char)*a - (unsigned char)*b;
    return 0;
}

/* --- Measuring and searching --- */

size_t strlen(const char *text)
{
    const char *end = text;
    while (*end)
        end++;
    return end - text;
}

void *memchr(const void *block, int byte, size_t size)
{
    const char *next = block;
    for (; size > 0; size--, next++)
        if (*next == (char)byte)
            return (void *)next;
    return NULL;
}

char *strchr(const char *text, int c)
{
    for (; *text != (char)c; text++)
        if (!*text)
            return NULL;
    return (char *)text;
}

char *strrchr(const char *text, int c)
{
    const char *place = text + strlen(text);
    for (; *place != (char)c; place--)
        if (place == text)
            return NULL;
    return (char *)place;
}

size_t strspn(const char *text, const char *set)
{
    size_t length = 0;
    while (text[length] && strchr(set, text[length]))
        length++;
    return length;
}

size_t strcspn(const char *text, const char *set)
{
    size_t length = 0;
    while (text[length] && !strchr(set, text[length]))
        length++;
    return length;
}

char *strpbrk(const char *text, const char *set)
{
    text += strcspn(text, set);
    return *text ? (char *)text : NULL;
}

char *strstr(const char *text, const char *part)
{
    size_t length = strlen(part);
    for (; strncmp(text, part, length) != 0; text++)
        if (!*text)
            return NULL;
    return (char *)text;
}

char *strtok(char *text, const char *separators)
{
    static char *rest = "";

    char *token = text ? text : rest;
    token += strspn(token, separators);

    rest = token + strcspn(token, separators);
    if (*rest)
        *rest++ = '\0';
    return *token ? token : NULL;
}
