#define _GNU_SOURCE
#include "../cases.h"
#include <dirent.h>
#include <fcntl.h>
#include <inttypes.h>
#include <semaphore.h>
#include <signal.h>
#include <sys/file.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

static void files(void)
{
    char text[FILENAME_MAX];
    struct stat status;
    FILE *stream;
    int file;

    umask(027), SHOW(umask(027));
    file = open("file", O_RDWR | O_CREAT | O_EXCL, 0666);
    SHOW(open("file", O_RDWR | O_CREAT | O_EXCL, 0666));
    SHOW(write(file, "abcdef", 6)), SHOW(lseek(file, -4, SEEK_CUR)), SHOW(read(file, text, 2));
    stream = fdopen(file, "r");
    puts(fgets(text, sizeof text, stream));
    SHOW(fclose(stream)), SHOW(close(file));
    SHOW(system("ln -s file link")), SHOW(lstat("link", &status)), SHOW(S_ISREG(status.st_mode));
    SHOW(stat("link", &status)), SHOW(S_ISREG(status.st_mode)), SHOW(S_ISDIR(status.st_mode));
    SHOW(status.st_mode), SHOW(status.st_size), SHOW(status.st_nlink), SHOW(sizeof status);
    SHOW(unlink("link")), SHOW(access("link", F_OK)), SHOW(access("file", F_OK));
    SHOW(getcwd(text, 1) ? 0 : -1), SHOW(*getcwd(text, sizeof text));
}

static void links_and_locks(void)
{
    char text[10];
    struct stat status;
    int first = open("file", O_RDWR), second = open("file", O_RDWR);

    SHOW(symlink("file", "link")), SHOW(symlink("file", "link"));
    SHOW(readlink("link", text, sizeof text)), SHOW(memcmp(text, "file", 4));
    SHOW(lstat("link", &status)), SHOW(S_ISLNK(status.st_mode));
    SHOW(open("link", O_RDONLY | O_NOFOLLOW)), SHOW(unlink("link"));
    SHOW(chmod("file", 0604)), SHOW(fstat(first, &status)), SHOW(status.st_mode);
    SHOW(fchmod(first, 0660)), SHOW(ftruncate(first, 3)), SHOW(access("file", W_OK));
    SHOW(fstat(first, &status)), SHOW(status.st_mode), SHOW(status.st_size);
    SHOW(flock(first, LOCK_EX)), SHOW(flock(second, LOCK_EX | LOCK_NB));
    SHOW(close(first)), SHOW(flock(second, LOCK_EX | LOCK_NB)), SHOW(close(second));
}

static void limits_and_numbers(void)
{
    struct rlimit limit;

    SHOW(getrlimit(RLIMIT_AS, &limit)), SHOW(limit.rlim_cur), SHOW(limit.rlim_max);
    SHOW(RLIMIT_AS), SHOW(RLIMIT_DATA), SHOW(RLIM_INFINITY), SHOW(W_OK);
    SHOW(SIGQUIT), SHOW(SIGPIPE), SHOW(SIGCHLD), SHOW(SIGXFSZ);
    SHOW(ENOTDIR), SHOW(ELOOP), SHOW(ENOTEMPTY), SHOW(EWOULDBLOCK), SHOW(EDQUOT);
    SHOW(SYS_dup2), SHOW(SYS_chdir), SHOW(SYS_prctl), SHOW(SYS_sched_getaffinity);
    SHOW(setsid() == getpid());
}

static void folders(void)
{
    struct dirent *entry;
    DIR *folder;
    char path[40];
    long sum = 0, i;

    SHOW(mkdir("folder", 0777)), SHOW(opendir("file") ? 0 : -1);
    for (i = 0; i < 1000; i++) {
        sprintf(path, "folder/%ld", i);
        close(open(path, O_WRONLY | O_CREAT | O_TRUNC, 0600));
    }
    SHOW(rmdir("folder"));
    folder = opendir("folder");
    while ((entry = readdir(folder)) != NULL) {
        sum += atol(entry->d_name);
        sprintf(path, "folder/%s", entry->d_name);
        unlink(path);
    }
    SHOW(sum), SHOW(closedir(folder)), SHOW(rmdir("folder"));
}

static void run(char *name, char *script)
{
    char *arguments[] = {"sh", "-c", NULL, NULL};
    int status;
    pid_t child;

    arguments[2] = script;
    fflush(stdout);
    child = fork();
    if (child == 0) {
        execvp(name, arguments);
        exit(errno);
    }
    SHOW(child != getpid() && waitpid(child, &status, 0) == child);
    SHOW(WIFEXITED(status)), SHOW(WEXITSTATUS(status)), SHOW(WTERMSIG(status));
}

int main(void)
{
    static char *environment[] = {"PATH=/missing::/bin", NULL};
    char *pages = malloc(8192), *page = pages + (4096 - (uintptr_t)pages % 4096);
    struct timeval now;
    sem_t semaphore;

    files();
    links_and_locks();
    limits_and_numbers();
    folders();
    environ = environment;
    run("sh", "echo $PATH; exit 200"), run("/bin/sh", "kill -9 $$"), run("no-such-program", "");
    SHOW(gettimeofday(&now, NULL)), SHOW(labs(now.tv_sec - time(NULL)) < 60 && now.tv_usec < 1000000);
    SHOW(mprotect(page, 1, PROT_READ | PROT_WRITE | PROT_EXEC)), SHOW(mprotect(page + 1, 1, PROT_READ));
    SHOW(sem_init(&semaphore, 0, 1)), SHOW(sem_wait(&semaphore));
    SHOW(sem_post(&semaphore)), SHOW(sem_wait(&semaphore));
    SHOW(syscall(SYS_getpid) == getpid()), SHOW(syscall(SYS_close, -1));
    SHOW(strtoull("0xfffffffff", NULL, 0));
    return 0;
}
