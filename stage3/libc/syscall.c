/* The way into the kernel, and the functions that are one system call each. */
#include "library.h"
#include <stdarg.h>
#include <stdio.h>
#include <target/kernel.h>
#include <time.h>
#include <unistd.h>

enum { MAX_ERRNO = 4095 }; /* a result from -MAX_ERRNO to -1 is an error */

long __quiet_call(long number, long a, long b, long c)
{
    return __syscall(number, a, b, c, 0, 0, 0);
}

/* It passes on six arguments, however many it was given. The kernel ignores the spare ones. */
long syscall(long number, ...)
{
    va_list arguments;
    va_start(arguments, number);
    long a = va_arg(arguments, long);
    long b = va_arg(arguments, long);
    long c = va_arg(arguments, long);
    long d = va_arg(arguments, long);
    long e = va_arg(arguments, long);
    long f = va_arg(arguments, long);
    va_end(arguments);

    /* cppcheck-suppress constStatement ; it takes __syscall for a keyword */
    long result = __syscall(number, a, b, c, d, e, f);
    if (result < 0 && result >= -MAX_ERRNO)
        return __fail_with((int)-result);
    return result;
}

/* --- Open files --- */

int open(const char *path, int flags, ...)
{
    va_list arguments;
    va_start(arguments, flags);
    mode_t mode = flags & O_CREAT ? va_arg(arguments, mode_t) : 0;
    va_end(arguments);

    return syscall(SYS_open, path, flags, mode);
}

ssize_t read(int descriptor, void *bytes, size_t size)
{
    return syscall(SYS_read, descriptor, bytes, size);
}

ssize_t write(int descriptor, const void *bytes, size_t size)
{
    return syscall(SYS_write, descriptor, bytes, size);
}

off_t lseek(int descriptor, off_t offset, int origin)
{
    return syscall(SYS_lseek, descriptor, offset, origin);
}

int fstat(int descriptor, struct stat *status)
{
    return syscall(SYS_fstat, descriptor, status);
}

int fchmod(int descriptor, mode_t mode)
{
    return syscall(SYS_fchmod, descriptor, mode);
}

int ftruncate(int descriptor, off_t size)
{
    return syscall(SYS_ftruncate, descriptor, size);
}

int flock(int descriptor, int operation)
{
    return syscall(SYS_flock, descriptor, operation);
}

int close(int descriptor)
{
    return syscall(SYS_close, descriptor);
}

int isatty(int descriptor)
{
    char settings[TERMINAL_SETTINGS_SIZE] = {0};
    return __quiet_call(SYS_ioctl, descriptor, TCGETS, (long)settings) == 0;
}

/* --- Files by name --- */

int stat(const char *path, struct stat *status)
{
    return syscall(SYS_stat, path, status);
}

int lstat(const char *path, struct stat *status)
{
    return syscall(SYS_lstat, path, status);
}

int access(const char *path, int kind)
{
    return syscall(SYS_access, path, kind);
}

int chmod(const char *path, mode_t mode)
{
    return syscall(SYS_chmod, path, mode);
}

int symlink(const char *target, const char *path)
{
    return syscall(SYS_symlink, target, path);
}

ssize_t readlink(const char *path, char *target, size_t size)
{
    return syscall(SYS_readlink, path, target, size);
}

int rename(const char *from, const char *to)
{
    return syscall(SYS_rename, from, to);
}

int unlink(const char *path)
{
    return syscall(SYS_unlink, path);
}

int mkdir(const char *path, mode_t mode)
{
    return syscall(SYS_mkdir, path, mode);
}

int rmdir(const char *path)
{
    return syscall(SYS_rmdir, path);
}

mode_t umask(mode_t mask)
{
    return syscall(SYS_umask, mask);
}

char *getcwd(char *path, size_t size)
{
    return syscall(SYS_getcwd, path, size) < 0 ? NULL : path;
}

/* --- Processes, memory and time --- */

pid_t getpid(void)
{
    return syscall(SYS_getpid);
}

pid_t fork(void)
{
    return syscall(SYS_fork);
}

int execve(const char *path, char *const arguments[], char *const environment[])
{
    return syscall(SYS_execve, path, arguments, environment);
}

pid_t waitpid(pid_t child, int *status, int options)
{
    return syscall(SYS_wait4, child, status, options, (void *)NULL);
}

pid_t setsid(void)
{
    return syscall(SYS_setsid);
}

int getrlimit(int resource, struct rlimit *limit)
{
    return syscall(SYS_getrlimit, resource, limit);
}

int mprotect(void *start, size_t size, int protection)
{
    return syscall(SYS_mprotect, start, size, (long)protection);
}

int gettimeofday(struct timeval *now, void *zone)
{
    return syscall(SYS_gettimeofday, now, zone);
}

time_t time(time_t *now)
{
    return syscall(SYS_time, now);
}
