/* The POSIX functions that are more than a system call. */

pid_t waitpid(pid_t child, int *status, int options)
{
    return syscall(SYS_WAIT4, child, status, options, NULL);
}

int mprotect(void *start, size_t size, int protection)
{
    return syscall(SYS_MPROTECT, start, size, (long)protection);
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
        const char *slash = length > 0 ? "/" : ""; /* an empty entry means the working directory */
        if (snprintf(path, sizeof path, "%.*s%s%s", length, folders, slash, name) < FILENAME_MAX)
            execve(path, arguments, environ);
        else
            errno = ENAMETOOLONG;
        folders += length;
    } while (*folders++ == ':');
    return -1;
}

/* There is no other process to share a semaphore with, and no other thread to end a wait. */
int sem_init(sem_t *count, int shared, unsigned value)
{
    *count = value;
    return shared ? fail_with(EINVAL) : 0;
}

int sem_wait(sem_t *count)
{
    if (*count == 0)
        return fail_with(EDEADLK);
    --*count;
    return 0;
}

int sem_post(sem_t *count)
{
    ++*count;
    return 0;
}

/* A directory is a stream, whose buffer holds entries. */
DIR *opendir(const char *path)
{
    return fdopen(open(path, O_RDONLY | O_DIRECTORY), "r");
}

int closedir(DIR *directory)
{
    return fclose(directory);
}

struct dirent *readdir(DIR *directory)
{
    if (directory->__next >= directory->__read_end) {
        long count = syscall(SYS_GETDENTS64, directory->__descriptor, directory->__buffer, BUFSIZ);
        if (count <= 0)
            return NULL;
        directory->__next = 0;
        directory->__read_end = count;
    }
    struct dirent *entry = (struct dirent *)(directory->__buffer + directory->__next);
    directory->__next += entry->d_reclen;
    return entry;
}
