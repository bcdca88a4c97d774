/* Strings and blocks of memory (C89 4.11). The processor can load a word from any address. */

enum { WORD = sizeof(long) };

void *memmove(void *to, const void *from, size_t size)
{
    char *target = to;
    const char *source = from;
    if (target <= source || target >= source + size)
        return memcpy(to, from, size); /* which copies forwards */
    for (; size >= WORD; size -= WORD)
        *(long *)(target + size - WORD) = *(const long *)(source + size - WORD);
    while (size--)
        target[size] = source[size];
    return to;
}

int memcmp(const void *left, const void *right, size_t size)
{
    const unsigned char *a = left, *b = right;
    for (; size >= WORD && *(const long *)a == *(const long *)b; size -= WORD) {
        a += WORD;
        b += WORD;
    }
    for (; size > 0; size--, a++, b++)
        if (*a != *b)
            return *a - *b;
    return 0;
}

void *memchr(const void *block, int byte, size_t size)
{
    const char *next = block;
    for (; size > 0; size--, next++)
        if (*next == (char)byte)
            return (void *)next;
    return NULL;
}

size_t strlen(const char *text)
{
    const char *end = text;
    while (*end)
        end++;
    return end - text;
}

char *strcpy(char *to, const char *from)
{
    return memcpy(to, from, strlen(from) + 1);
}

char *strcat(char *to, const char *from)
{
    return strncat(to, from, ULONG_MAX);
}

char *strncpy(char *to, const char *from, size_t size)
{
    size_t i;
    for (i = 0; i < size; i++)
        to[i] = *from ? *from++ : '\0';
    return to;
}

char *strncat(char *to, const char *from, size_t limit)
{
    char *end = to + strlen(to);
    for (; limit > 0 && *from; limit--)
        *end++ = *from++;
    *end = '\0';
    return to;
}

int strncmp(const char *a, const char *b, size_t limit)
{
    for (; limit > 0; limit--, a++, b++)
        if (*a != *b || !*a)
            return (unsigned char)*a - (unsigned char)*b;
    return 0;
}

int strcmp(const char *a, const char *b)
{
    for (; *a == *b && *a; a++, b++)
        continue;
    return (unsigned char)*a - (unsigned char)*b;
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

/* The length of the text's start whose characters are all inside the set, or all outside it. */
static size_t run_length(const char *text, const char *set, int inside)
{
    size_t length = 0;
    while (text[length] && (strchr(set, text[length]) != NULL) == inside)
        length++;
    return length;
}

size_t strspn(const char *text, const char *set)
{
    return run_length(text, set, 1);
}

size_t strcspn(const char *text, const char *set)
{
    return run_length(text, set, 0);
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
