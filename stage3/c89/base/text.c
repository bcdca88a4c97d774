/* Strings, growing buffers and formatting: the little that c89 needs of a C library. */

typedef struct Buffer {
    char *bytes;
    long length, capacity;
} Buffer;

#define new_buffer() allocate(sizeof(Buffer))

/* The alignment is a power of two. */
static long align_up(long value, long alignment)
{
    return (value + alignment - 1) & -alignment;
}

/* The offset of the first such character in a text, or else of its end. */
static long offset_of(int character, const char *text)
{
    long offset = 0;
    while (text[offset] && text[offset] != character)
        offset++;
    return offset;
}

#define text_length(text) offset_of('\0', text)
#define contains(text, character) ((text)[offset_of(character, text)] != '\0')

static int starts_with(const char *text, const char *prefix)
{
    for (; *prefix; prefix++, text++)
        if (*text != *prefix)
            return 0;
    return 1;
}

static int same_text(const char *a, const char *b)
{
    for (; *a == *b; a++, b++)
        if (!*a)
            return 1;
    return 0;
}

static void copy_bytes(char *to, const char *from, long count)
{
    while (count-- > 0)
        to[count] = from[count];
}

/* Low byte first. The size is at most 8. */
static void store_integer(char *to, long value, int size)
{
    int i;
    for (i = 0; i < size; i++)
        to[i] = value >> 8 * i;
}

/* Adds count bytes to a buffer and returns the first. They are zero unless it was once longer.
 * There is always room for one more, which `terminated` uses. */
static char *extend(Buffer *buffer, long count)
{
    if (buffer->length + count >= buffer->capacity) {
        const char *old = buffer->bytes;
        buffer->capacity = 2 * buffer->capacity + count + 16;
        buffer->bytes = allocate(buffer->capacity);
        copy_bytes(buffer->bytes, old, buffer->length);
    }
    buffer->length += count;
    return buffer->bytes + buffer->length - count;
}

static void append_bytes(Buffer *buffer, const char *bytes, long count)
{
    copy_bytes(extend(buffer, count), bytes, count);
}

static void append_text(Buffer *buffer, const char *text)
{
    append_bytes(buffer, text, text_length(text));
}

static void append_integer(Buffer *buffer, long value, int size)
{
    store_integer(extend(buffer, size), value, size);
}

/* The buffer's contents as a string. */
static char *terminated(Buffer *buffer)
{
    *extend(buffer, 0) = '\0';
    return buffer->bytes;
}

/* A buffer can also be an array of any type. */
#define ITEMS(type, buffer) ((type *)(buffer).bytes)
#define ITEM_COUNT(type, buffer) ((int)((buffer).length / sizeof(type)))
#define NEW_ITEM(type, buffer) ((type *)extend(&(buffer), sizeof(type)))

static void append_digits(Buffer *buffer, unsigned value, unsigned base)
{
    if (value >= base)
        append_digits(buffer, value / base, base);
    append_integer(buffer, "0123456789abcdef"[value % base], 1);
}

typedef struct Type Type;
static void append_type(Buffer *text, const Type *type); /* in tree/type.c */

/* Knows %s, %c, %d and %x of an int that is not negative, and %T of a type. */
static void append_formatted(Buffer *buffer, const char *pattern, va_list arguments)
{
    for (; *pattern; pattern++) {
        if (*pattern != '%') {
            append_integer(buffer, *pattern, 1);
            continue;
        }
        pattern++;
        if (*pattern == 's')
            append_text(buffer, va_arg(arguments, const char *));
        else if (*pattern == 'c')
            append_integer(buffer, va_arg(arguments, int), 1);
        else if (*pattern == 'T')
            append_type(buffer, va_arg(arguments, const Type *));
        else
            append_digits(buffer, va_arg(arguments, int), *pattern == 'x' ? 16 : 10);
    }
}

static char *format(const char *pattern, ...)
{
    Buffer *text = new_buffer();
    va_list arguments;
    va_start(arguments, pattern);
    append_formatted(text, pattern, arguments);
    va_end(arguments);
    return terminated(text);
}
