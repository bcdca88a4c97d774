/* What the files that handle streams share. */
#include <stdio.h>

enum { READABLE = 1, WRITABLE = 2, AT_END = 4, FAILED = 8, ALLOCATED = 16 }; /* in __flags */
enum { UNDECIDED = -1 }; /* __buffering before the first output */

extern FILE *__newest_stream;

/* The next byte, which stays unread, or EOF. */
int __peek(FILE *stream);

/* Reads the letters of a conversion that give its argument's size, if any; returns their end. */
const char *__read_size(const char *format, size_t *size);
