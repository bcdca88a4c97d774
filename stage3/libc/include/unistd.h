/* A few POSIX system calls. syscall makes any other: on failure it sets errno and gives -1. */
#ifndef _UNISTD_H
#define _UNISTD_H
#include <bits/size.h>

typedef long ssize_t, off_t;
typedef int pid_t;

#define SEEK_SET 0
#define SEEK_CUR 1
#define SEEK_END 2
#define F_OK 0

extern char **environ;

long syscall(long, ...);
ssize_t read(int, void *, size_t);
ssize_t write(int, const void *, size_t);
int close(int);
off_t lseek(int, off_t, int);
int unlink(const char *);
int rmdir(const char *);
int access(const char *, int);
char *getcwd(char *, size_t);
pid_t getpid(void);
pid_t fork(void);
int execve(const char *, char *const[], char *const[]);
int execvp(const char *, char *const[]);
#endif
