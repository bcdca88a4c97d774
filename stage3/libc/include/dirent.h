/* Reading directories, from POSIX. An entry is laid out as the kernel gives it. */
#ifndef _DIRENT_H
#define _DIRENT_H
typedef struct __directory DIR;

struct dirent {
    unsigned long d_ino, d_off;
    unsigned short d_reclen;
    unsigned char d_type;
    char d_name[256];
};

DIR *opendir(const char *);
struct dirent *readdir(DIR *);
int closedir(DIR *);
#endif
