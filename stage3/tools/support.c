/* Errors, memory, text and whole files. Memory is given back only by the program's exit. */
#include <errno.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* A file in memory, which grows as needed. A zero byte follows its data, so text is a string. */
typedef struct {
    const char *name; /* within a tree or an archive */
    const char *path; /* on the disk */
    char *data;
    size_t size, capacity;
    int mode;
} File;

typedef struct {
    void **items;
    size_t count;
} List;

enum { MODE_DATA = 0644, MODE_PROGRAM = 0755, MODE_FOLDER = 0755 };

/* Stops a decompression bomb early. The largest real input, musl's tar file, has 6 MB. */
enum { SIZE_LIMIT = 255 << 20 };

static List made; /* the paths of the files and folders that this run has made, oldest first */

/* Ends the run, and removes what it has made. */
static void fail(const char *subject, const char *problem)
{
    fprintf(stderr, "%s: %s\n", subject, problem);
    while (made.count > 0)
        remove(made.items[--made.count]);
    exit(1);
}

static void require(int condition, const char *subject, const char *problem)
{
    if (!condition)
        fail(subject, problem);
}

/* Judges a system call on `path`. */
static void check(int succeeded, const char *path)
{
    require(succeeded, path, strerror(errno));
}

/* Returns a block of `size` bytes that starts as `memory` did. That may be NULL. */
static void *resize(void *memory, size_t size)
{
    memory = realloc(memory, size);
    check(memory != NULL, "allocating memory");
    return memory;
}

/* Returns a copy, followed by a zero byte and aligned for any type. */
static void *copy(const void *data, size_t size)
{
    char *bytes = resize(NULL, size + 1);
    bytes[size] = '\0';
    return memcpy(bytes, data, size);
}

/* A header's field, which need not end in a zero byte, as a string and as a number. */
#define TEXT(field) ((char *)copy(field, sizeof(field)))
#define NUMBER(field, base) strtoul(TEXT(field), NULL, base)

/* Returns what printf would print. */
static char *format(const char *pattern, ...)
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

static int starts_with(const char *text, const char *start)
{
    return strncmp(text, start, strlen(start)) == 0;
}

static const char *base_name(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

/* A list doubles its room whenever its count reaches a power of two. */
static void push(List *list, const void *item)
{
    if ((list->count & (list->count - 1)) == 0)
        list->items = resize(list->items, (2 * list->count + 1) * sizeof item);
    list->items[list->count++] = (void *)item;
}

static void remove_at(List *list, size_t place)
{
    list->count--;
    memmove(list->items + place, list->items + place + 1, (list->count - place) * sizeof(void *));
}

static File *file_at(const List *files, size_t place)
{
    return files->items[place];
}

static File *new_file(const char *path)
{
    File empty = {path, path, copy("", 0), 0, 0, MODE_DATA};
    return copy(&empty, sizeof empty);
}

/* Makes room for `size` more bytes, and returns where they go. */
static char *extend(File *file, size_t size)
{
    if (size >= file->capacity - file->size) {
        require(size <= SIZE_LIMIT - file->size, file->path, "a file may hold at most 255 MB");
        size_t wanted = 2 * file->size + size;
        file->capacity = 1 + (wanted < SIZE_LIMIT ? wanted : SIZE_LIMIT);
        file->data = resize(file->data, file->capacity);
    }
    file->size += size;
    file->data[file->size] = '\0';
    return file->data + file->size - size;
}

static void append(File *file, const void *data, size_t size)
{
    memcpy(extend(file, size), data, size);
}

static void append_text(File *file, const char *text)
{
    append(file, text, strlen(text));
}

/* Appends what the disk holds at the file's path, and returns the file. */
static File *load(File *file)
{
    static char block[1 << 16];
    int input = open(file->path, O_RDONLY);
    check(input >= 0, file->path);
    long count;
    while ((count = read(input, block, sizeof block)) > 0)
        append(file, block, count);
    check(count == 0 && close(input) == 0, file->path);
    return file;
}

/* Whether anything has this path, be it only a broken link. */
static int exists(const char *path)
{
    struct stat status;
    return lstat(path, &status) == 0;
}

/* Writes a file where there is none yet. */
static void create(const char *path, const File *file)
{
    int output = open(path, O_WRONLY | O_CREAT | O_EXCL, file->mode);
    check(output >= 0, path);
    push(&made, path);
    size_t done = 0;
    while (done < file->size) {
        long count = write(output, file->data + done, file->size - done);
        check(count > 0, path);
        done += count;
    }
    check(close(output) == 0, path);
}

/* Whatever happens, the file's path holds either what it held before or all of the new bytes. */
static void save(const File *file)
{
    struct stat status;
    if (stat(file->path, &status) == 0)
        require(S_ISREG(status.st_mode), file->path, "not a regular file");
    const char *temporary = format("%s.%d.new", file->path, getpid());
    while (exists(temporary))
        temporary = format("%s.new", temporary);
    create(temporary, file);
    check(rename(temporary, file->path) == 0, file->path);
}
