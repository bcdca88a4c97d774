/* All of the library but syscall.c and math.c. c89 needs it to read a floating constant, so it may
   not contain one, nor convert a constant to a floating type. */
#define _POSIX_C_SOURCE 1
#include "library.h"
#include <ctype.h>
#include <errno.h>
#include <limits.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* Linux's numbers for the calls that are made with syscall, or with __syscall to spare errno. */
enum { SYS_LSEEK = 8, SYS_MPROTECT = 10, SYS_BRK = 12, SYS_SIGACTION = 13, SYS_IOCTL = 16 };
enum { SYS_ACCESS = 21, SYS_MADVISE = 28, SYS_WAIT4 = 61, SYS_KILL = 62, SYS_GETCWD = 79 };
enum { SYS_GETDENTS64 = 217, SYS_CLOCK_GETTIME = 228, SYS_EXIT_GROUP = 231 };

static int fail_with(int error)
{
    errno = error;
    return -1;
}

#include "start.c"
#include "string.c"
#include "ctype.c"
#include "malloc.c"
#include "stream.c"
#include "file.c"
#include "strtol.c"
#include "decimal.c"
#include "strtod.c"
#include "printf.c"
#include "scanf.c"
#include "error.c"
#include "stdlib.c"
#include "signal.c"
#include "posix.c"
#include "time.c"
#include "locale.c"
