/* The part of POSIX that TinyCC and the tools of the chain use. */
#include "library.h"
#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <semaphore.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

int open(const char *path, int flags, ...)
{
    return (int)syscall(SYS_OPEN, path, flags, *(long *)ARGUMENTS_AFTER(flags));
}

ssize_t read(int descriptor, void *bytes, size_t size)
{
    return syscall(SYS_READ, descriptor, bytes, size);
}

ssize_t write(int descriptor, const void *bytes, size_t size)
{
    return syscall(SYS_WRITE, descriptor, bytes, size);
}

int close(int descriptor)
{
    return (int)syscall(SYS_CLOSE, descriptor);
}

off_t lseek(int descriptor, off_t offset, int origin)
{
    return syscall(SYS_LSEEK, descriptor, offset, origin);
}

int unlink(const char *path)
{
    return (int)syscall(SYS_UNLINK, path);
}

int execve(const char *path, char *const arguments[], char *const environment[])
{
    return (int)syscall(SYS_EXECVE, path, arguments, environment);
}

int mprotect(void *start, size_t size, int protection)
{
    return (int)syscall(SYS_MPROTECT, start, size, (long)protection);
}

int gettimeofday(struct timeval *now, void *zone)
{
    return (int)syscall(SYS_GETTIMEOFDAY, now, zone);
}

int rmdir(const char *path)
{
    return (int)syscall(SYS_RMDIR, path);
}

int access(const char *path, int mode)
{
    return (int)syscall(SYS_ACCESS, path, mode);
}

pid_t getpid(void)
{
    return (pid_t)syscall(SYS_GETPID);
}

pid_t fork(void)
{
    return (pid_t)syscall(SYS_FORK);
}

pid_t waitpid(pid_t child, int *status, int options)
{
    return (pid_t)syscall(SYS_WAIT4, child, status, options, 0L);
}

int stat(const char *path, struct stat *status)
{
    return (int)syscall(SYS_STAT, path, status);
}

int lstat(const char *path, struct stat *status)
{
    return (int)syscall(SYS_LSTAT, path, status);
}

int mkdir(const char *path, unsigned mode)
{
    return (int)syscall(SYS_MKDIR, path, mode);
}

unsigned umask(unsigned mask)
{
    return (unsigned)syscall(SYS_UMASK, mask);
}

char *getcwd(char *path, size_t size)
{
    return syscall(SYS_GETCWD, path, size) < 0 ? NULL : path;
}

int execvp(const char *name, char *const arguments[])
{
    const char *folders = getenv("PATH");

    if (strchr(name, '/') || !folders)
        return execve(name, arguments, environ);
    do {
        char path[FILENAME_MAX];
        int length = (int)strcspn(folders, ":");

        errno = ENOENT;
        if (snprintf(path, sizeof path, "%.*s%s%s", length, folders, length ? "/" : "", name) <
            FILENAME_MAX)
            execve(path, arguments, environ);
        folders += length;
    } while (*folders++);
    return -1;
}

static int refuse(int error)
{
    errno = error;
    return -1;
}

int sem_init(sem_t *semaphore, int shared, unsigned value)
{
    *semaphore = value;
    return shared ? refuse(EINVAL) : 0;
}

/* There is no other thread that could end a wait. */
int sem_wait(sem_t *semaphore)
{
    if (*semaphore == 0)
        return refuse(EDEADLK);
    --*semaphore;
    return 0;
}

int sem_post(sem_t *semaphore)
{
    ++*semaphore;
    return 0;
}

struct __directory {
    int descriptor;
    long next, end;
    char entries[BUFSIZ];
};

DIR *opendir(const char *path)
{
    DIR *directory = calloc(1, sizeof *directory);

    if (directory && (directory->descriptor = open(path, O_RDONLY | O_DIRECTORY)) >= 0)
        return directory;
    free(directory);
    return NULL;
}

struct dirent *readdir(DIR *directory)
{
    struct dirent *entry;

    if (directory->next >= directory->end) {
        directory->next = 0;
        directory->end = syscall(SYS_GETDENTS64, directory->descriptor, directory->entries, BUFSIZ);
        if (directory->end <= 0)
            return NULL;
    }
    entry = (struct dirent *)(directory->entries + directory->next);
    directory->next += entry->d_reclen;
    return entry;
}

int closedir(DIR *directory)
{
    int status = close(directory->descriptor);

    free(directory);
    return status;
}
