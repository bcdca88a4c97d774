/* A name that C89 does not reserve is the program's, and defining it leaves the library whole. */
#include <assert.h>
#include <ctype.h>
#include <errno.h>
#include <float.h>
#include <limits.h>
#include <locale.h>
#include <math.h>
#include <setjmp.h>
#include <signal.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "../check.h"

int read = 1, close = 2, lseek = 3, unlink = 4, syscall = 5, environ = 6, mmap = 7, getpid = 8;
extern double open, fork, stat, gettimeofday, kill, brk, sbrk, munmap, execve, pipe, waitpid;
typedef char ssize_t, off_t, pid_t, mode_t, int64_t, uint8_t, intptr_t;
static char snprintf = 1, vsnprintf = 2, fdopen, fileno, getline, index, y0, y1, j0, gamma, round,
    trunc, log2, hypot, random, putenv, va_copy, M_PI, PATH_MAX, LLONG_MAX, NAN, INFINITY, timezone;
int write(const char *);

/* A library function may be declared by hand, and its name reused where it has no linkage. */
int abs(int);
extern int (atoi)(const char *);

int main(void)
{
    char text[16];
    int exit = 3, (*length)(const char *) = write;
    void *block = malloc(1 << 20);
    FILE *file = tmpfile();

    CHECK(block && file && time(NULL) > 0 && !getenv("NO SUCH NAME"));
    fputs("42\n", file);
    rewind(file);
    CHECK(fgets(text, sizeof text, file) && (atoi)(text) == 42 && fclose(file) == 0);
    free(block);
    CHECK(sprintf(text, "%d", abs(-exit)) == 1 && length("x") == 'x');
    CHECK(read + close + lseek + unlink + syscall + environ + mmap + getpid == 36);
    CHECK(open == 1.5 && snprintf + vsnprintf == 3);
    return report();
}
