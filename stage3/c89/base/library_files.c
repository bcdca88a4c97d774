/* The C library's source, carried inside c89. So c89 needs no other file to work, and its checksum
 * covers its library too. */
#include "base.h"

Buffer library_sources;

static void carry(const char *path, const char *text)
{
    intern(path)->library_text = text;
    if (path[text_length(path) - 1] == 'c')
        append_pointer(&library_sources, path);
}

#define CARRY(name) carry(LIBRARY_DIRECTORY name, __file_text("../../libc/" name))

/* The sources are compiled in this order, until a program has all that it needs. c89 itself needs
 * none after strtod.c, and none before it has a floating constant. */
void start_library(void)
{
    CARRY("start.c");
    CARRY("string.c");
    CARRY("ctype.c");
    CARRY("malloc.c");
    CARRY("strtol.c");
    CARRY("decimal.c");
    CARRY("strtod.c");
    CARRY("stream.c");
    CARRY("printf.c");
    CARRY("file.c");
    CARRY("error.c");
    CARRY("stdlib.c");
    CARRY("signal.c");
    CARRY("posix.c");
    CARRY("scanf.c");
    CARRY("time.c");
    CARRY("locale.c");
    CARRY("math.c");

    CARRY("floating.h");
    CARRY("library.h");
    CARRY("stream.h");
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
    CARRY("include/sys/mman.h");
    CARRY("include/sys/stat.h");
    CARRY("include/sys/time.h");
    CARRY("include/sys/wait.h");
    CARRY("include/time.h");
    CARRY("include/unistd.h");
}
