/* What the library needs of the compiler and of the kernel. A file includes this before all else.
 */
#define _POSIX_C_SOURCE 1
#include <bits/size.h>

/* The compiler supplies the code of these. */
long __syscall(long number, long a, long b, long c, long d, long e, long f);
void __copy(void *to, const void *from, size_t size); /* from the first byte to the last */
void __fill(void *to, int byte, size_t size);

/* __syscall with as many arguments as the call takes. On failure it sets errno and gives -1. */
long syscall(long number, ...);

/* What va_start gives, as an expression, if the last parameter takes one slot. */
#define ARGUMENTS_AFTER(last) ((char *)&(last) + sizeof(long))

extern char **environ;
extern void (*__flush_at_exit)(void);

/* Linux's numbers for the system calls. */
enum { SYS_READ = 0, SYS_WRITE = 1, SYS_OPEN = 2, SYS_CLOSE = 3, SYS_STAT = 4, SYS_LSTAT = 6 };
enum { SYS_LSEEK = 8, SYS_MPROTECT = 10, SYS_BRK = 12, SYS_SIGACTION = 13, SYS_IOCTL = 16 };
enum { SYS_ACCESS = 21, SYS_GETPID = 39, SYS_FORK = 57, SYS_EXECVE = 59, SYS_WAIT4 = 61 };
enum { SYS_KILL = 62, SYS_GETCWD = 79, SYS_RENAME = 82, SYS_MKDIR = 83, SYS_RMDIR = 84 };
enum { SYS_UNLINK = 87, SYS_UMASK = 95, SYS_GETTIMEOFDAY = 96, SYS_TIME = 201 };
enum { SYS_GETDENTS64 = 217, SYS_CLOCK_GETTIME = 228, SYS_EXIT_GROUP = 231, SYS_MADVISE = 28 };
