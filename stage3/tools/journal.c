/* Changing many files, wholly or not at all. A place is a path whose file, link or whole folder
 * is to come, go or be replaced.
 *
 *  1. Each place is noted in a journal, and what is to come is written as PLACE.hexroot-new.
 *  2. What is to go is renamed to PLACE.hexroot-old.
 *  3. The journal is marked as decided.
 *  4. Each PLACE.hexroot-new is renamed to PLACE.
 *  5. Each PLACE.hexroot-old is removed, and then the journal.
 *
 * Whoever finds the journal of a killed run settles it: backwards before the mark, and forwards
 * after it. Neither way deletes or replaces anything under its true name. A second process, the
 * guard, waits to do that at once. If it is killed too, the next installation does.
 *
 * The journal is also the lock that keeps two installations apart. */
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "tools.h"

#define JOURNAL_SUFFIX ".hexroot-journal"

/* A journal holds the places, named from its own folder, and then this. A zero byte ends each. */
#define DECIDED "/decided"

static const char *journal_path;
static int journal; /* its descriptor, which holds the lock */
static int guard;   /* a process id */

static List announced; /* the places of this run */
static List filled;    /* those that step 4 has done */

const char *staging_path(const char *place)
{
    return format("%s.hexroot-new", place);
}

static const char *backup_path(const char *place)
{
    return format("%s.hexroot-old", place);
}

/* ---- Moving and removing ---- */

/* Renames `from`, if it is there, and tells whether it was. */
static int move_if_there(const char *from, const char *to)
{
    if (!exists(from))
        return 0;

    require(!exists(to), to, "is in the way of an unfinished installation; please move it away");
    check(rename(from, to) == 0, to);
    return 1;
}

/* Removes a file, a link or a whole folder, if it is there. */
static void remove_all(const char *path)
{
    struct stat status;
    if (lstat(path, &status) != 0)
        return;

    if (S_ISDIR(status.st_mode)) {
        const List *names = names_in(path);
        size_t i;
        for (i = 0; i < names->count; i++)
            remove_all(join(path, names->items[i]));
    }
    check(remove(path) == 0, path);
}

/* ---- Settling a journal ---- */

/* Adds the names in the journal, and tells whether it has the mark. */
static int read_journal(List *names)
{
    const File *text = load(new_file(journal_path));
    size_t at = 0;
    while (at + strlen(text->data + at) < text->size) { /* a last, cut name does not count */
        const char *name = text->data + at;
        if (equal(name, DECIDED))
            return 1;

        require(name[0] != '\0' && stays_inside(name), journal_path, "a damaged journal");
        push(names, name);
        at += strlen(name) + 1;
    }
    return 0;
}

/* Takes what the journal describes to one end or the other. It may be cut short and repeated. */
static void settle(void)
{
    const char *folder = folder_of(journal_path);
    List names = {0};
    int is_decided = read_journal(&names);

    size_t i;
    for (i = names.count; i > 0; i--) {
        const char *place = join(folder, names.items[i - 1]);
        move_if_there(is_decided ? staging_path(place) : backup_path(place), place);
    }

    for (i = 0; i < names.count; i++) {
        const char *place = join(folder, names.items[i]);
        remove_all(is_decided ? backup_path(place) : staging_path(place));
        if (is_decided && !exists(place))
            remove_empty_parents(folder, names.items[i]);
    }
}

/* ---- The lock and the guard ---- */

static int open_journal(void)
{
    int descriptor = open(journal_path, O_RDWR | O_CREAT | O_APPEND | O_NOFOLLOW, MODE_DATA);
    check(descriptor >= 0, journal_path);
    return descriptor;
}

/* Waits for the lock. Tells whether the journal is still there: its last owner may have ended. */
static int lock_journal(void)
{
    check(flock(journal, LOCK_EX) == 0, journal_path);

    struct stat held, named;
    check(fstat(journal, &held) == 0, journal_path);
    return lstat(journal_path, &named) == 0 && named.st_ino == held.st_ino;
}

static void settle_and_unlock(void)
{
    settle();
    check(unlink(journal_path) == 0, journal_path);
    close(journal);
}

/* The guard just waits for the lock, which this process loses when it ends in any way. */
static void start_guard(void)
{
    int second_descriptor = open_journal();
    int child = fork();
    check(child >= 0, "starting a process");
    if (child > 0) {
        guard = child;
        close(second_descriptor);
        return;
    }

    setsid(); /* so that a signal to the build's process group misses it */
    refuse_interruption();
    on_failure(NULL);
    close(journal);
    journal = second_descriptor;
    if (lock_journal())
        settle_and_unlock();
    exit(0);
}

static void end_changes(void)
{
    on_failure(NULL);
    settle_and_unlock();
    if (guard > 0)
        waitpid(guard, NULL, 0);
}

/* After an error, even one in step 4, this run goes all the way back. */
static void undo_changes(void)
{
    size_t i, undecided_size = 0;
    for (i = filled.count; i > 0; i--)
        move_if_there(filled.items[i - 1], staging_path(filled.items[i - 1]));

    List names = {0};
    read_journal(&names);
    for (i = 0; i < names.count; i++)
        undecided_size += strlen(names.items[i]) + 1;
    check(ftruncate(journal, undecided_size) == 0, journal_path);

    end_changes();
}

/* In the prefix, or beside the first folder on the way there that is missing. */
static const char *journal_path_for(const char *prefix)
{
    if (exists(prefix))
        return join(prefix, JOURNAL_SUFFIX);

    const char *missing = prefix;
    while (strchr(missing + 1, '/') && !exists(folder_of(missing)))
        missing = tidy(folder_of(missing));
    return format("%s%s", missing, JOURNAL_SUFFIX);
}

/* ---- The steps ---- */

void begin_changes(const char *prefix)
{
    on_failure(NULL);
    for (;;) {
        journal_path = journal_path_for(prefix);
        journal = open_journal();
        if (flock(journal, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK)
            fprintf(stderr, "%s: waiting for another installation\n", prefix);

        if (!lock_journal())
            close(journal);
        else if (lseek(journal, 0, SEEK_END) > 0) /* a killed run's */
            settle_and_unlock();
        else if (!equal(journal_path, journal_path_for(prefix))) /* the prefix has just appeared */
            settle_and_unlock();
        else
            break;
    }

    on_failure(undo_changes);
    start_guard();
}

void announce_change(const char *place)
{
    unlink(staging_path(place)); /* the first release left such files when it was killed */
    const char *problem = "holds files of another installation; please move it away";
    require(!exists(staging_path(place)), staging_path(place), problem);
    require(!exists(backup_path(place)), backup_path(place), problem);

    size_t folder_length = base_name(journal_path) - journal_path;
    require(strncmp(place, journal_path, folder_length) == 0, place, "has just been removed");
    const char *name = place + folder_length;
    write_all(journal, journal_path, name, strlen(name) + 1);
    push(&announced, place);
}

void commit_changes(void)
{
    refuse_interruption(); /* what remains takes milliseconds */

    size_t i;
    for (i = 0; i < announced.count; i++)
        move_if_there(announced.items[i], backup_path(announced.items[i]));

    write_all(journal, journal_path, DECIDED, sizeof DECIDED);

    for (i = announced.count; i > 0; i--) {
        const char *place = announced.items[i - 1];
        if (move_if_there(staging_path(place), place))
            push(&filled, place);
    }

    end_changes();
}
