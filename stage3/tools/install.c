/* install FROM PREFIX
 * Copies the tree FROM into PREFIX: all of it, or nothing. No file there is ever replaced. */
#include "tree.h"
#include <signal.h>

#define UNFINISHED ".hexroot-new" /* ends the name of what is not yet in its place */

static List made; /* the files and folders to remove if the installation fails */

static void undo(void)
{
    while (made.count)
        if (unlink(made.items[--made.count]) != 0)
            rmdir(made.items[made.count]);
}

static int is_installed(const char *path, const File *file)
{
    struct stat status;
    if (lstat(path, &status) != 0)
        return 0;
    if (!S_ISREG(status.st_mode) || (size_t)status.st_size != file->size ||
        memcmp(read_file(path)->data, file->data, file->size))
        fail(path, "a different file is in the way; nothing was installed");
    return 1;
}

/* Writes every file beside its place before any moves there, and moves bin/ last. */
static void install(const List *tree, const char *prefix)
{
    List paths = {0};
    size_t i;
    for (i = 0; i < tree->count; i++) {
        const File *file = tree->items[i];
        char *path = join(prefix, "/", file->name), *unfinished = join(path, UNFINISHED, "");
        if (is_installed(path, file))
            continue;
        make_parents(path, &made);
        unlink(unfinished); /* left by a run that was killed */
        write_file(unfinished, file);
        push(&made, unfinished);
        push(&paths, path);
    }
    while (paths.count) {
        char *path = paths.items[--paths.count];
        check(rename(join(path, UNFINISHED, ""), path) == 0, path);
        push(&made, path);
    }
}

/* The work takes milliseconds, so it is finished even if the build that started it is stopped. */
static void refuse_interruption(void)
{
    enum { PRCTL = 157, SET_SIGNAL_AT_PARENTS_DEATH = 1, HANGUP = 1 };
    syscall(PRCTL, (long)SET_SIGNAL_AT_PARENTS_DEATH, 0L);
    signal(HANGUP, SIG_IGN);
    signal(SIGINT, SIG_IGN);
    signal(SIGTERM, SIG_IGN);
}

int main(int argc, char **argv)
{
    List tree = {0}, staged = {0};
    char *prefix;
    if (argc != 3 || !argv[2][0])
        fail("usage", "install FROM PREFIX");
    prefix = argv[2];
    while (prefix[1] && (!base_name(prefix)[0] || !strcmp(base_name(prefix), ".")))
        prefix[strlen(prefix) - 1] = '\0';
    read_tree(&tree, ".", argv[1]);
    umask(022);
    atexit(undo);
    refuse_interruption();
    if (access(prefix, F_OK) == 0) {
        install(&tree, prefix);
    } else { /* a new prefix appears in one step */
        char *staging = join(prefix, UNFINISHED, "");
        install(&tree, staging);
        list_files(&staged, staging);
        if (staged.count != tree.count)
            fail(staging, "holds files of another installation; please move it away");
        check(rename(staging, prefix) == 0, prefix);
    }
    made.count = 0;
    return 0;
}
