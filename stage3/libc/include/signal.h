/* Signal handling (C89 4.7), in signal.c. The signals have the numbers that Linux gives them. */
#ifndef _SIGNAL_H
#define _SIGNAL_H
typedef int sig_atomic_t;

#define SIG_DFL ((void (*)(int))0)
#define SIG_IGN ((void (*)(int))1)
#define SIG_ERR ((void (*)(int))(-1))

#define SIGHUP 1
#define SIGINT 2
#define SIGQUIT 3
#define SIGILL 4
#define SIGABRT 6
#define SIGFPE 8
#define SIGKILL 9
#define SIGSEGV 11
#define SIGPIPE 13
#define SIGTERM 15
#define SIGCHLD 17
#define SIGXFSZ 25

void (*signal(int, void (*)(int)))(int);
int raise(int);
#endif
