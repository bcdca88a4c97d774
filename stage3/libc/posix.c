/* The POSIX functions that are more than a system call. */
#include "library.h"
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <target/calls.h>
#include <unistd.h>

/* --- Searching PATH --- */

/* Tries the folder whose name has this length. An empty name means the working directory. It
   returns only if that fails. */
static void execute_in(const char *folder, int length, const char *name, char *const arguments[])
{
    char path[FILENAME_MAX];
    const char *slash = length > 0 ? "/" : "";

    if (snprintf(path, sizeof path, "%.*s%s%s", length, folder, slash, name) < FILENAME_MAX)
        execve(path, arguments, environ);
    else
        errno = ENAMETOOLONG;
}

int execvp(const char *name, char *const arguments[])
{
    const char *folders = getenv("PATH");
    if (strchr(name, '/') || !folders)
        return execve(name, arguments, environ);

    for (;;) {
        int length = (int)strcspn(folders, ":");
        execute_in(folders, length, name, arguments);
        if (folders[length] == '\0')
            return -1;
        folders += length + 1;
    }
}

/* --- Semaphores, which no other process shares and no other thread can raise --- */

int sem_init(sem_t *count, int shared, unsigned value)
{
    *count = value;
    return shared ? __fail_with(EINVAL) : 0;
}

int sem_wait(sem_t *count)
{
    if (*count == 0)
        return __fail_with(EDEADLK);

    --*count;
    return 0;
}

int sem_post(sem_t *count)
{
    ++*count;
    return 0;
}

/* --- Directories: each is a stream, whose buffer holds entries --- */

DIR *opendir(const char *path)
{
    return fdopen(open(path, O_RDONLY | O_DIRECTORY), "r");
}

struct dirent *readdir(DIR *directory)
{
    if (directory->__next >= directory->__read_end) {
        long count = syscall(SYS_getdents64, directory->__descriptor, directory->__buffer, BUFSIZ);
        if (count <= 0)
            return NULL;
        directory->__next = 0;
        directory->__read_end = count;
    }

    struct dirent *entry = (struct dirent *)(directory->__buffer + directory->__next);
    directory->__next += entry->d_reclen;
    return entry;
}

int closedir(DIR *directory)
{
    return fclose(directory);
}
