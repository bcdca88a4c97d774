/* Every system call that c89 makes. */
#include "base.h"

enum {
    CALL_READ = 0,
    CALL_WRITE = 1,
    CALL_OPEN = 2,
    CALL_CLOSE = 3,
    CALL_STAT = 4,
    CALL_MMAP = 9,
    CALL_MADVISE = 28,
    CALL_GETPID = 39,
    CALL_EXIT = 60,
    CALL_RENAME = 82,
    CALL_UNLINK = 87,
    CALL_FCHMOD = 91
};
enum { OPEN_READ = 0, OPEN_WRITE = 01, OPEN_NEW = 0300 /* O_CREAT | O_EXCL */ };
enum { MAP_READ_WRITE = 3, MAP_PRIVATE_ZEROS = 0x22, ADVISE_HUGE_PAGES = 14 };
enum { MODE_TYPE = 0170000, MODE_REGULAR = 0100000 };
enum { NO_SUCH_FILE = -2, FILE_EXISTS = -17, NOT_A_DIRECTORY = -20, IS_A_DIRECTORY = -21 };
enum { READ_SIZE = 64 << 10 };

/* The kernel's struct stat. */
typedef struct FileStatus {
    long device;
    long inode;
    long links;
    int mode;
    int unused[29]; /* the rest of its 144 bytes */
} FileStatus;

static const struct {
    int number;
    const char *text;
} system_errors[] = {{NO_SUCH_FILE, "no such file or directory"},
                     {-5, "input/output error"},
                     {-13, "permission denied"},
                     {NOT_A_DIRECTORY, "not a directory"},
                     {IS_A_DIRECTORY, "it is a directory"},
                     {-27, "file too large"},
                     {-28, "no space left on device"},
                     {-30, "read-only file system"},
                     {-36, "file name too long"},
                     {-40, "too many levels of symbolic links"},
                     {-122, "disk quota exceeded"}};

static long system_call(long number, long a, long b, long c)
{
    return __syscall(number, a, b, c, 0, 0, 0);
}

void quit(int status)
{
    for (;;)
        system_call(CALL_EXIT, status, 0, 0);
}

void *map_memory(long size)
{
    static char message[] = "c89: error: out of memory\n"; /* fail would need some */
    long address = __syscall(CALL_MMAP, 0, size, MAP_READ_WRITE, MAP_PRIVATE_ZEROS, -1, 0);

    if (address < 0) {
        system_call(CALL_WRITE, STANDARD_ERROR, (long)message, sizeof message - 1);
        quit(1);
    }
    system_call(CALL_MADVISE, address, size, ADVISE_HUGE_PAGES); /* a hint: fewer page faults */
    return (void *)address;
}

const char *error_text(long error)
{
    int i;

    for (i = 0; i < COUNT(system_errors); i++)
        if (system_errors[i].number == error)
            return system_errors[i].text;
    return format("system error %d", (int)-error);
}

/* Whether a search for a file should go on after this error. */
int means_absent(long error)
{
    return error == NO_SUCH_FILE || error == NOT_A_DIRECTORY || error == IS_A_DIRECTORY;
}

/* Stops early on a file that is past the limit, which may have no end. */
long read_file(const char *path, Buffer *contents)
{
    long descriptor = system_call(CALL_OPEN, (long)path, OPEN_READ, 0);
    long count;

    if (descriptor < 0)
        return descriptor;
    contents->length = 0;
    do {
        count = system_call(CALL_READ, descriptor, (long)extend(contents, READ_SIZE), READ_SIZE);
        contents->length -= READ_SIZE - (count > 0 ? count : 0);
    } while (count > 0 && contents->length <= LIMIT_SOURCE_BYTES);
    system_call(CALL_CLOSE, descriptor, 0, 0);
    return count < 0 ? count : 0;
}

long write_all(long descriptor, const Buffer *contents)
{
    long done, count;

    for (done = 0; done < contents->length; done += count) {
        count = system_call(CALL_WRITE, descriptor, (long)(contents->bytes + done),
                            contents->length - done);
        if (count < 0)
            return count;
    }
    return 0;
}

static long write_and_close(long descriptor, const Buffer *contents)
{
    long written = write_all(descriptor, contents);
    long closed = system_call(CALL_CLOSE, descriptor, 0, 0);

    return written ? written : closed;
}

/* Writes beside the file and renames, so that a failure leaves the old one as it was. Devices and
 * pipes are written in place. */
long replace_file(const char *path, const Buffer *contents, int mode)
{
    static FileStatus status;
    int serial = (int)system_call(CALL_GETPID, 0, 0, 0);
    const char *partial;
    long descriptor, error;

    if (!system_call(CALL_STAT, (long)path, (long)&status, 0) &&
        (status.mode & MODE_TYPE) != MODE_REGULAR) {
        descriptor = system_call(CALL_OPEN, (long)path, OPEN_WRITE, 0);
        return descriptor < 0 ? descriptor : write_and_close(descriptor, contents);
    }
    do {
        partial = format("%s.%d.partial", path, serial++);
        descriptor = system_call(CALL_OPEN, (long)partial, OPEN_WRITE | OPEN_NEW, mode);
    } while (descriptor == FILE_EXISTS);
    if (descriptor < 0)
        return descriptor;
    system_call(CALL_FCHMOD, descriptor, mode, 0); /* whatever the umask */
    error = write_and_close(descriptor, contents);
    if (!error)
        error = system_call(CALL_RENAME, (long)partial, (long)path, 0);
    if (error)
        system_call(CALL_UNLINK, (long)partial, 0, 0);
    return error;
}

/* Whether two paths lead to one regular file. */
int same_file(const char *a, const char *b)
{
    static FileStatus first, second;

    return !system_call(CALL_STAT, (long)a, (long)&first, 0) &&
           !system_call(CALL_STAT, (long)b, (long)&second, 0) && first.device == second.device &&
           first.inode == second.inode && (first.mode & MODE_TYPE) == MODE_REGULAR;
}
