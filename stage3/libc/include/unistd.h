/* The part of POSIX that TinyCC and the tools of the chain use. The structures are the kernel's. */
#ifndef _UNISTD_H
#define _UNISTD_H
#include <bits/size.h>

typedef long ssize_t, off_t;
typedef int pid_t;
typedef unsigned sem_t;
typedef struct __stream DIR;

struct stat {
    unsigned long st_dev, st_ino, st_nlink;
    unsigned st_mode, st_uid, st_gid;
    long st_rdev, st_size, st_blksize, st_blocks, __times[6], __unused[3];
};

struct dirent {
    unsigned long d_ino, d_off;
    unsigned short d_reclen;
    char d_type, d_name[256];
};

struct timeval {
    long tv_sec, tv_usec;
};

enum { F_OK = 0, X_OK = 1, PROT_READ = 1, PROT_WRITE = 2, PROT_EXEC = 4 };
enum { O_RDONLY, O_WRONLY, O_RDWR, O_CREAT = 0100, O_EXCL = 0200, O_TRUNC = 01000 };
enum { O_APPEND = 02000, O_DIRECTORY = 0200000 };
#define SEEK_SET 0
#define SEEK_CUR 1
#define SEEK_END 2

/* The kind of file is above the twelve bits of permissions. */
#define S_ISDIR(mode) (((mode) >> 12) == 4)
#define S_ISREG(mode) (((mode) >> 12) == 8)

/* A child's status is 256 * its exit status, or else a signal. */
#define WTERMSIG(status) ((status) % 128)
#define WIFEXITED(status) (WTERMSIG(status) == 0)
#define WEXITSTATUS(status) ((status) >> 8)

extern char **environ;

long syscall(long, ...); /* any system call: on failure it sets errno and gives -1 */
int open(const char *, int, ...);
ssize_t read(int, void *, size_t);
ssize_t write(int, const void *, size_t);
off_t lseek(int, off_t, int);
int close(int);
int isatty(int);
int stat(const char *, struct stat *);
int lstat(const char *, struct stat *);
int access(const char *, int);
int unlink(const char *);
int mkdir(const char *, unsigned);
int rmdir(const char *);
unsigned umask(unsigned);
char *getcwd(char *, size_t);
DIR *opendir(const char *);
struct dirent *readdir(DIR *);
int closedir(DIR *);
pid_t getpid(void);
pid_t fork(void);
int execve(const char *, char *const[], char *const[]);
int execvp(const char *, char *const[]);
pid_t waitpid(pid_t, int *, int);
int mprotect(void *, size_t, int);
int gettimeofday(struct timeval *, void *);
int sem_init(sem_t *, int, unsigned);
int sem_wait(sem_t *);
int sem_post(sem_t *);
#endif
