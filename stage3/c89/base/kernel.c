/* The way to Linux. No other file makes a system call. */
#include "base.h"

enum { MAP_READ_WRITE = 3, MAP_PRIVATE_ZEROS = 0x22, ADVISE_HUGE_PAGES = 14 };
enum { UNLIMITED = -1 };

/* The kernel's struct rlimit. */
typedef struct ResourceLimit {
    long soft;
    long hard;
} ResourceLimit;

/* minic and c89 both have this built in. The tests supply it for gcc. */
long __syscall(long number, long a, long b, long c, long d, long e, long f);

static long system_call(long number, long a, long b, long c)
{
    return __syscall(number, a, b, c, 0, 0, 0);
}

long sys_open(const char *path, int flags, int mode)
{
    return system_call(SYS_OPEN, (long)path, flags, mode);
}

long sys_read(long descriptor, char *bytes, long count)
{
    return system_call(SYS_READ, descriptor, (long)bytes, count);
}

long sys_close(long descriptor)
{
    return system_call(SYS_CLOSE, descriptor, 0, 0);
}

long sys_stat(const char *path, FileStatus *status)
{
    return system_call(SYS_STAT, (long)path, (long)status, 0);
}

long sys_lstat(const char *path, FileStatus *status)
{
    return system_call(SYS_LSTAT, (long)path, (long)status, 0);
}

long sys_readlink(const char *path, char *target, long room)
{
    return system_call(SYS_READLINK, (long)path, (long)target, room);
}

long sys_fchmod(long descriptor, int mode)
{
    return system_call(SYS_FCHMOD, descriptor, mode, 0);
}

long sys_rename(const char *from, const char *to)
{
    return system_call(SYS_RENAME, (long)from, (long)to, 0);
}

long sys_unlink(const char *path)
{
    return system_call(SYS_UNLINK, (long)path, 0, 0);
}

long sys_getpid(void)
{
    return system_call(SYS_GETPID, 0, 0, 0);
}

long write_all(long descriptor, const char *bytes, long count)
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

char *map_zeros(long size)
{
    long address = __syscall(SYS_MMAP, 0, size, MAP_READ_WRITE, MAP_PRIVATE_ZEROS, -1, 0);
    if (address < 0)
        return 0;

    system_call(SYS_MADVISE, address, size, ADVISE_HUGE_PAGES); /* for fewer page faults */
    return (char *)address;
}

int is_limited(int resource)
{
    ResourceLimit limit;

    limit.soft = UNLIMITED;
    system_call(SYS_GETRLIMIT, resource, (long)&limit, 0);
    return limit.soft != UNLIMITED;
}

void quit(int status)
{
    system_call(SYS_EXIT, status, 0, 0);
}
