/* library JOBS VERBOSITY ARCHIVE PATTERN... -- COMPILER OPTION...
 * Compiles sources in parallel, into the working directory, and makes a new archive of them. */
#include "tree.h"
#include "archive.h"
#include <sys/wait.h>

/* Starting a compiler costs as much as compiling a small file, so each gets a batch of them. */
enum { BATCH_SIZE = 24 };

#define PROBE "hexroot-probe"

typedef struct {
    char *path;
    char *member; /* FOLDER-NAME.o */
    char *object; /* NAME.o, which the compiler chooses; or `member`, if that name is taken */
    size_t rank;  /* its place among the patterns' matches */
} Source;

static List sources;

/* "*" stands for any part of one name. */
static int matches(const char *pattern, const char *path)
{
    for (; *pattern != '*'; pattern++, path++)
        if (*pattern != *path || !*path)
            return *pattern == *path;
    return matches(pattern + 1, path) || (*path && *path != '/' && matches(pattern, path + 1));
}

/* As in musl's Makefile, FOLDER/x86_64/NAME.s is another version of FOLDER/NAME.c. */
static void add_source(char *path)
{
    Source *source = allocate(sizeof *source);
    const char *name = base_name(path);
    char *folder = copy_text(path, name - path - (name > path));
    if (!strcmp(base_name(folder), "x86_64") && base_name(folder) > folder)
        *strrchr(folder, '/') = '\0';
    source->path = path;
    source->object = join(copy_text(name, strcspn(name, ".")), ".o", "");
    source->member = join(base_name(folder), "-", source->object);
    source->rank = sources.count;
    push(&sources, source);
}

/* Adds the files that match, unless one of the `patterns` that start with "!" matches them too. */
static void add_matches(const char *pattern, char **patterns)
{
    char *top = copy_text(pattern, strcspn(pattern, "*")), **other;
    List paths = {0};
    size_t i, before = sources.count;
    if (strchr(pattern, '*'))
        top = strchr(top, '/') ? copy_text(top, base_name(top) - top - 1) : ".";
    list_files(&paths, top);
    for (i = 0; i < paths.count; i++) {
        int is_wanted = matches(pattern, paths.items[i]);
        for (other = patterns; is_wanted && *other; other++)
            is_wanted = **other != '!' || !matches(*other + 1, paths.items[i]);
        if (is_wanted)
            add_source(paths.items[i]);
    }
    if (sources.count == before)
        fail(pattern, "matches no file");
}

static int compare_sources(const void *left, const void *right)
{
    const Source *a = *(Source *const *)left, *b = *(Source *const *)right;
    int order = strcmp(a->member, b->member);
    return order ? order : a->rank > b->rank ? -1 : 1;
}

/* Some file systems ignore case, and musl has both _exit.c and _Exit.c. */
static int same_letters(const char *a, const char *b)
{
    while (*a && (*a | ' ') == (*b | ' '))
        a++, b++;
    return *a == *b;
}

/* Sorts the sources, keeps the last version of each, and gives each object a name of its own. */
static void choose_sources(void)
{
    Source **all = (Source **)sources.items;
    size_t i, j, kept = 0;
    if (sources.count)
        qsort(all, sources.count, sizeof *all, compare_sources);
    for (i = 0; i < sources.count; i++) {
        if (kept && !strcmp(all[i]->member, all[kept - 1]->member))
            continue;
        for (j = 0; j < kept; j++)
            if (same_letters(all[i]->object, all[j]->object))
                all[i]->object = all[i]->member;
        all[kept++] = all[i];
    }
    sources.count = kept;
}

/* Starts a compiler on the sources from `next` on, and returns the first that it did not take. */
static size_t start_batch(char **command, size_t next)
{
    Source **all = (Source **)sources.items;
    List words = {0};
    size_t end = next + BATCH_SIZE < sources.count ? next + BATCH_SIZE : sources.count;
    int child;
    while (*command)
        push(&words, *command++);
    push(&words, "-c");
    if (all[next]->object == all[next]->member) {
        push(&words, "-o");
        push(&words, all[next]->object);
        push(&words, all[next++]->path);
    } else {
        while (next < end && all[next]->object != all[next]->member)
            push(&words, all[next++]->path);
    }
    push(&words, NULL);
    check((child = fork()) >= 0, words.items[0]);
    if (child == 0) {
        enum { PRCTL = 157, SET_SIGNAL_AT_PARENTS_DEATH = 1, KILL = 9 };
        char *no_environment = NULL;
        syscall(PRCTL, (long)SET_SIGNAL_AT_PARENTS_DEATH, (long)KILL);
        execve(words.items[0], (char **)words.items, &no_environment);
        check(0, words.items[0]);
    }
    return next;
}

/* After a failure nothing more is started, but no compiler is left running. */
static void compile(char **command, long jobs, const char *progress_label)
{
    size_t next = 0;
    int status, running = 0, failure = 0;
    while (running || (next < sources.count && !failure)) {
        if (running < jobs && next < sources.count && !failure) {
            next = start_batch(command, next);
            running++;
            continue;
        }
        if (progress_label)
            fprintf(stderr, "%s: %d of %d files\r", progress_label, (int)next, (int)sources.count);
        check(waitpid(-1, &status, 0) > 0, command[0]);
        running--;
        failure = failure ? failure : status;
    }
    if (progress_label)
        fputs("\033[K", stderr); /* erases the line */
    if (!failure)
        return;
    write_file(PROBE, new_file(PROBE, "", 1)); /* names a full disk, which TinyCC does not */
    unlink(PROBE);
    fail(command[0], WIFEXITED(failure) ? "failed" : "was killed by a signal");
}

static long processor_count(void)
{
    enum { SCHED_GETAFFINITY = 204 };
    unsigned char mask[1024];
    long bit, count = 0, size = syscall(SCHED_GETAFFINITY, 0L, sizeof mask, mask);
    for (bit = 0; bit < 8 * size; bit++)
        count += mask[bit / 8] >> bit % 8 & 1;
    return count ? count : 1;
}

static int errors_go_to_terminal(void)
{
    enum { IOCTL = 16, GET_TERMINAL_SETTINGS = 0x5401 };
    char settings[64];
    return syscall(IOCTL, 2L, (long)GET_TERMINAL_SETTINGS, settings) == 0;
}

int main(int argc, char **argv)
{
    List members = {0};
    size_t i;
    long jobs;
    int dashes = 4;
    while (dashes < argc && strcmp(argv[dashes], "--"))
        dashes++;
    if (dashes + 1 >= argc || !argv[1][0] || argv[1][strspn(argv[1], "0123456789")])
        fail("usage", "library JOBS VERBOSITY ARCHIVE PATTERN... -- COMPILER OPTION...");
    argv[dashes] = NULL;
    for (i = 4; argv[i]; i++)
        if (argv[i][0] != '!')
            add_matches(argv[i], argv + 4);
    choose_sources();
    jobs = strtol(argv[1], NULL, 10);
    compile(argv + dashes + 1, jobs ? jobs : processor_count(),
            strcmp(argv[2], "quiet") && errors_go_to_terminal() ? argv[3] : NULL);
    for (i = 0; i < sources.count; i++) {
        const Source *source = sources.items[i];
        File *object = read_file(source->object);
        if (!object->size) /* TinyCC does not report a failed write */
            fail(source->object, "empty object (is the disk full?)");
        object->name = source->member;
        push(&members, object);
    }
    write_archive(&members, argv[3]);
    return 0;
}
