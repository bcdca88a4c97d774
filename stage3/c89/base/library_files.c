/* The C library's source, carried inside c89. So c89 needs no other file to work, and its checksum
 * covers its library too. */

#define LIBRARY_DIRECTORY "<c89>/" /* which does not exist */
#define CARRY(name) intern(LIBRARY_DIRECTORY name)->library_text = __file_text("../../libc/" name)

/* The translation units, which are compiled in this order until a program has all that it needs.
 * Only the last has floating constants, and c89 itself does not need it. */
static const char *const library_units[] = {LIBRARY_DIRECTORY "libc.c", LIBRARY_DIRECTORY "math.c",
                                            0};

static void start_library(void)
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
