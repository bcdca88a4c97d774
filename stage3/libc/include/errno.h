/* Errors (C89 4.1.3), with the numbers that Linux gives them. */
extern int errno;

#define ENOENT 2
#define EINTR 4
#define EBADF 9
#define ENOMEM 12
#define EEXIST 17
#define EISDIR 21
#define EINVAL 22
#define EDOM 33
#define ERANGE 34
#define EDEADLK 35
#define ENAMETOOLONG 36
