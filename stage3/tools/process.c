/* Other processes, and signals. */
#include <errno.h>
#include <signal.h>
#include <string.h>
#include <sys/syscall.h>
#include <unistd.h>

#include "tools.h"

/* Asks Linux for this signal when the parent dies, or with 0 for none. */
static void signal_at_parents_death(long number)
{
    const long set_parent_death_signal = 1;
    syscall(SYS_prctl, set_parent_death_signal, number);
}

void start_program(const List *words)
{
    const char *program = words->items[0];
    int child = fork();
    check(child >= 0, program);
    if (child > 0)
        return;

    on_failure(NULL); /* what the parent has made is the parent's to remove */
    signal_at_parents_death(SIGKILL);

    List arguments = *words;
    push(&arguments, NULL);
    char *no_environment = NULL;
    execve(program, (char **)arguments.items, &no_environment);
    fail(program, strerror(errno));
}

void refuse_interruption(void)
{
    signal_at_parents_death(0);
    signal(SIGHUP, SIG_IGN);
    signal(SIGINT, SIG_IGN);
    signal(SIGQUIT, SIG_IGN);
    signal(SIGTERM, SIG_IGN);
}

/* The kernel gives a bit for each processor that this process may use. */
long processor_count(void)
{
    unsigned char mask[1024];
    long size = syscall(SYS_sched_getaffinity, 0L, sizeof mask, mask);

    long bit, count = 0;
    for (bit = 0; bit < 8 * size; bit++)
        count += (mask[bit / 8] >> bit % 8) & 1;
    return count > 0 ? count : 1;
}
