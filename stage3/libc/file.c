/* Opening, positioning and closing streams; files by name (C89 4.9.4, 4.9.5, 4.9.9). */
#include "library.h"
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <target/calls.h>
#include <unistd.h>

/* --- Opening and closing --- */

/* Opens a file in one of fopen's modes. Returns a descriptor, or -1. */
static int open_file(const char *path, const char *mode)
{
    int flags;
    switch (mode[0]) {
    case 'r':
        flags = O_RDONLY;
        break;
    case 'w':
        flags = O_WRONLY | O_CREAT | O_TRUNC;
        break;
    case 'a':
        flags = O_WRONLY | O_CREAT | O_APPEND;
        break;
    default:
        return __fail_with(EINVAL);
    }

    int is_update = strchr(mode, '+') != NULL;
    if (is_update)
        flags = (flags & ~O_WRONLY) | O_RDWR;

    int descriptor = open(path, flags, 0666);
    if (mode[0] == 'a' && !is_update)
        __quiet_call(SYS_lseek, descriptor, 0, SEEK_END); /* for ftell; a pipe may refuse */
    return descriptor;
}

/* A stream that has been closed, or else a new one, if there is memory for it. */
static FILE *closed_stream(void)
{
    FILE **link = &stderr->__later;
    while (*link && (*link)->__flags != 0)
        link = &(*link)->__later;

    if (!*link)
        *link = calloc(1, sizeof(FILE));
    return *link;
}

/* Opens a closed stream on the descriptor. Returns null if either could not be had. */
static FILE *attach(FILE *stream, int descriptor, const char *mode)
{
    if (!stream || descriptor < 0)
        return NULL;

    stream->__descriptor = descriptor;
    stream->__buffering = UNDECIDED;
    if (strchr(mode, '+'))
        stream->__flags = READABLE | WRITABLE;
    else
        stream->__flags = mode[0] == 'r' ? READABLE : WRITABLE;
    return stream;
}

FILE *fdopen(int descriptor, const char *mode)
{
    return attach(closed_stream(), descriptor, mode);
}

FILE *fopen(const char *path, const char *mode)
{
    FILE *stream = closed_stream();
    if (!stream)
        return NULL;
    return attach(stream, open_file(path, mode), mode);
}

FILE *freopen(const char *path, const char *mode, FILE *stream)
{
    fclose(stream);
    /* cppcheck-suppress deallocret ; our fclose frees nothing */
    return attach(stream, open_file(path, mode), mode);
}

static void drop_input(FILE *stream)
{
    stream->__next = 0;
    stream->__read_end = 0;
}

int fclose(FILE *stream)
{
    int flushed = fflush(stream) == 0;
    int closed = close(stream->__descriptor) == 0;

    stream->__descriptor = -1;
    stream->__flags = 0;
    drop_input(stream);
    return flushed && closed ? 0 : EOF;
}

/* Every stream keeps its own buffer, as the standard allows. */
int setvbuf(FILE *stream, char *buffer, int buffering, size_t size)
{
    (void)buffer;
    (void)size;
    if (buffering != _IOFBF && buffering != _IOLBF && buffering != _IONBF)
        return -1;

    stream->__buffering = buffering;
    return 0;
}

void setbuf(FILE *stream, char *buffer)
{
    setvbuf(stream, buffer, buffer ? _IOFBF : _IONBF, BUFSIZ);
}

/* --- Positioning --- */

/* Once any output is flushed, the file is ahead of the stream by this much. */
static long unread_bytes(const FILE *stream)
{
    return stream->__read_end - stream->__next;
}

int fseek(FILE *stream, long offset, int origin)
{
    if (fflush(stream) != 0)
        return -1;

    if (origin == SEEK_CUR)
        offset -= unread_bytes(stream);
    if (lseek(stream->__descriptor, offset, origin) < 0)
        return -1;

    drop_input(stream);
    stream->__flags &= ~AT_END;
    return 0;
}

long ftell(FILE *stream)
{
    if (fflush(stream) != 0)
        return -1;

    long position = lseek(stream->__descriptor, 0, SEEK_CUR);
    if (position < 0)
        return -1;
    return position - unread_bytes(stream);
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

/* --- Files by name --- */

int remove(const char *path)
{
    if (unlink(path) == 0)
        return 0;
    return errno == EISDIR ? rmdir(path) : -1;
}

char *tmpnam(char *name)
{
    static char own_name[L_tmpnam];
    static unsigned serial;
    if (!name)
        name = own_name;

    do {
        sprintf(name, "/tmp/tmp-%x-%x", getpid(), serial++);
    } while (__quiet_call(SYS_access, (long)name, F_OK, 0) == 0);
    return name;
}

FILE *tmpfile(void)
{
    char name[L_tmpnam];
    int descriptor;

    do {
        descriptor = open(tmpnam(name), O_RDWR | O_CREAT | O_EXCL, 0600);
    } while (descriptor < 0 && errno == EEXIST);

    if (descriptor >= 0)
        unlink(name); /* the file lasts as long as it is open */
    return fdopen(descriptor, "w+");
}
