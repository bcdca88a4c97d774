/* tools library JOBS VERBOSITY ARCHIVE PATTERN... -- COMPILER OPTION...
 * Compiles sources in parallel, into the working directory, and makes a new archive of them. */
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "tools.h"

/* Starting a compiler costs as much as compiling a small file, so each gets a batch of them. */
enum { BATCH_SIZE = 24 };

static List compiler;      /* the program and its options, then the batch that is being filled */
static size_t batch_start; /* in `compiler` */
static long jobs, running;

/* ---- Names ---- */

/* The name that the compiler gives to a source's object: a.b.c becomes a.b.o. */
static char *object_name(const char *source)
{
    const char *name = base_name(source), *dot = strrchr(name, '.');
    size_t length = dot ? (size_t)(dot - name) : strlen(name);
    return format("%.*s.o", (int)length, name);
}

/* FOLDER-NAME.o. As in musl's Makefile, FOLDER/x86_64/NAME.s is a version of FOLDER/NAME.c. */
static char *member_name(const char *source)
{
    const char *folder = folder_of(source);
    if (equal(base_name(folder), "x86_64"))
        folder = folder_of(folder);
    return format("%s-%s", base_name(folder), object_name(source));
}

/* Adds a pattern's sources under the names of their members, or with "!" removes those members. */
static void select_sources(List *sources, const char *word)
{
    int removes = word[0] == '!';
    const List *found = files_matching(".", removes ? word + 1 : word, FOLLOW_LINKS);

    List seen = {0};
    size_t i;
    for (i = 0; i < found->count; i++) {
        File *source = file_at(found, i);
        source->name = member_name(source->path);

        const File *rival = find(&seen, source->name);
        if (rival && !removes)
            fail(source->path, format("would be the member %s, as would %s of the same pattern",
                                      source->name, rival->path));
        put(&seen, source);

        if (!removes)
            put(sources, source);
        else if (!rival)
            take(sources, source->name);
    }
}

/* Takes an object's name, and tells whether it was free. Some file systems ignore case, and musl
 * has both _exit.c and _Exit.c. */
static int claim(const char *object)
{
    static List claimed;
    char *lower = format("%s", object), *c;
    for (c = lower; *c; c++)
        *c = tolower((unsigned char)*c);

    int is_free = !find(&claimed, lower);
    put(&claimed, new_file(lower));
    return is_free;
}

/* ---- Compilers ---- */

/* Fails with the true cause if the disk or the quota is full, which TinyCC does not name. */
static void probe_disk(void)
{
    File *probe = new_file("hexroot-probe");
    memset(extend(probe, 1 << 16), '\n', 1 << 16);
    create(probe->path, probe);
}

/* Waits until at most `most` compilers run. After a failure, none is left running. */
static void wait_for_compilers(long most)
{
    const char *program = compiler.items[0];
    int status = 0;
    for (; running > most && status == 0; running--)
        check(waitpid(-1, &status, 0) > 0, program);
    if (status == 0)
        return;

    while (waitpid(-1, NULL, 0) > 0)
        continue;
    probe_disk();
    fail(program, WIFEXITED(status) ? "failed" : "was killed by a signal");
}

/* Starts a compiler on the batch, unless that is empty, once a job is free. */
static void start_batch(void)
{
    if (compiler.count == batch_start)
        return;

    wait_for_compilers(jobs - 1);
    start_program(&compiler);
    running++;
    compiler.count = batch_start;
}

/* Has a source compiled, and returns the path that its object will have. */
static const char *compile(const File *source)
{
    const char *object = object_name(source->path);
    if (claim(object)) {
        push(&compiler, source->path);
        if (compiler.count == batch_start + BATCH_SIZE)
            start_batch();
        return object;
    }

    /* Another object has the name that the compiler would choose. -o needs a batch of its own. */
    object = source->name;
    while (!claim(object))
        object = format("_%s", object);
    start_batch();
    push(&compiler, format("-o%s", object));
    push(&compiler, source->path);
    start_batch();
    return object;
}

/* Adds a Member, still unread, for each source. Shows progress under `title`, unless NULL. */
static void compile_all(List *members, const List *sources, const char *title)
{
    size_t i;
    for (i = 0; i < sources->count; i++) {
        File *object = new_file(compile(file_at(sources, i)));
        object->name = file_at(sources, i)->name;
        push(members, new_member(object));
        if (title)
            fprintf(stderr, "%s: %d of %d files\r", title, (int)i + 1, (int)sources->count);
    }

    start_batch();
    wait_for_compilers(0);
    if (title)
        fputs("\033[K", stderr); /* erases the line */
}

void library(char **arguments)
{
    const char *count = arguments[0], *verbosity = arguments[1], *archive = arguments[2];
    require(count[strspn(count, "0123456789")] == '\0', count, "not a number of jobs");
    jobs = atol(count) > 0 ? atol(count) : processor_count();

    List sources = {0};
    for (arguments += 3; *arguments && !equal(*arguments, "--"); arguments++)
        select_sources(&sources, *arguments);

    require(arguments[0] && arguments[1], archive, "no compiler follows --");
    for (arguments++; *arguments; arguments++)
        push(&compiler, *arguments);
    push(&compiler, "-c");
    batch_start = compiler.count;

    List members = {0};
    int shows_progress = !equal(verbosity, "quiet") && isatty(2);
    compile_all(&members, &sources, shows_progress ? archive : NULL);

    size_t i;
    for (i = 0; i < members.count; i++) {
        const Member *member = members.items[i];
        if (load(member->file)->size == 0) { /* TinyCC as shipped overlooks a failed write */
            probe_disk();
            fail(member->file->path, "empty object (is the disk full, or the quota used up?)");
        }
    }
    save(make_archive(&members, archive));
}
