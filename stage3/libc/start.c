/* A program's start and end (C89 2.1.2.2, 4.10.4), and its way into the kernel. */
#include "library.h"
#include <errno.h>
#include <stdlib.h>

enum { MAX_EXIT_HANDLERS = 1024, MAX_ERRNO = 4095 };

int errno;
char **environ;
void (*__flush_at_exit)(void); /* set by the first output, so that exit does not need the streams */

static void (*exit_handlers[MAX_EXIT_HANDLERS])(void);
static int exit_handler_count;

int main(int argc, char **argv, char **envp);

/* The kernel leaves on the stack: argc, the arguments, a null pointer, the environment. */
void __start(long *stack)
{
    int argc = (int)stack[0];
    char **argv = (char **)(stack + 1);

    environ = argv + argc + 1;
    exit(main(argc, argv, environ));
}

int atexit(void (*handler)(void))
{
    if (exit_handler_count == MAX_EXIT_HANDLERS)
        return -1;
    exit_handlers[exit_handler_count++] = handler;
    return 0;
}

void exit(int status)
{
    while (exit_handler_count > 0)
        exit_handlers[--exit_handler_count]();
    if (__flush_at_exit)
        __flush_at_exit();
    syscall(SYS_EXIT_GROUP, status);
}

/* It passes on six slots of the stack, whatever they hold: the kernel ignores the spare ones. */
long syscall(long number, ...)
{
    const struct {
        long a, b, c, d, e, f;
    } *slots = (void *)ARGUMENTS_AFTER(number);
    /* cppcheck-suppress constStatement ; it takes __syscall for a keyword */
    long result = __syscall(number, slots->a, slots->b, slots->c, slots->d, slots->e, slots->f);

    if (result >= 0 || result < -MAX_ERRNO)
        return result;
    errno = (int)-result;
    return -1;
}
