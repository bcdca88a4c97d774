/* A program's start, its environment and its end (C89 2.1.2.2, 4.10.4). */
#include "library.h"
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <target/calls.h>
#include <unistd.h>

enum { MAX_EXIT_HANDLERS = 1024 };
enum { NOT_FOUND_STATUS = 127 }; /* what a shell gives for a command that it cannot run */

char **environ;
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
    while (exit_handler_count > 0) {
        exit_handler_count--;
        exit_handlers[exit_handler_count]();
    }

    fflush(NULL);
    syscall(SYS_exit_group, status);
}

char *getenv(const char *name)
{
    size_t length = strlen(name);
    char **entry;

    for (entry = environ; *entry; entry++)
        if (strncmp(*entry, name, length) == 0 && (*entry)[length] == '=')
            return *entry + length + 1;
    return NULL;
}

int system(const char *command)
{
    char *shell = "/bin/sh";
    if (!command) /* which asks whether there is a shell */
        return access(shell, X_OK) == 0;

    pid_t child = fork();
    if (child < 0)
        return -1;
    if (child == 0) {
        char *arguments[] = {shell, "-c", (char *)command, NULL};
        execve(shell, arguments, environ);
        syscall(SYS_exit_group, NOT_FOUND_STATUS);
    }

    int status;
    if (waitpid(child, &status, 0) < 0)
        return -1;
    return status;
}
