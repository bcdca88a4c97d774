/* Ending a run that cannot go on, and leaving nothing half-written. */
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "tools.h"

static List made; /* paths, oldest first */

static void remove_made(void)
{
    while (made.count > 0) {
        made.count--;
        remove(made.items[made.count]);
    }
}

static void (*undo_work)(void) = remove_made;

void remove_on_failure(const char *path)
{
    push(&made, path);
}

void on_failure(void (*undo)(void))
{
    undo_work = undo;
}

void fail(const char *subject, const char *problem)
{
    fprintf(stderr, "%s: %s\n", subject, problem);

    void (*undo)(void) = undo_work;
    undo_work = NULL; /* undoing may fail too */
    if (undo)
        undo();
    exit(1);
}

void require(int condition, const char *subject, const char *problem)
{
    if (!condition)
        fail(subject, problem);
}

void check(int succeeded, const char *path)
{
    if (!succeeded)
        fail(path, strerror(errno));
}
