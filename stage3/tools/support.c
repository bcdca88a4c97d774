/* Errors, memory, strings and whole files. */
#include "support.h"
#include <fcntl.h>

/* Stops a decompression bomb early. The largest real input, musl's tar file, has 6 MB. */
#define SIZE_LIMIT (255UL << 20)

void fail(const char *subject, const char *cause)
{
    fprintf(stderr, "%s: %s\n", subject, cause);
    exit(1);
}

/* Judges a system call on `path`. */
void check(int succeeded, const char *path)
{
    if (!succeeded)
        fail(path, strerror(errno));
}

void *allocate(size_t size)
{
    void *memory = calloc(1, size);
    check(memory != NULL, "allocating memory");
    return memory;
}

/* Makes room for `size` more bytes, and returns where they go. */
unsigned char *extend(Bytes *bytes, size_t size)
{
    if (size >= bytes->capacity - bytes->size) {
        if (size > SIZE_LIMIT - bytes->size)
            fail("too large", "a file may hold at most 255 MB");
        bytes->capacity = 2 * bytes->size + size + 1;
        if (bytes->capacity > SIZE_LIMIT)
            bytes->capacity = SIZE_LIMIT + 1;
        bytes->data = realloc(bytes->data, bytes->capacity);
        check(bytes->data != NULL, "allocating memory");
    }
    bytes->size += size;
    bytes->data[bytes->size] = 0;
    return bytes->data + bytes->size - size;
}

void append(Bytes *bytes, const void *data, size_t size)
{
    if (size)
        memcpy(extend(bytes, size), data, size);
}

void append_text(Bytes *bytes, const char *text)
{
    append(bytes, text, strlen(text));
}

/* A list doubles its room whenever its count reaches a power of two. */
void push(List *list, void *item)
{
    if ((list->count & (list->count - 1)) == 0) {
        list->items = realloc(list->items, (2 * list->count + 1) * sizeof item);
        check(list->items != NULL, "allocating memory");
    }
    list->items[list->count++] = item;
}

unsigned long little_endian(const unsigned char *data, int size)
{
    return size ? data[0] | little_endian(data + 1, size - 1) << 8 : 0;
}

char *copy_text(const void *text, size_t size)
{
    return memcpy(allocate(size + 1), text, size);
}

char *join(const char *first, const char *second, const char *third)
{
    char *text = allocate(strlen(first) + strlen(second) + strlen(third) + 1);
    return strcat(strcat(strcpy(text, first), second), third);
}

int starts_with(const char *text, const char *start)
{
    return strncmp(text, start, strlen(start)) == 0;
}

const char *base_name(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

File *new_file(const char *name, const void *data, size_t size)
{
    File *file = allocate(sizeof *file);
    file->name = name;
    file->data = data;
    file->size = size;
    file->mode = MODE_DATA;
    return file;
}

/* The contents are followed by a zero byte, so that text can be used as a string. */
File *read_file(const char *path)
{
    static unsigned char block[1 << 16];
    Bytes bytes = {0};
    long count;
    int input = open(path, O_RDONLY);
    check(input >= 0, path);
    while ((count = read(input, block, sizeof block)) > 0)
        append(&bytes, block, count);
    check(count == 0 && close(input) == 0, path);
    return new_file(path, bytes.size ? bytes.data : (const unsigned char *)"", bytes.size);
}

/* Writes a new file, which is removed again if it cannot be written in full. */
void write_file(const char *path, const File *file)
{
    size_t done = 0;
    long count;
    int output = open(path, O_WRONLY | O_CREAT | O_EXCL, file->mode);
    check(output >= 0, path);
    while (done < file->size && (count = write(output, file->data + done, file->size - done)) > 0)
        done += count;
    if (done < file->size || close(output) != 0) {
        const char *cause = strerror(errno);
        unlink(path);
        fail(path, cause);
    }
}

/* Whatever happens, `path` holds either what it held before or all of the new bytes. */
void replace_file(const char *path, const Bytes *bytes)
{
    struct stat status;
    char *temporary = allocate(strlen(path) + sizeof ".2147483647.new");
    int attempt = getpid();
    if (stat(path, &status) == 0 && !S_ISREG(status.st_mode))
        fail(path, "not a regular file");
    do
        sprintf(temporary, "%s.%d.new", path, attempt++);
    while (lstat(temporary, &status) == 0);
    write_file(temporary, new_file(path, bytes->data, bytes->size));
    check(rename(temporary, path) == 0, path);
}
