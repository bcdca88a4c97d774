/* The C library's source, carried inside c89. So c89 needs no other file to work, and its checksum
 * covers its library too. */
#include "base.h"

enum { MOST_LIBRARY_FILES = 100 };

static struct {
    const char *path;
    const char *text;
} library_files[MOST_LIBRARY_FILES];
static int library_file_count;
static int library_source_count;

static void add_library_file(const char *path, const char *text)
{
    library_files[library_file_count].path = path;
    library_files[library_file_count++].text = text;
}

#define CARRY(name) add_library_file(LIBRARY_DIRECTORY name, __file_text("../../libc/" name))

/* In the order in which they are compiled, until a program has all that it needs. c89 itself needs
 * none after strtod.c, and none before it has a floating constant. */
static void carry_sources(void)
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
}

static void carry_headers(void)
{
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

void start_library(void)
{
    carry_sources();
    library_source_count = library_file_count;
    carry_headers();
}

/* Null if the library has no such file. */
const char *library_text(const char *path)
{
    int i;

    for (i = 0; i < library_file_count; i++)
        if (same_text(library_files[i].path, path))
            return library_files[i].text;
    return 0;
}

/* The path of one of the files to compile, or null past the last. */
const char *library_source(int index)
{
    return index < library_source_count ? library_files[index].path : 0;
}
