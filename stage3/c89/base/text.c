/* Strings, growing buffers and formatting: the little that c89 needs of a C library. */
#include "base.h"

/* The alignment is a power of two. */
long align_up(long value, long alignment)
{
    return (value + alignment - 1) & -alignment;
}

long text_length(const char *text)
{
    long length = 0;

    while (text[length])
        length++;
    return length;
}

int starts_with(const char *text, const char *prefix)
{
    for (; *prefix; prefix++, text++)
        if (*text != *prefix)
            return 0;
    return 1;
}

int same_text(const char *a, const char *b)
{
    return starts_with(a, b) && !a[text_length(b)];
}

void copy_bytes(char *to, const char *from, long count)
{
    long i;

    for (i = 0; i < count; i++)
        to[i] = from[i];
}

/* Low byte first. */
void store_integer(char *to, long value, int size)
{
    for (; size > 0; size--, value >>= 8)
        *to++ = (char)value;
}

/* Adds count bytes to a buffer and returns the first. They are zero unless it was once longer.
 * There is always room for one more, which `terminated` uses. */
char *extend(Buffer *buffer, long count)
{
    if (buffer->length + count >= buffer->capacity) {
        char *old = buffer->bytes;

        buffer->capacity = 2 * buffer->capacity + count + 16;
        buffer->bytes = allocate(buffer->capacity);
        copy_bytes(buffer->bytes, old, buffer->length);
    }
    buffer->length += count;
    return buffer->bytes + buffer->length - count;
}

void append_bytes(Buffer *buffer, const char *bytes, long count)
{
    copy_bytes(extend(buffer, count), bytes, count);
}

void append_text(Buffer *buffer, const char *text)
{
    append_bytes(buffer, text, text_length(text));
}

void append_integer(Buffer *buffer, long value, int size)
{
    store_integer(extend(buffer, size), value, size);
}

void append_pointer(Buffer *buffer, const void *pointer)
{
    *(const void **)extend(buffer, sizeof pointer) = pointer;
}

/* From a buffer of pointers. Null past the last. */
void *nth_pointer(const Buffer *buffer, long index)
{
    return index < buffer->length / (long)sizeof(void *) ? ((void **)buffer->bytes)[index] : 0;
}

/* The buffer's contents as a string. */
char *terminated(Buffer *buffer)
{
    *extend(buffer, 0) = '\0';
    return buffer->bytes;
}

static void append_digits(Buffer *buffer, unsigned value, unsigned base)
{
    if (value >= base)
        append_digits(buffer, value / base, base);
    append_integer(buffer, "0123456789abcdef"[value % base], 1);
}

/* Knows %s, %c, and %d and %x of an int that is not negative. */
void append_formatted(Buffer *buffer, const char *pattern, va_list arguments)
{
    for (; *pattern; pattern++) {
        if (*pattern != '%')
            append_integer(buffer, *pattern, 1);
        else if (*++pattern == 's')
            append_text(buffer, va_arg(arguments, const char *));
        else if (*pattern == 'c')
            append_integer(buffer, va_arg(arguments, int), 1);
        else
            append_digits(buffer, va_arg(arguments, int), *pattern == 'x' ? 16 : 10);
    }
}

char *format(const char *pattern, ...)
{
    static Buffer text;
    va_list arguments;
    char *result;

    text.length = 0;
    va_start(arguments, pattern);
    append_formatted(&text, pattern, arguments);
    va_end(arguments);
    result = allocate(text.length + 1);
    copy_bytes(result, text.bytes, text.length);
    return result;
}
