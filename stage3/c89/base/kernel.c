/* The way to Linux. A call that fails gives its error's number, negated. */

enum { SYS_READ, SYS_WRITE, SYS_OPEN, SYS_CLOSE, SYS_STAT, SYS_MMAP = 9, SYS_MADVISE = 28 };
enum { SYS_GETPID = 39, SYS_EXIT = 60, SYS_RENAME = 82, SYS_UNLINK = 87, SYS_FCHMOD = 91 };
enum { STANDARD_OUTPUT = 1, STANDARD_ERROR = 2 };

static long system_call(long number, long a, long b, long c)
{
    return __syscall(number, a, b, c, 0, 0, 0);
}

/* Returns 0 or an error. */
static long write_all(long descriptor, const char *bytes, long count)
{
    while (count > 0) {
        long written = system_call(SYS_WRITE, descriptor, (long)bytes, count);
        if (written < 0)
            return written;
        bytes += written;
        count -= written;
    }
    return 0;
}

static void quit(int status)
{
    system_call(SYS_EXIT, status, 0, 0);
}
