/* What Linux on x86-64 says of a file, and the flags of open. This is a part of unistd.h. */

struct stat {
    unsigned long st_dev, st_ino, st_nlink;
    unsigned st_mode, st_uid, st_gid;
    long st_rdev, st_size, st_blksize, st_blocks;
    long __times[6], __unused[3];
};

enum {
    O_RDONLY = 0,
    O_WRONLY = 1,
    O_RDWR = 2,
    O_CREAT = 0100,
    O_EXCL = 0200,
    O_TRUNC = 01000,
    O_APPEND = 02000,
    O_DIRECTORY = 0200000,
    O_NOFOLLOW = 0400000
};
