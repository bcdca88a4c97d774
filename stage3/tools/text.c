/* Strings and paths. Nothing here looks at the disk. */
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "tools.h"

char *format(const char *pattern, ...)
{
    va_list arguments;
    va_start(arguments, pattern);
    size_t size = vsnprintf(NULL, 0, pattern, arguments) + 1;
    va_end(arguments);

    char *text = resize(NULL, size);
    va_start(arguments, pattern);
    vsnprintf(text, size, pattern, arguments);
    va_end(arguments);
    return text;
}

int equal(const char *text, const char *other)
{
    return strcmp(text, other) == 0;
}

int starts_with(const char *text, const char *start)
{
    return strncmp(text, start, strlen(start)) == 0;
}

char *next_line(const char **text)
{
    if (**text == '\0')
        return NULL;

    size_t length = strcspn(*text, "\n");
    char *line = copy(*text, length);
    if (length > 0 && line[length - 1] == '\r')
        line[length - 1] = '\0';

    *text += length;
    if (**text == '\n')
        *text += 1;
    return line;
}

unsigned long field_number(const char *field, size_t size, int base)
{
    char *text = copy(field, size);
    unsigned long number = strtoul(text, NULL, base);
    free(text);
    return number;
}

const char *base_name(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

const char *folder_of(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? copy(path, slash - path) : ".";
}

const char *join(const char *folder, const char *name)
{
    if (equal(folder, "."))
        return format("%s", name);
    return format("%s/%s", folder, name);
}

const char *tidy(const char *path)
{
    size_t length = strlen(path);
    char *result = copy(path, length);
    while (length > 1 && (equal(base_name(result), "") || equal(base_name(result), "."))) {
        length--;
        result[length] = '\0';
    }
    return result;
}

int stays_inside(const char *name)
{
    return name[0] != '/' && !strstr(format("/%s/", name), "/../");
}
