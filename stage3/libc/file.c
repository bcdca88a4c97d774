/* Opening, positioning and closing streams; files by name (C89 4.9.4, 4.9.5, 4.9.9). */

/* Returns a descriptor, or -1. */
static int open_file(const char *path, const char *mode)
{
    int update = strchr(mode, '+') != NULL;
    if (*mode == 'r')
        return open(path, update ? O_RDWR : O_RDONLY);
    if (*mode != 'w' && *mode != 'a')
        return fail_with(EINVAL);
    int flags = (update ? O_RDWR : O_WRONLY) | O_CREAT | (*mode == 'w' ? O_TRUNC : O_APPEND);
    int descriptor = open(path, flags, 0666);
    if (*mode == 'a' && !update)
        __syscall(SYS_LSEEK, descriptor, 0, SEEK_END, 0, 0, 0); /* for ftell; a pipe may refuse */
    return descriptor;
}

/* A stream that has been closed, or else a new one, if there is memory for it. */
static FILE *closed_stream(void)
{
    FILE **link = &stderr->__later;
    while (*link && (*link)->__flags)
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
    stream->__flags = *mode == 'r' ? READABLE : WRITABLE;
    if (strchr(mode, '+'))
        stream->__flags = READABLE | WRITABLE;
    stream->__buffering = UNDECIDED;
    return stream;
}

FILE *fdopen(int descriptor, const char *mode)
{
    return attach(closed_stream(), descriptor, mode);
}

FILE *fopen(const char *path, const char *mode)
{
    FILE *stream = closed_stream();
    return stream ? attach(stream, open_file(path, mode), mode) : NULL;
}

FILE *freopen(const char *path, const char *mode, FILE *stream)
{
    fclose(stream);
    /* cppcheck-suppress deallocret ; our fclose frees nothing */
    return attach(stream, open_file(path, mode), mode);
}

int fclose(FILE *stream)
{
    int status = fflush(stream);
    status |= close(stream->__descriptor);
    stream->__descriptor = -1;
    stream->__flags = 0;
    stream->__next = stream->__read_end = 0;
    return status;
}

/* Every stream keeps the buffer that it was born with, as the standard allows. */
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

int fseek(FILE *stream, long offset, int origin)
{
    if (fflush(stream) != 0)
        return -1;
    long unread = origin == SEEK_CUR ? stream->__read_end - stream->__next : 0;
    if (lseek(stream->__descriptor, offset - unread, origin) < 0)
        return -1;
    stream->__next = stream->__read_end = 0;
    stream->__flags &= ~AT_END;
    return 0;
}

long ftell(FILE *stream)
{
    long position = fflush(stream) == 0 ? lseek(stream->__descriptor, 0, SEEK_CUR) : -1;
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
    int status = unlink(path);
    return status != 0 && errno == EISDIR ? rmdir(path) : status;
}

char *tmpnam(char *name)
{
    static char own_name[L_tmpnam];
    static unsigned serial;
    name = name ? name : own_name;
    do
        sprintf(name, "/tmp/tmp-%x-%x", getpid(), serial++);
    while (__syscall(SYS_ACCESS, (long)name, F_OK, 0, 0, 0, 0) == 0);
    return name;
}

FILE *tmpfile(void)
{
    char name[L_tmpnam];
    int descriptor;
    do
        descriptor = open(tmpnam(name), O_RDWR | O_CREAT | O_EXCL, 0600);
    while (descriptor < 0 && errno == EEXIST);
    if (descriptor >= 0)
        unlink(name); /* it lasts as long as it is open */
    return fdopen(descriptor, "w+");
}
