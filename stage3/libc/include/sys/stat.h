/* File status, from POSIX, as the kernel lays it out. */
#ifndef _SYS_STAT_H
#define _SYS_STAT_H
struct stat {
    unsigned long st_dev, st_ino, st_nlink;
    unsigned st_mode, st_uid, st_gid;
    long st_rdev, st_size, st_blksize, st_blocks;
    long __times[6], __unused[3];
};

/* The kind of file is above the twelve bits of permissions. */
#define S_ISDIR(mode) (((mode) >> 12) == 4)
#define S_ISREG(mode) (((mode) >> 12) == 8)

int stat(const char *, struct stat *);
int lstat(const char *, struct stat *);
int mkdir(const char *, unsigned);
unsigned umask(unsigned);
#endif
