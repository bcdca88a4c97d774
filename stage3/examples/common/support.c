/* Errors, growing memory, bounded reading, and the conversions that C leaves undefined. */
#include <float.h>
#include <limits.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "common.h"

#if ULONG_MAX >> 31 >> 31 != 3 || DBL_MANT_DIG != 53 || FLT_MANT_DIG != 24
#error "these programs need a 64-bit long and IEEE 754 floating types"
#endif

enum { MAX_BUFFER_MEGABYTES = 64 };

const char *input_path;
size_t fault_offset;

static void die(const char *format, va_list arguments)
{
    vfprintf(stderr, format, arguments);
    fputc('\n', stderr);
    exit(EXIT_FAILURE);
}

void fail(const char *format, ...)
{
    va_list arguments;

    fflush(stdout);
    va_start(arguments, format);
    die(format, arguments);
    va_end(arguments);
}

void fault(const char *format, ...)
{
    va_list arguments;

    fflush(stdout);
    fprintf(stderr, "%s: offset 0x%lx: ", input_path, (Word)fault_offset);
    va_start(arguments, format);
    die(format, arguments);
    va_end(arguments);
}

void *allocate(size_t size)
{
    void *memory = calloc(size ? size : 1, 1);

    if (!memory)
        fail("%s: out of memory", machine_name);
    return memory;
}

void *make_room(void *array, size_t *capacity, size_t count, size_t element_size)
{
    if (count <= *capacity)
        return array;

    *capacity = 2 * count;
    array = realloc(array, *capacity * element_size);
    if (!array)
        fail("%s: out of memory", machine_name);
    return array;
}

void append(Buffer *buffer, const void *bytes, size_t size)
{
    if (buffer->size + size > (size_t)MAX_BUFFER_MEGABYTES << 20)
        fail("%s: more than %d MB of data", input_path, MAX_BUFFER_MEGABYTES);

    buffer->bytes = make_room(buffer->bytes, &buffer->capacity, buffer->size + size + 1, 1);
    if (size)
        memcpy(buffer->bytes + buffer->size, bytes, size);
    buffer->size += size;
    buffer->bytes[buffer->size] = '\0';
}

void append_byte(Buffer *buffer, int byte)
{
    Byte narrowed = (Byte)byte;

    append(buffer, &narrowed, 1);
}

const Byte *take(Cursor *cursor, Word size, const char *what)
{
    const Byte *bytes = cursor->file + cursor->position;

    if (size > cursor->end - cursor->position)
        fault("truncated %s", what);
    cursor->position += size;
    return bytes;
}

Cursor take_section(Cursor *cursor, Word size, const char *what)
{
    Cursor section = *cursor;

    fault_offset = cursor->position;
    take(cursor, size, what);
    section.end = cursor->position;
    return section;
}

long to_signed(Word word)
{
    return word <= LONG_MAX ? (long)word : -(long)~word - 1;
}

double bits_to_double(Word bits)
{
    double real;

    memcpy(&real, &bits, sizeof real);
    return real;
}

Word double_to_bits(double real)
{
    Word bits;

    memcpy(&bits, &real, sizeof bits);
    return bits;
}
