/* Reading and writing streams through their buffers (C89 4.9.7, 4.9.8, 4.9.10). stdio.h describes
   the buffer. */
#include "library.h"
#include <errno.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

enum { PUSHBACK = 1 }; /* the bytes left free before fresh input, for ungetc */

/* The descriptor, the flags, the buffering and the next stream. */
FILE __stdin = {0, READABLE, UNDECIDED, stdout};
FILE __stdout = {1, WRITABLE, UNDECIDED, stderr};
FILE __stderr = {2, WRITABLE, _IONBF, NULL};

/* Sends off any output, before the file is read or written. Returns whether that may follow. */
static int prepare(FILE *stream, int needed_flag)
{
    if (!(stream->__flags & needed_flag)) {
        stream->__flags |= FAILED;
        errno = EBADF;
        return 0;
    }
    return fflush(stream) == 0;
}

/* --- Writing --- */

/* Writes straight to the file. Returns how much was written: less than all only after an error. */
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

static int flush_all(void)
{
    int status = 0;
    FILE *stream;

    for (stream = stdin; stream; stream = stream->__later)
        if (fflush(stream) != 0)
            status = EOF;
    return status;
}

int fflush(FILE *stream)
{
    if (!stream)
        return flush_all();
    if (stream->__write_end == 0) /* it is not being written */
        return 0;

    size_t size = stream->__next;
    stream->__next = 0;
    stream->__write_end = 0;
    return write_file(stream, stream->__buffer, size) == size ? 0 : EOF;
}

/* Gives the stream an empty output buffer. Returns whether it could. */
static int start_writing(FILE *stream)
{
    if (!prepare(stream, WRITABLE))
        return 0;

    if (stream->__buffering == UNDECIDED)
        stream->__buffering = isatty(stream->__descriptor) ? _IOLBF : _IOFBF;

    long unread = stream->__read_end - stream->__next; /* the file is ahead by this much */
    if (unread > 0)
        lseek(stream->__descriptor, -unread, SEEK_CUR);

    stream->__next = 0;
    stream->__read_end = 0;
    stream->__write_end = BUFSIZ;
    return 1;
}

size_t fwrite(const void *items, size_t item_size, size_t count, FILE *stream)
{
    long size = item_size * count;
    if (size == 0)
        return 0;
    if (stream->__next + size > stream->__write_end && !start_writing(stream))
        return 0;
    if (size >= BUFSIZ) /* the buffer is empty now, and would not help */
        return write_file(stream, items, size) / item_size;

    memcpy(stream->__buffer + stream->__next, items, size);
    stream->__next += size;

    int ends_line = stream->__buffering == _IOLBF && memchr(items, '\n', size);
    if (ends_line || stream->__buffering == _IONBF)
        return fflush(stream) == 0 ? count : 0;
    return count;
}

int fputc(int c, FILE *stream)
{
    unsigned char byte = (unsigned char)c;

    if (stream->__next < stream->__write_end && stream->__buffering == _IOFBF) {
        stream->__buffer[stream->__next++] = byte;
        return byte;
    }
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
    size_t length = strlen(text);
    return fwrite(text, 1, length, stream) == length ? 0 : EOF;
}

int puts(const char *text)
{
    if (fputs(text, stdout) == EOF)
        return EOF;
    return putchar('\n');
}

/* --- Reading --- */

/* Fills a buffer that has no input left, and returns whether it has some now. An unbuffered stream
   reads no more than is wanted. */
static int refill(FILE *stream, size_t wanted)
{
    if ((stream->__flags & AT_END) || !prepare(stream, READABLE))
        return 0;
    if (stdout->__buffering == _IOLBF) /* show the prompt before waiting for the answer */
        fflush(stdout);

    size_t size = BUFSIZ - PUSHBACK;
    if (stream->__buffering == _IONBF && wanted < size)
        size = wanted;

    long count = read(stream->__descriptor, stream->__buffer + PUSHBACK, size);
    if (count == 0)
        stream->__flags |= AT_END;
    if (count < 0)
        stream->__flags |= FAILED;

    stream->__next = PUSHBACK;
    stream->__read_end = PUSHBACK + __max(count, 0);
    return count > 0;
}

size_t fread(void *items, size_t item_size, size_t count, FILE *stream)
{
    size_t size = item_size * count;
    if (size == 0)
        return 0;

    size_t done = 0;
    while (done < size) {
        size_t wanted = size - done;
        if (stream->__next >= stream->__read_end && !refill(stream, wanted))
            break;

        size_t held = stream->__read_end - stream->__next;
        size_t part = wanted < held ? wanted : held;
        memcpy((char *)items + done, stream->__buffer + stream->__next, part);
        stream->__next += part;
        done += part;
    }
    return done / item_size;
}

int fgetc(FILE *stream)
{
    if (stream->__next >= stream->__read_end && !refill(stream, 1))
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

    if (stream->__read_end == 0) { /* it was not being read */
        stream->__next = PUSHBACK;
        stream->__read_end = PUSHBACK;
    }
    if (stream->__next == 0)
        return EOF;

    stream->__flags &= ~AT_END;
    stream->__buffer[--stream->__next] = (unsigned char)c;
    return (unsigned char)c;
}

/* Returns null after an error, or if the file ends before the line starts. */
static char *read_line(char *line, long size, int keep_newline, FILE *stream)
{
    if (size <= 0)
        return NULL;

    long length = 0;
    while (length + 1 < size) {
        int c = fgetc(stream);
        if (c == EOF) {
            if (length == 0 || !feof(stream))
                return NULL;
            break;
        }

        if (c != '\n' || keep_newline)
            line[length++] = (char)c;
        if (c == '\n')
            break;
    }

    line[length] = '\0';
    return line;
}

char *fgets(char *line, int size, FILE *stream)
{
    return read_line(line, size, 1, stream);
}

char *gets(char *line)
{
    return read_line(line, LONG_MAX, 0, stdin);
}

/* --- The end of the file, and errors --- */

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
