/* Signals (C89 4.7), and the abnormal ends that raise one (4.10.4.1, 4.2). */
#include "library.h"
#include <assert.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>

typedef void (*Handler)(int);

/* The kernel's form of a signal's treatment. */
typedef struct {
    Handler handler;
    unsigned long flags;
    void (*restorer)(void);
    unsigned long mask;
} Action;

enum { SIGNALS = 65 };
#define SA_RESTORER 0x04000000  /* a handler returns to the restorer */
#define SA_RESTART 0x10000000   /* an interrupted system call goes on */
#define SA_NODEFER 0x40000000   /* nothing is blocked, so a handler may leave by longjmp */
#define SA_RESETHAND 0x80000000 /* a handler serves once */

/* The compiler supplies these. The kernel passes a handler its argument in a register, and
   __signal_entry passes that on to __signal_dispatch. */
void __signal_entry(void);
void __signal_return(void);

static Handler handlers[SIGNALS];

void __signal_dispatch(int number)
{
    handlers[number](number);
}

Handler signal(int number, Handler handler)
{
    Action action = {0, SA_RESTORER | SA_RESTART | SA_NODEFER | SA_RESETHAND, __signal_return, 0};
    Action old;
    Handler previous;

    if (syscall(SYS_SIGACTION, number, 0L, &old, sizeof old.mask) < 0)
        return SIG_ERR;
    previous = old.handler == (Handler)__signal_entry ? handlers[number] : old.handler;
    action.handler = handler;
    if (handler != SIG_DFL && handler != SIG_IGN) {
        handlers[number] = handler;
        action.handler = (Handler)__signal_entry;
    }
    return syscall(SYS_SIGACTION, number, &action, 0L, sizeof old.mask) < 0 ? SIG_ERR : previous;
}

int raise(int number)
{
    return (int)syscall(SYS_KILL, syscall(SYS_GETPID), number);
}

void abort(void)
{
    raise(SIGABRT);
    signal(SIGABRT, SIG_DFL);
    raise(SIGABRT);
    syscall(SYS_EXIT_GROUP, EXIT_FAILURE); /* the parent has blocked the signal */
}

void __assertion_failed(const char *test, const char *file, int line)
{
    fprintf(stderr, "%s:%d: assertion failed: %s\n", file, line, test);
    abort();
}
