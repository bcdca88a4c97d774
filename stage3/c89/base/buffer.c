/* Growing buffers, and formatting into them. */
#include "base.h"

static void (*type_printer)(Buffer *buffer, const void *type);

Buffer *new_buffer(void)
{
    return allocate(sizeof(Buffer));
}

static void grow_buffer(Buffer *buffer, long count)
{
    const char *old_bytes = buffer->bytes;

    buffer->capacity = 2 * buffer->capacity + count + 16;
    buffer->bytes = allocate(buffer->capacity);
    copy_bytes(buffer->bytes, old_bytes, buffer->length);
}

/* There is always room for one byte more, which `terminated` uses. */
char *extend(Buffer *buffer, long count)
{
    if (buffer->length + count >= buffer->capacity)
        grow_buffer(buffer, count);

    buffer->length += count;
    return buffer->bytes + buffer->length - count;
}

void append_byte(Buffer *buffer, int byte)
{
    if (buffer->length + 1 >= buffer->capacity)
        grow_buffer(buffer, 1);
    buffer->bytes[buffer->length++] = byte;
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

void append_digits(Buffer *buffer, unsigned value, unsigned base)
{
    static const char digits[] = "0123456789abcdef";

    if (value >= base)
        append_digits(buffer, value / base, base);
    append_byte(buffer, digits[value % base]);
}

char *terminated(Buffer *buffer)
{
    char *end = extend(buffer, 0);

    *end = '\0';
    return buffer->bytes;
}

void append_formatted(Buffer *buffer, const char *pattern, va_list arguments)
{
    for (; *pattern; pattern++) {
        if (*pattern != '%') {
            append_byte(buffer, *pattern);
            continue;
        }

        pattern++;
        if (*pattern == 's')
            append_text(buffer, va_arg(arguments, const char *));
        else if (*pattern == 'c')
            append_byte(buffer, va_arg(arguments, int));
        else if (*pattern == 'd')
            append_digits(buffer, va_arg(arguments, int), 10);
        else if (*pattern == 'x')
            append_digits(buffer, va_arg(arguments, int), 16);
        else
            type_printer(buffer, va_arg(arguments, const void *));
    }
}

char *format(const char *pattern, ...)
{
    Buffer *text = new_buffer();
    va_list arguments;

    va_start(arguments, pattern);
    append_formatted(text, pattern, arguments);
    va_end(arguments);
    return terminated(text);
}

void set_type_printer(void (*printer)(Buffer *buffer, const void *type))
{
    type_printer = printer;
}
