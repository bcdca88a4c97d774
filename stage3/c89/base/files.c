/* Reading and writing whole files. */
#include "base.h"

enum { MODE_TYPE = 0170000, MODE_REGULAR = 0100000, MODE_LINK = 0120000 };
enum { READ_SIZE = 64 << 10 };
enum { LONGEST_PATH = 4096, MOST_LINKS = 40 }; /* as in the kernel */

/* The kernel's errors that c89 acts on, as a system call returns them. */
enum {
    NO_SUCH_FILE = -2,
    FILE_EXISTS = -17,
    NOT_A_DIRECTORY = -20,
    IS_A_DIRECTORY = -21,
    TOO_MANY_LINKS = -40
};

static const char *error_text(long error)
{
    static const struct {
        int error;
        const char *text;
    } errors[] = {{-1, "operation not permitted"},
                  {NO_SUCH_FILE, "no such file or directory"},
                  {-5, "input/output error"},
                  {-13, "permission denied"},
                  {NOT_A_DIRECTORY, "not a directory"},
                  {IS_A_DIRECTORY, "it is a directory"},
                  {-27, "file too large"},
                  {-28, "no space left on device"},
                  {-30, "read-only file system"},
                  {-36, "file name too long"},
                  {TOO_MANY_LINKS, "too many levels of symbolic links"},
                  {-122, "disk quota exceeded"}};
    int i;

    for (i = 0; i < COUNT(errors); i++)
        if (errors[i].error == error)
            return errors[i].text;
    return format("system error %d", (int)-error);
}

const char *path_beside(const char *path, const char *name)
{
    long length = text_length(path);

    while (length && path[length - 1] != '/')
        length--;
    return format("%s%s", substring(path, length), name);
}

static int is_regular(const FileStatus *status)
{
    return (status->mode & MODE_TYPE) == MODE_REGULAR;
}

/* Whether writing the output, which may be null, would destroy the input. */
static int would_overwrite(const char *output_path, const char *input_path)
{
    FileStatus output, input;

    if (!output_path || sys_stat(output_path, &output) < 0 || sys_stat(input_path, &input) < 0)
        return 0;
    return is_regular(&input) && input.device == output.device && input.inode == output.inode;
}

/* Returns 0 or an error. It stops just past the limit on source, since a file may have no end. */
static long read_into(Buffer *contents, const char *path)
{
    long descriptor = sys_open(path, OPEN_READ, 0);
    long count;
    if (descriptor < 0)
        return descriptor;

    contents->length = 0;
    do {
        long old_length = contents->length;
        count = sys_read(descriptor, extend(contents, READ_SIZE), READ_SIZE);
        contents->length = old_length + maximum(count, 0);
    } while (count > 0 && contents->length <= LIMIT_SOURCE_BYTES);

    sys_close(descriptor);
    return count < 0 ? count : 0;
}

static Buffer *read_input(const char *path, int may_be_absent, Position position)
{
    static Buffer contents;
    long error = read_into(&contents, path);

    int is_absent = error == NO_SUCH_FILE || error == NOT_A_DIRECTORY || error == IS_A_DIRECTORY;
    if (is_absent && may_be_absent)
        return 0;
    if (error)
        fail(position, "cannot read %s: %s", path, error_text(error));

    if (would_overwrite(options.output_path, path) || would_overwrite(options.map_path, path))
        fail(position, "%s is both an input and an output", path);
    return &contents;
}

Buffer *read_file(const char *path, Position position)
{
    return read_input(path, 0, position);
}

Buffer *read_file_if_present(const char *path, Position position)
{
    return read_input(path, 1, position);
}

/* This and the other functions that write return 0 or an error. */
static long write_and_close(long descriptor, const Buffer *contents)
{
    long write_error = write_all(descriptor, contents->bytes, contents->length);
    long close_error = sys_close(descriptor);

    return write_error ? write_error : close_error;
}

/* Writes beside the file and renames, so that a failure leaves the old one as it was. */
static long replace_file(const char *path, const Buffer *contents, int mode)
{
    int serial = sys_getpid();
    const char *partial;
    long descriptor;

    do {
        partial = format("%s.%d.partial", path, serial++);
        descriptor = sys_open(partial, OPEN_WRITE | OPEN_CREATE | OPEN_ONLY_NEW, mode);
    } while (descriptor == FILE_EXISTS);
    if (descriptor < 0)
        return descriptor;

    sys_fchmod(descriptor, mode); /* whatever the umask */
    long error = write_and_close(descriptor, contents);
    if (!error)
        error = sys_rename(partial, path);
    if (error)
        sys_unlink(partial);
    return error;
}

/* For a device, a pipe, or a file that the caller has opened. */
static long write_in_place(const char *path, const Buffer *contents, int mode)
{
    FileStatus status;
    long descriptor = sys_open(path, OPEN_WRITE | OPEN_EMPTY, 0);
    if (descriptor < 0)
        return descriptor;

    if (mode == EXECUTABLE_MODE && sys_stat(path, &status) == 0 && is_regular(&status))
        sys_fchmod(descriptor, mode);
    return write_and_close(descriptor, contents);
}

/* A link in /proc, such as the one that /dev/stdout leads to, stands for an open file. */
static int is_in_proc(const FileStatus *link)
{
    FileStatus proc;

    return sys_lstat("/proc/self", &proc) == 0 && proc.device == link->device;
}

/* Writes the file that a path leads to, and leaves any symbolic links on the way as they are. */
static long write_through_links(const char *path, const Buffer *contents, int mode)
{
    char *target = allocate(LONGEST_PATH + 1);
    FileStatus status;
    int links;

    for (links = 0; links <= MOST_LINKS; links++) {
        if (sys_lstat(path, &status) < 0 || is_regular(&status))
            return replace_file(path, contents, mode);
        if ((status.mode & MODE_TYPE) != MODE_LINK || is_in_proc(&status))
            return write_in_place(path, contents, mode);

        long length = sys_readlink(path, target, LONGEST_PATH);
        if (length < 0)
            return length;

        const char *next = substring(target, length);
        path = next[0] == '/' ? next : path_beside(path, next);
    }
    return TOO_MANY_LINKS;
}

void write_file(const char *path, const Buffer *contents, int mode)
{
    long error;

    if (path)
        error = write_through_links(path, contents, mode);
    else
        error = write_and_close(STANDARD_OUTPUT, contents);

    if (error)
        fail(0, "cannot write %s: %s", path ? path : "to standard output", error_text(error));
}
