/* The part of POSIX that TinyCC and the tools of the chain use. The structures are the kernel's. */
#ifndef _UNISTD_H
#define _UNISTD_H
#include <bits/size.h>
#include <target/files.h>

typedef long ssize_t;
typedef long off_t;
typedef int pid_t;
typedef unsigned mode_t;
typedef unsigned long rlim_t;
typedef unsigned sem_t;
typedef struct __stream DIR;

struct dirent {
    unsigned long d_ino, d_off;
    unsigned short d_reclen;
    char d_type;
    char d_name[256];
};

struct timeval {
    long tv_sec, tv_usec;
};

struct rlimit {
    rlim_t rlim_cur, rlim_max;
};
#define RLIM_INFINITY ((rlim_t)-1)

enum { RLIMIT_DATA = 2, RLIMIT_AS = 9 };               /* for getrlimit */
enum { LOCK_EX = 2, LOCK_NB = 4 };                     /* for flock */
enum { F_OK = 0, X_OK = 1, W_OK = 2 };                 /* for access */
enum { PROT_READ = 1, PROT_WRITE = 2, PROT_EXEC = 4 }; /* for mprotect */
#define SEEK_SET 0
#define SEEK_CUR 1
#define SEEK_END 2

/* The kind of file is above the twelve bits of permissions. */
#define S_ISDIR(mode) (((mode) >> 12) == 4)
#define S_ISREG(mode) (((mode) >> 12) == 8)
#define S_ISLNK(mode) (((mode) >> 12) == 10)

/* A child's status is 256 * its exit status, or else a signal. */
#define WTERMSIG(status) ((status) % 128)
#define WIFEXITED(status) (WTERMSIG(status) == 0)
#define WEXITSTATUS(status) ((status) >> 8)

extern char **environ;

/* One system call each, in syscall.c. A call that fails sets errno and gives -1, or null. */
long syscall(long, ...); /* makes any call; sys/syscall.h has the numbers */

int open(const char *, int, ...);         /* gives a descriptor; O_CREAT needs a mode */
ssize_t read(int, void *, size_t);        /* reads some bytes, and gives 0 at the end */
ssize_t write(int, const void *, size_t); /* writes some bytes, perhaps not all */
off_t lseek(int, off_t, int);             /* moves within a file */
int fstat(int, struct stat *);            /* describes it */
int fchmod(int, mode_t);                  /* sets its permissions */
int ftruncate(int, off_t);                /* sets its size */
int flock(int, int);                      /* locks it, until it is closed */
int close(int);                           /* gives up a descriptor */
int isatty(int);                          /* 1 for a terminal, else 0; errno stays as it is */

int stat(const char *, struct stat *);          /* describes a file */
int lstat(const char *, struct stat *);         /* likewise, but does not follow a link */
int access(const char *, int);                  /* tests that a file exists, or may be used */
int chmod(const char *, mode_t);                /* sets its permissions */
int symlink(const char *, const char *);        /* makes a symbolic link, target first */
ssize_t readlink(const char *, char *, size_t); /* reads the target, and adds no zero */
int unlink(const char *);                       /* removes a file's name */
int mkdir(const char *, mode_t);                /* makes a folder */
int rmdir(const char *);                        /* removes an empty folder */
mode_t umask(mode_t);                           /* sets the permissions that new files lack */
char *getcwd(char *, size_t);                   /* the path of the working directory */

pid_t getpid(void);                                     /* the number of this process */
pid_t fork(void);                                       /* copies this process */
int execve(const char *, char *const[], char *const[]); /* replaces its program */
pid_t waitpid(pid_t, int *, int);                       /* waits for a child to end */
pid_t setsid(void);                                     /* leaves the terminal and its signals */
int getrlimit(int, struct rlimit *);                    /* reads a limit that ulimit sets */
int mprotect(void *, size_t, int);                      /* sets the access to some pages */
int gettimeofday(struct timeval *, void *);             /* the time, in microseconds */

/* In posix.c. */
int execvp(const char *, char *const[]); /* like execve, but searches PATH */
DIR *opendir(const char *);              /* starts to list a folder */
struct dirent *readdir(DIR *);           /* its next entry, or null */
int closedir(DIR *);                     /* ends the listing */
int sem_init(sem_t *, int, unsigned);    /* makes a semaphore, for one thread only */
int sem_wait(sem_t *);                   /* lowers its count, and fails if that is 0 */
int sem_post(sem_t *);                   /* raises its count */
#endif
