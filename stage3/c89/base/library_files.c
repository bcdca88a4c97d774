/* The C library's source, carried inside c89. So c89 needs no other file to work, and its checksum
 * covers its library too. */
#include "base.h"

/* minic and c89 both have this built in. The tests supply it for gcc. */
#ifndef __HEXROOT__
const char *__file_text(const char *path);
#endif

/* A macro, because __file_text needs a literal. */
#define CARRY(name) carry_file(LIBRARY_DIRECTORY name, __file_text("../../libc/" name))

static Table library_texts; /* by path */

static void carry_file(const char *path, const char *text)
{
    table_set(&library_texts, intern(path)->number, (void *)text);
}

const char *library_text(const Name *path)
{
    return table_get(&library_texts, path->number);
}

/* The units are compiled in this order until a program has all that it needs. Only the last has
 * floating constants, and c89 itself does not need it. */
const char *next_library_unit(void)
{
    static const char *const units[] = {LIBRARY_DIRECTORY "libc.c", LIBRARY_DIRECTORY "math.c"};
    static int next;

    return next < COUNT(units) ? units[next++] : 0;
}

void start_library(void)
{
    CARRY("ctype.c");
    CARRY("decimal.c");
    CARRY("error.c");
    CARRY("file.c");
    CARRY("format.c");
    CARRY("input.c");
    CARRY("libc.c");
    CARRY("library.h");
    CARRY("locale.c");
    CARRY("malloc.c");
    CARRY("math.c");
    CARRY("posix.c");
    CARRY("printf.c");
    CARRY("scanf.c");
    CARRY("signal.c");
    CARRY("start.c");
    CARRY("stdlib.c");
    CARRY("stream.c");
    CARRY("strftime.c");
    CARRY("string.c");
    CARRY("strtod.c");
    CARRY("strtol.c");
    CARRY("support.c");
    CARRY("syscall.c");
    CARRY("time.c");
    CARRY("include/assert.h");
    CARRY("include/bits/size.h");
    CARRY("include/bits/wchar.h");
    CARRY("include/ctype.h");
    CARRY("include/dirent.h");
    CARRY("include/errno.h");
    CARRY("include/fcntl.h");
    CARRY("include/float.h");
    CARRY("include/inttypes.h");
    CARRY("include/limits.h");
    CARRY("include/locale.h");
    CARRY("include/math.h");
    CARRY("include/semaphore.h");
    CARRY("include/setjmp.h");
    CARRY("include/signal.h");
    CARRY("include/stdarg.h");
    CARRY("include/stddef.h");
    CARRY("include/stdint.h");
    CARRY("include/stdio.h");
    CARRY("include/stdlib.h");
    CARRY("include/string.h");
    CARRY("include/sys/file.h");
    CARRY("include/sys/mman.h");
    CARRY("include/sys/resource.h");
    CARRY("include/sys/stat.h");
    CARRY("include/sys/syscall.h");
    CARRY("include/sys/time.h");
    CARRY("include/sys/wait.h");
    CARRY("include/target/abi.h");
    CARRY("include/target/calls.h");
    CARRY("include/target/files.h");
    CARRY("include/target/floating.h");
    CARRY("include/target/kernel.h");
    CARRY("include/target/long_double.h");
    CARRY("include/time.h");
    CARRY("include/unistd.h");
}
