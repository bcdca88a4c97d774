/* Reading and writing streams through their buffers (C89 4.9.7, 4.9.8, 4.9.10). */

enum { READABLE = 1, WRITABLE = 2, AT_END = 4, FAILED = 8 }; /* a stream's flags: none if closed */
enum { UNDECIDED = -1 }; /* a stream's buffering before its first output */
enum { PUSHBACK = 1 };   /* the bytes left free before fresh input, for ungetc */
enum { TCGETS = 0x5401, TERMINAL_SETTINGS_SIZE = 36 };

FILE __stdin = {0, READABLE, UNDECIDED, stdout};
FILE __stdout = {1, WRITABLE, UNDECIDED, stderr};
FILE __stderr = {2, WRITABLE, _IONBF, NULL};

/* Writes past the buffer. Returns how much was written: less than all only after an error. */
static size_t write_file(FILE *stream, const unsigned char *bytes, size_t size)
{
    size_t done = 0;
    while (done < size) {
        long count = write(stream->__descriptor, bytes + done, size - done);
        if (count <= 0) {
            stream->__flags |= FAILED;
            break;
        }
        done += count;
    }
    return done;
}

int fflush(FILE *stream)
{
    int status = 0;
    if (!stream) {
        for (stream = stdin; stream; stream = stream->__later)
            status |= fflush(stream);
    } else if (stream->__write_end) {
        size_t size = stream->__next;
        stream->__next = stream->__write_end = 0;
        status = write_file(stream, stream->__buffer, size) == size ? 0 : EOF;
    }
    return status;
}

/* Sends off any output, before an access to the file. Returns whether the access may follow. */
static int prepare(FILE *stream, int access)
{
    if (stream->__flags & access)
        return fflush(stream) == 0;
    stream->__flags |= FAILED;
    errno = EBADF;
    return 0;
}

/* Unlike POSIX's, it leaves errno alone. */
int isatty(int descriptor)
{
    char settings[TERMINAL_SETTINGS_SIZE];
    return __syscall(SYS_IOCTL, descriptor, TCGETS, (long)settings, 0, 0, 0) == 0;
}

/* Gives the stream an empty output buffer, if it can. */
static int start_writing(FILE *stream)
{
    if (!prepare(stream, WRITABLE))
        return 0;
    if (stream->__buffering == UNDECIDED)
        stream->__buffering = isatty(stream->__descriptor) ? _IOLBF : _IOFBF;
    if (stream->__next < stream->__read_end) /* the file is ahead by what is still unread */
        lseek(stream->__descriptor, stream->__next - stream->__read_end, SEEK_CUR);
    stream->__next = stream->__read_end = 0;
    stream->__write_end = BUFSIZ;
    return 1;
}

size_t fwrite(const void *items, size_t item_size, size_t count, FILE *stream)
{
    long size = item_size * count;
    if (size == 0 || (stream->__next + size > stream->__write_end && !start_writing(stream)))
        return 0;
    if (size >= BUFSIZ)
        return write_file(stream, items, size) / item_size;
    memcpy(stream->__buffer + stream->__next, items, size);
    stream->__next += size;
    int ends_line = stream->__buffering == _IOLBF && memchr(items, '\n', size);
    return (ends_line || stream->__buffering == _IONBF) && fflush(stream) != 0 ? 0 : count;
}

int fputc(int c, FILE *stream)
{
    unsigned char byte = (unsigned char)c;
    if (stream->__next < stream->__write_end && stream->__buffering == _IOFBF)
        return stream->__buffer[stream->__next++] = byte;
    return fwrite(&byte, 1, 1, stream) == 1 ? byte : EOF;
}

int fputs(const char *text, FILE *stream)
{
    return !*text || fwrite(text, strlen(text), 1, stream) == 1 ? 0 : EOF;
}

int puts(const char *text)
{
    return fputs(text, stdout) == EOF ? EOF : putchar('\n');
}

/* How many of the wanted bytes the buffer holds, once it has been filled if it was empty. That is
   none only at the end or after an error. An unbuffered stream reads no more than is wanted. */
static size_t available(FILE *stream, size_t wanted)
{
    if (stream->__next >= stream->__read_end) {
        if (stream->__flags & AT_END || !prepare(stream, READABLE))
            return 0;
        if (stdout->__buffering == _IOLBF) /* show the prompt before waiting for the answer */
            fflush(stdout);
        size_t room = BUFSIZ - PUSHBACK;
        size_t size = stream->__buffering == _IONBF ? MIN(wanted, room) : room;
        long count = read(stream->__descriptor, stream->__buffer + PUSHBACK, size);
        if (count <= 0)
            stream->__flags |= count == 0 ? AT_END : FAILED;
        stream->__next = PUSHBACK;
        stream->__read_end = PUSHBACK + MAX(count, 0);
    }
    return MIN(wanted, (size_t)(stream->__read_end - stream->__next));
}

size_t fread(void *items, size_t item_size, size_t count, FILE *stream)
{
    size_t size = item_size * count, done = 0;
    while (done < size) {
        size_t part = available(stream, size - done);
        if (part == 0)
            break;
        memcpy((char *)items + done, stream->__buffer + stream->__next, part);
        stream->__next += part;
        done += part;
    }
    return size > 0 ? done / item_size : 0;
}

int fgetc(FILE *stream)
{
    int has_input = stream->__next < stream->__read_end || available(stream, 1);
    return has_input ? stream->__buffer[stream->__next++] : EOF;
}

int ungetc(int c, FILE *stream)
{
    if (c == EOF || fflush(stream) != 0)
        return EOF;
    if (stream->__read_end == 0)
        stream->__next = stream->__read_end = PUSHBACK;
    if (stream->__next == 0)
        return EOF;
    stream->__flags &= ~AT_END;
    return stream->__buffer[--stream->__next] = (unsigned char)c;
}

/* Returns null after an error, or if the file ends before the line starts. */
static char *read_line(char *line, long size, int keep_newline, FILE *stream)
{
    long length = 0;
    int c = 0;
    while (length + 1 < size && c != '\n' && c != EOF) {
        c = fgetc(stream);
        if (c != EOF && (c != '\n' || keep_newline))
            line[length++] = (char)c;
    }
    if (size <= 0 || (c == EOF && (length == 0 || !feof(stream))))
        return NULL;
    line[length] = '\0';
    return line;
}

void clearerr(FILE *stream)
{
    stream->__flags &= ~(AT_END | FAILED);
}

int feof(FILE *stream)
{
    return (stream->__flags & AT_END) != 0;
}

int ferror(FILE *stream)
{
    return (stream->__flags & FAILED) != 0;
}

int putc(int c, FILE *stream)
{
    return fputc(c, stream);
}

int putchar(int c)
{
    return fputc(c, stdout);
}

int getc(FILE *stream)
{
    return fgetc(stream);
}

int getchar(void)
{
    return fgetc(stdin);
}

char *fgets(char *line, int size, FILE *stream)
{
    return read_line(line, size, 1, stream);
}

char *gets(char *line)
{
    return read_line(line, LONG_MAX, 0, stdin);
}
