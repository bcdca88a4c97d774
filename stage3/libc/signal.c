/* Signals (C89 4.7), and the abnormal ends that raise one (4.10.4.1, 4.2). */
#include <signal.h>

typedef void (*Handler)(int);

/* The kernel's form of a signal's treatment. */
typedef struct {
    Handler entry;
    unsigned long flags;
    Handler restorer;
    unsigned long mask;
} Action;

#define SA_RESTORER 0x04000000  /* the kernel pushes the restorer before it goes to the entry */
#define SA_RESTART 0x10000000   /* an interrupted system call goes on */
#define SA_NODEFER 0x40000000   /* nothing is blocked, so a handler may leave by longjmp */
#define SA_RESETHAND 0x80000000 /* a handler serves once */

/* The kernel passes the signal in a register, and a handler wants it on the stack. So the compiler
   supplies this entry, which calls the restorer as the handler and then returns to the kernel. */
void __signal_entry(int);

Handler signal(int number, Handler handler)
{
    Handler entry = handler == SIG_DFL || handler == SIG_IGN ? handler : __signal_entry;
    Action old, new = {entry, SA_RESTORER | SA_RESTART | SA_NODEFER | SA_RESETHAND, handler, 0};
    if (syscall(SYS_SIGACTION, number, &new, &old, sizeof old.mask) < 0)
        return SIG_ERR;
    return old.entry == __signal_entry ? old.restorer : old.entry;
}

int raise(int number)
{
    return syscall(SYS_KILL, getpid(), number);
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
