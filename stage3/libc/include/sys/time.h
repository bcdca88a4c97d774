/* The time of day, from POSIX. */
#ifndef _SYS_TIME_H
#define _SYS_TIME_H
struct timeval {
    long tv_sec, tv_usec;
};

int gettimeofday(struct timeval *, void *);
#endif
