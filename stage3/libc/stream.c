/* Reading and writing streams through their buffers (C89 4.9.7, 4.9.8, 4.9.10). */
#include "library.h"
#include "stream.h"
#include <errno.h>
#include <string.h>

enum { PUSHBACK = 1 }; /* the bytes left free before fresh input, for ungetc */
enum { TCGETS = 0x5401, TERMINAL_SETTINGS_SIZE = 36 };

static unsigned char input_buffer[BUFSIZ], output_buffer[BUFSIZ], error_buffer[BUFSIZ];
FILE __stdin = {0, READABLE, UNDECIDED, input_buffer, NULL, 0, 0, 0};
FILE __stdout = {1, WRITABLE, UNDECIDED, output_buffer, stdin, 0, 0, 0};
FILE __stderr = {2, WRITABLE, _IONBF, error_buffer, stdout, 0, 0, 0};
FILE *__newest_stream = stderr;

/* Whether the stream was opened for this access. If not, that is an error. */
static int allows(FILE *stream, int access)
{
    if (stream->__flags & access)
        return 1;
    stream->__flags |= FAILED;
    errno = EBADF;
    return 0;
}

/* Writes past the buffer. Returns how much was written: less than all only after an error. */
static size_t write_file(FILE *stream, const unsigned char *bytes, size_t size)
{
    size_t done = 0;

    while (done < size) {
        long count = syscall(SYS_WRITE, stream->__descriptor, bytes + done, size - done);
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
        for (stream = __newest_stream; stream; stream = stream->__older)
            status |= fflush(stream);
    } else if (stream->__write_end) {
        size_t size = stream->__next;
        stream->__next = stream->__write_end = 0;
        status = write_file(stream, stream->__buffer, size) == size ? 0 : EOF;
    }
    return status;
}

static void flush_all(void)
{
    fflush(NULL);
}

static int is_terminal(int descriptor)
{
    char settings[TERMINAL_SETTINGS_SIZE];

    return __syscall(SYS_IOCTL, descriptor, TCGETS, (long)settings, 0, 0, 0) == 0;
}

/* Gives the stream an empty output buffer, if it can. */
static int start_writing(FILE *stream)
{
    if (!allows(stream, WRITABLE) || fflush(stream) != 0)
        return 0;
    if (stream->__buffering == UNDECIDED)
        stream->__buffering = is_terminal(stream->__descriptor) ? _IOLBF : _IOFBF;
    if (stream->__next < stream->__read_end)
        syscall(SYS_LSEEK, stream->__descriptor, stream->__next - stream->__read_end, SEEK_CUR);
    stream->__next = stream->__read_end = 0;
    stream->__write_end = BUFSIZ;
    __flush_at_exit = flush_all;
    return 1;
}

size_t fwrite(const void *items, size_t item_size, size_t count, FILE *stream)
{
    size_t size = item_size * count;

    if (size == 0 || (stream->__next + (long)size > stream->__write_end && !start_writing(stream)))
        return 0;
    if (size >= BUFSIZ)
        return write_file(stream, items, size) / item_size;
    memcpy(stream->__buffer + stream->__next, items, size);
    stream->__next += size;
    if (stream->__buffering == _IONBF ||
        (stream->__buffering == _IOLBF && memchr(items, '\n', size)))
        return fflush(stream) == 0 ? count : 0;
    return count;
}

int fputc(int c, FILE *stream)
{
    unsigned char byte = (unsigned char)c;

    if (stream->__next < stream->__write_end && stream->__buffering == _IOFBF)
        return stream->__buffer[stream->__next++] = byte;
    return fwrite(&byte, 1, 1, stream) == 1 ? byte : EOF;
}

int putc(int c, FILE *stream)
{
    return fputc(c, stream);
}

int putchar(int c)
{
    return fputc(c, stdout);
}

int fputs(const char *text, FILE *stream)
{
    return !*text || fwrite(text, strlen(text), 1, stream) == 1 ? 0 : EOF;
}

int puts(const char *text)
{
    return fputs(text, stdout) == EOF ? EOF : fputc('\n', stdout);
}

/* Reads past the buffer. Returns how much was read: 0 only at the end or after an error. */
static size_t read_file(FILE *stream, unsigned char *bytes, size_t size)
{
    long count;

    if (stream->__flags & AT_END || !allows(stream, READABLE) || fflush(stream) != 0)
        return 0;
    if (stdout->__buffering == _IOLBF) /* show the prompt before waiting for the answer */
        fflush(stdout);
    count = syscall(SYS_READ, stream->__descriptor, bytes, size);
    if (count > 0)
        return count;
    stream->__flags |= count == 0 ? AT_END : FAILED;
    return 0;
}

int __peek(FILE *stream)
{
    if (stream->__next >= stream->__read_end) {
        size_t size = stream->__buffering == _IONBF ? 1 : BUFSIZ - PUSHBACK;
        size = read_file(stream, stream->__buffer + PUSHBACK, size);
        if (size == 0)
            return EOF;
        stream->__next = PUSHBACK;
        stream->__read_end = PUSHBACK + size;
    }
    return stream->__buffer[stream->__next];
}

size_t fread(void *items, size_t item_size, size_t count, FILE *stream)
{
    unsigned char *next = items;
    size_t left = item_size * count, part = 1;

    for (; left > 0 && part > 0; next += part, left -= part) {
        if (stream->__next >= stream->__read_end && left >= BUFSIZ) {
            part = read_file(stream, next, left);
        } else {
            part = __peek(stream) == EOF ? 0 : stream->__read_end - stream->__next;
            part = part < left ? part : left;
            memcpy(next, stream->__buffer + stream->__next, part);
            stream->__next += part;
        }
    }
    return item_size > 0 ? (next - (unsigned char *)items) / item_size : 0;
}

int fgetc(FILE *stream)
{
    if (stream->__next >= stream->__read_end && __peek(stream) == EOF)
        return EOF;
    return stream->__buffer[stream->__next++];
}

int getc(FILE *stream)
{
    return fgetc(stream);
}

int getchar(void)
{
    return fgetc(stdin);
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

static char *read_line(char *line, size_t limit, int keep_newline, FILE *stream)
{
    size_t length = 0;
    int c = 0;

    while (length < limit && c != '\n' && (c = fgetc(stream)) != EOF)
        line[length++] = (char)c;
    if (c == EOF && (length == 0 || !feof(stream)))
        return NULL;
    line[length - (c == '\n' && !keep_newline)] = '\0';
    return line;
}

char *fgets(char *line, int size, FILE *stream)
{
    return size > 0 ? read_line(line, size - 1, 1, stream) : NULL;
}

char *gets(char *line)
{
    return read_line(line, (size_t)-1, 0, stdin);
}

int feof(FILE *stream)
{
    return (stream->__flags & AT_END) != 0;
}

int ferror(FILE *stream)
{
    return (stream->__flags & FAILED) != 0;
}

void clearerr(FILE *stream)
{
    stream->__flags &= ~(AT_END | FAILED);
}
