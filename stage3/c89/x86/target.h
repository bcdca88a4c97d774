/* The facts about x86-64 Linux that c89 needs outside its back end. c89 runs on the system that it
 * compiles for, so they describe both. README.md in this folder says what a port replaces. */
#ifndef X86_TARGET_H
#define X86_TARGET_H

#define TARGET_NAME "x86-64 Linux"
#define TARGET_MACROS                                                                              \
    "#define __x86_64__ 1\n"                                                                       \
    "#define __linux__ 1\n"                                                                        \
    "#define __LP64__ 1\n"

/* The types. Sizes are in bytes, and each type is aligned to its size. */
enum {
    CHAR_IS_UNSIGNED = 0,
    SHORT_SIZE = 2,
    INT_SIZE = 4,
    LONG_SIZE = 8,
    POINTER_SIZE = 8,
    FLOAT_SIZE = 4,
    DOUBLE_SIZE = 8,
    LONG_DOUBLE_SIZE = 16,
    LONG_DOUBLE_VALUE_BYTES = 10, /* the x87's 80 bits; the rest is padding */
    WCHAR_SIZE = INT_SIZE,
    WCHAR_IS_UNSIGNED = 0
};

/* Each argument, and each local in memory, takes a multiple of this on the stack. */
enum { STACK_SLOT = 8 };

/* The executable. */
enum {
    ELF_MACHINE = 62, /* EM_X86_64 */
    LOAD_ADDRESS = 0x400000,
    PAGE_SIZE = 0x1000
};

/* The system calls that c89 itself makes, all in base/kernel.c. */
enum {
    SYS_READ = 0,
    SYS_WRITE = 1,
    SYS_OPEN = 2,
    SYS_CLOSE = 3,
    SYS_STAT = 4,
    SYS_LSTAT = 6,
    SYS_MMAP = 9,
    SYS_MADVISE = 28,
    SYS_GETPID = 39,
    SYS_EXIT = 60,
    SYS_RENAME = 82,
    SYS_UNLINK = 87,
    SYS_READLINK = 89,
    SYS_FCHMOD = 91,
    SYS_GETRLIMIT = 97
};

/* The kernel's struct stat. */
typedef struct FileStatus {
    long device;
    long inode;
    long links;
    int mode;
    int unused[29]; /* the rest of its 144 bytes */
} FileStatus;

#endif
