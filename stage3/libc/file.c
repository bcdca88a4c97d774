/* Opening, positioning and closing streams; files by name (C89 4.9.4, 4.9.5, 4.9.9). */
#include "library.h"
#include "stream.h"
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>

/* The flags for open that a mode stands for, or -1. */
static int open_flags(const char *mode)
{
    int update = strchr(mode, '+') != NULL;

    if (*mode == 'r')
        return update ? O_RDWR : O_RDONLY;
    if (*mode == 'w' || *mode == 'a')
        return (update ? O_RDWR : O_WRONLY) | O_CREAT | (*mode == 'w' ? O_TRUNC : O_APPEND);
    errno = EINVAL;
    return -1;
}

static int open_file(const char *path, const char *mode)
{
    int flags = open_flags(mode);
    int descriptor = flags < 0 ? -1 : (int)syscall(SYS_OPEN, path, flags, 0666);

    if (descriptor >= 0 && flags & O_APPEND && flags & O_WRONLY)
        __syscall(SYS_LSEEK, descriptor, 0, SEEK_END, 0, 0, 0); /* for ftell; a pipe may refuse */
    return descriptor;
}

/* Makes the stream a fresh one for this descriptor. */
static FILE *attach(FILE *stream, int descriptor, const char *mode)
{
    stream->__descriptor = descriptor;
    stream->__flags &= ALLOCATED;
    stream->__flags |= strchr(mode, '+') ? READABLE | WRITABLE : *mode == 'r' ? READABLE : WRITABLE;
    stream->__buffering = UNDECIDED;
    stream->__next = stream->__read_end = stream->__write_end = 0;
    return stream;
}

/* Leaves a stream on which every operation fails. */
static int detach(FILE *stream)
{
    int status = fflush(stream);

    if (syscall(SYS_CLOSE, stream->__descriptor) < 0)
        status = EOF;
    attach(stream, -1, "r");
    return status;
}

FILE *fdopen(int descriptor, const char *mode)
{
    FILE *stream = descriptor < 0 ? NULL : malloc(sizeof(FILE) + BUFSIZ);

    if (!stream)
        return NULL;
    stream->__flags = ALLOCATED;
    stream->__buffer = (unsigned char *)(stream + 1);
    stream->__older = __newest_stream;
    __newest_stream = stream;
    return attach(stream, descriptor, mode);
}

FILE *fopen(const char *path, const char *mode)
{
    int descriptor = open_file(path, mode);
    FILE *stream = fdopen(descriptor, mode);

    if (!stream && descriptor >= 0)
        syscall(SYS_CLOSE, descriptor);
    return stream;
}

FILE *freopen(const char *path, const char *mode, FILE *stream)
{
    int descriptor;

    detach(stream);
    descriptor = open_file(path, mode);
    return descriptor < 0 ? NULL : attach(stream, descriptor, mode);
}

int fclose(FILE *stream)
{
    int status = detach(stream);
    FILE **link = &__newest_stream;

    if (stream->__flags & ALLOCATED) {
        while (*link != stream)
            link = &(*link)->__older;
        *link = stream->__older;
        free(stream);
    }
    return status;
}

/* Every stream keeps the buffer that it was born with, as the standard allows. */
int setvbuf(FILE *stream, char *buffer, int buffering, size_t size)
{
    (void)buffer, (void)size;
    if (buffering != _IOFBF && buffering != _IOLBF && buffering != _IONBF)
        return -1;
    stream->__buffering = buffering;
    return 0;
}

void setbuf(FILE *stream, char *buffer)
{
    setvbuf(stream, buffer, buffer ? _IOFBF : _IONBF, BUFSIZ);
}

int fseek(FILE *stream, long offset, int origin)
{
    if (fflush(stream) != 0)
        return -1;
    if (origin == SEEK_CUR)
        offset -= stream->__read_end - stream->__next;
    if (syscall(SYS_LSEEK, stream->__descriptor, offset, origin) < 0)
        return -1;
    stream->__next = stream->__read_end = 0;
    stream->__flags &= ~AT_END;
    return 0;
}

long ftell(FILE *stream)
{
    long position = fflush(stream) ? -1 : syscall(SYS_LSEEK, stream->__descriptor, 0L, SEEK_CUR);

    return position < 0 ? -1 : position - (stream->__read_end - stream->__next);
}

void rewind(FILE *stream)
{
    fseek(stream, 0, SEEK_SET);
    clearerr(stream);
}

int fgetpos(FILE *stream, fpos_t *position)
{
    *position = ftell(stream);
    return *position < 0 ? -1 : 0;
}

int fsetpos(FILE *stream, const fpos_t *position)
{
    return fseek(stream, *position, SEEK_SET);
}

int remove(const char *path)
{
    if (syscall(SYS_UNLINK, path) == 0)
        return 0;
    return errno == EISDIR ? (int)syscall(SYS_RMDIR, path) : -1;
}

int rename(const char *from, const char *to)
{
    return (int)syscall(SYS_RENAME, from, to);
}

char *tmpnam(char *name)
{
    static char own_name[L_tmpnam];
    static unsigned serial;

    name = name ? name : own_name;
    do
        sprintf(name, "/tmp/tmp-%lx-%x", syscall(SYS_GETPID), serial++);
    while (__syscall(SYS_ACCESS, (long)name, 0, 0, 0, 0, 0) == 0);
    return name;
}

FILE *tmpfile(void)
{
    char name[L_tmpnam];
    int descriptor;

    do
        descriptor = (int)syscall(SYS_OPEN, tmpnam(name), O_RDWR | O_CREAT | O_EXCL, 0600);
    while (descriptor < 0 && errno == EEXIST);
    if (descriptor >= 0)
        remove(name); /* it lasts as long as it is open */
    return fdopen(descriptor, "w+");
}
