/* Whole files, in memory and on the disk. */
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "tools.h"

/* Stops a decompression bomb early. The largest real input, BusyBox's tar file, has 13 MB. */
enum { SIZE_LIMIT = 255 << 20 };

/* Linux's own limits. */
enum { MAX_PATH_SIZE = 4096, MAX_LINKS = 40 };

File *new_file(const char *path)
{
    File *file = resize(NULL, sizeof *file);
    file->name = path;
    file->path = path;
    file->data = copy("", 0);
    file->size = 0;
    file->capacity = 0;
    file->mode = MODE_DATA;
    file->digest = NULL;
    return file;
}

File *new_slice(const char *path, const File *whole, size_t offset, size_t size)
{
    File *file = new_file(path);
    file->data = whole->data + offset;
    file->size = size;
    return file;
}

File *file_at(const List *files, size_t place)
{
    return files->items[place];
}

void reserve(File *file, size_t size)
{
    require(size <= SIZE_LIMIT, file->path, "Hexroot takes files of at most 255 MB");
    if (size > file->capacity) {
        file->data = resize(file->data, size + 1);
        file->capacity = size;
    }
}

char *extend(File *file, size_t size)
{
    size_t old_size = file->size, new_size = old_size + size;
    if (new_size > file->capacity) {
        size_t spare = old_size / 2; /* so that many small steps do not each move the data */
        if (new_size <= SIZE_LIMIT && new_size + spare > SIZE_LIMIT)
            spare = SIZE_LIMIT - new_size;
        reserve(file, new_size + spare);
    }

    file->size = new_size;
    file->data[new_size] = '\0';
    return file->data + old_size;
}

void append(File *file, const void *data, size_t size)
{
    memcpy(extend(file, size), data, size);
}

void append_text(File *file, const char *text)
{
    append(file, text, strlen(text));
}

File *load(File *file)
{
    static char buffer[1 << 16];
    int input = open(file->path, O_RDONLY);
    check(input >= 0, file->path);

    long count;
    while ((count = read(input, buffer, sizeof buffer)) > 0) {
        struct stat status;
        int may_be_large = file->size == 0 && count == sizeof buffer;
        if (may_be_large && stat(file->path, &status) == 0)
            reserve(file, status.st_size);
        append(file, buffer, count);
    }

    check(count == 0 && close(input) == 0, file->path);
    return file;
}

int exists(const char *path)
{
    struct stat status;
    return lstat(path, &status) == 0;
}

char *link_target(const char *path)
{
    char target[MAX_PATH_SIZE];
    long length = readlink(path, target, sizeof target);
    return length < 0 ? NULL : copy(target, length);
}

int open_new(const char *path, int mode)
{
    int output = open(path, O_WRONLY | O_CREAT | O_EXCL, mode);
    check(output >= 0, path);
    remove_on_failure(path);
    return output;
}

void write_all(int output, const char *path, const char *data, size_t size)
{
    while (size > 0) {
        long count = write(output, data, size);
        check(count > 0, path);
        data += count;
        size -= count;
    }
}

void create(const char *path, const File *file)
{
    int output = open_new(path, file->mode);
    write_all(output, path, file->data, file->size);
    check(close(output) == 0, path);
}

/* Where a chain of symbolic links ends. There need not be a file. */
static const char *follow_links(const char *path)
{
    const char *target;
    int count;
    for (count = 0; (target = link_target(path)) != NULL; count++) {
        require(count < MAX_LINKS, path, strerror(ELOOP));
        path = target[0] == '/' ? target : join(folder_of(path), target);
    }
    return path;
}

/* Whatever happens, the path holds either what it held before or all of the new bytes. */
void save(const File *file)
{
    struct stat old;
    int replaces = stat(file->path, &old) == 0;
    require(!replaces || S_ISREG(old.st_mode), file->path, "not a regular file");

    const char *path = follow_links(file->path);
    const char *temporary = join(folder_of(path), format("hexroot-%d.new", getpid()));
    while (exists(temporary))
        temporary = format("%s.new", temporary);

    int output = open(temporary, O_WRONLY | O_CREAT | O_EXCL, file->mode);
    check(output >= 0, file->path);
    remove_on_failure(temporary);
    if (replaces)
        fchmod(output, old.st_mode & PERMISSIONS); /* some file systems have no modes */
    write_all(output, file->path, file->data, file->size);
    check(close(output) == 0 && rename(temporary, path) == 0, file->path);
}
