/* Signals (C89 4.7), and the abnormal ends that raise one (4.10.4.1, 4.2). */
#include "library.h"
#include <assert.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <target/kernel.h>
#include <unistd.h>

typedef void (*Handler)(int);

/* The kernel cannot call a handler itself. It goes to __signal_entry, which finds the handler in
   the restorer's place: see target/kernel.h. */
Handler signal(int number, Handler handler)
{
    SignalAction action;
    action.entry = handler == SIG_DFL || handler == SIG_IGN ? handler : __signal_entry;
    action.flags = SA_RESTORER | SA_RESTART | SA_NODEFER | SA_RESETHAND;
    action.restorer = handler;
    action.mask = 0;

    SignalAction old;
    if (syscall(SYS_rt_sigaction, number, &action, &old, sizeof old.mask) < 0)
        return SIG_ERR;
    return old.entry == __signal_entry ? old.restorer : old.entry;
}

int raise(int number)
{
    return syscall(SYS_kill, getpid(), number);
}

void abort(void)
{
    raise(SIGABRT);

    /* The signal was ignored, or its handler returned. */
    signal(SIGABRT, SIG_DFL);
    raise(SIGABRT);

    /* The parent has blocked the signal. */
    syscall(SYS_exit_group, EXIT_FAILURE);
}

void __assertion_failed(const char *test, const char *file, int line)
{
    fprintf(stderr, "%s:%d: assertion failed: %s\n", file, line, test);
    abort();
}
