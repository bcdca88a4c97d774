/* What the formats of printf and scanf have in common: the size and the letter that end a field,
   such as the "ld" of "%5ld" (C89 4.9.6). */
#include "library.h"
#include <string.h>

/* size: "h" | "hh" | "l" | "ll" | "j" | "z" | "t" | "L". Without one, the size is an int's. */
static size_t read_size(const char **format)
{
    size_t size = sizeof(int);

    for (;; ++*format) {
        switch (**format) {
        case 'h':
            size = size == sizeof(int) ? sizeof(short) : sizeof(char);
            break;
        case 'l':
        case 'j':
        case 'z':
        case 't':
            size = sizeof(long);
            break;
        case 'L':
            size = sizeof(long double);
            break;
        default:
            return size;
        }
    }
}

int __read_letter(const char **format, size_t *size)
{
    *size = read_size(format);
    int letter = **format;
    if (letter == 'p')
        *size = sizeof(void *);

    const char *valid = *size == sizeof(long double) ? "eEfgG" : "dsiouxXpc%n[eEfgG";
    return strchr(valid, letter) ? letter : 0;
}

int __base_of(int letter)
{
    if (letter == 'd' || letter == 'i' || letter == 'u')
        return 10;
    if (letter == 'x' || letter == 'X' || letter == 'p')
        return 16;
    return letter == 'o' ? 8 : 0;
}

int __is_signed(int letter)
{
    return letter == 'd' || letter == 'i';
}

void __store_integer(void *target, size_t size, long value)
{
    if (size == sizeof(char))
        *(char *)target = (char)value;
    else if (size == sizeof(short))
        *(short *)target = (short)value;
    else if (size == sizeof(int))
        *(int *)target = (int)value;
    else
        *(long *)target = value;
}
