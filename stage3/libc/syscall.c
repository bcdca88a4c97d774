/* The way into the kernel. Each argument of a call takes one slot of the stack, and the kernel
   ignores spare ones, so the functions here pass on slots without knowing what they hold. Their
   true types are in the headers. */
#include "library.h"

enum { MAX_ERRNO = 4095 };

int errno;

long syscall(long number, long a, long b, long c, long d, long e, long f)
{
    /* cppcheck-suppress constStatement ; it takes __syscall for a keyword */
    long result = __syscall(number, a, b, c, d, e, f);
    if (result >= 0 || result < -MAX_ERRNO)
        return result;
    errno = (int)-result;
    return -1;
}

#define SYSTEM_CALL(name, number)                                                                  \
    long name(long a, long b, long c)                                                              \
    {                                                                                              \
        return syscall(number, a, b, c, 0, 0, 0);                                                  \
    }

SYSTEM_CALL(read, 0)
SYSTEM_CALL(write, 1)
SYSTEM_CALL(open, 2)
SYSTEM_CALL(close, 3)
SYSTEM_CALL(stat, 4)
SYSTEM_CALL(lstat, 6)
SYSTEM_CALL(lseek, 8)
SYSTEM_CALL(access, 21)
SYSTEM_CALL(getpid, 39)
SYSTEM_CALL(fork, 57)
SYSTEM_CALL(execve, 59)
SYSTEM_CALL(rename, 82)
SYSTEM_CALL(mkdir, 83)
SYSTEM_CALL(rmdir, 84)
SYSTEM_CALL(unlink, 87)
SYSTEM_CALL(umask, 95)
SYSTEM_CALL(gettimeofday, 96)
SYSTEM_CALL(time, 201)
