/* tools install FROM PREFIX
 * Copies a tree into a prefix, in place of any earlier Hexroot. This file decides what changes,
 * and journal.c sees to it that all of that happens or none.
 *
 * A file in the prefix is ours if the record lists it and it still has that fingerprint. No other
 * file is ever replaced or removed. */
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "tools.h"

#define IN_THE_WAY                                                                                 \
    "a different file is in the way, which Hexroot did not install or which was "                  \
    "changed since; nothing was installed"

/* A file to write. If folders above it are missing, the first of those is its place, and the file
 * arrives with that. */
typedef struct {
    const File *source;
    const char *path, *place;
} Arrival;

/* These two are trees that are named by whole paths. */
static List our_files;
static List places; /* where something comes, goes or is replaced */

static List arrivals;

/* ---- What is there ---- */

/* Lists the new tree with its fingerprints and modes. The data stays on the disk. */
static void list_new_tree(List *tree, const char *from)
{
    list_files(tree, ".", join(from, "."), KEEP_LINKS);
    if (find(tree, RECORD_NAME)) /* FROM is itself a prefix */
        take(tree, RECORD_NAME);
    require(tree->count > 0, from, "holds no files");

    size_t i;
    for (i = 0; i < tree->count; i++) {
        File *file = file_at(tree, i);
        require(!starts_with(RECORD_NAME, format("%s/", file->name)), file->path,
                "must be a folder, for the record " RECORD_NAME);
        file->digest = fingerprint(file->path);
        require(file->digest[0] != '\0', file->path, "is neither a file, a link nor a folder");

        struct stat status;
        check(lstat(file->path, &status) == 0, file->path);
        if (status.st_mode & OWNER_MAY_RUN)
            file->mode = MODE_PROGRAM;
    }
}

static void find_our_files(const List *old_tree)
{
    size_t i;
    for (i = 0; i < old_tree->count; i++) {
        const File *old = file_at(old_tree, i);
        if (equal(fingerprint(old->path), old->digest))
            put(&our_files, new_file(old->path))->digest = old->digest;
    }
}

/* Whether this is a folder, and not an empty one, in which every file is ours. */
static int is_our_folder(const char *path)
{
    List files = {0};
    list_files(&files, path, path, KEEP_LINKS);

    size_t i;
    for (i = 0; i < files.count; i++)
        if (!find(&our_files, file_at(&files, i)->name))
            return 0;
    return files.count > 0;
}

static int has_same_run_bit(const char *path, const File *file)
{
    struct stat status;
    check(lstat(path, &status) == 0, path);
    return (status.st_mode & OWNER_MAY_RUN) == (unsigned)(file->mode & OWNER_MAY_RUN);
}

/* ---- What changes ---- */

/* The first folder above `path` that is missing, or that is a file or link of ours for now.
 * If there is none, `path` itself. */
static const char *place_for(const char *path)
{
    const char *slash;
    for (slash = strchr(path + 1, '/'); slash; slash = strchr(slash + 1, '/')) {
        const char *folder = copy(path, slash - path);
        if (!exists(folder) || find(&our_files, folder)) {
            require(stays_inside(format(".%s", slash)), folder, "is missing, so it has no \"..\"");
            return folder;
        }

        struct stat status;
        require(stat(folder, &status) == 0 && S_ISDIR(status.st_mode), folder, IN_THE_WAY);
    }
    return path;
}

static void plan_arrival(const File *source, const char *path)
{
    Arrival *arrival = resize(NULL, sizeof *arrival);
    arrival->source = source;
    arrival->path = path;
    arrival->place = place_for(path);
    push(&arrivals, arrival);
    put(&places, new_file(arrival->place));
}

/* Plans what a file of the new tree needs, and tells whether it will be ours afterwards. Someone
 * else's file that happens to be the same is left alone, and stays theirs. */
static int plan_file(const File *file, const char *path, int was_recorded)
{
    if (!equal(place_for(path), path) || !exists(path)) {
        plan_arrival(file, path);
        return 1;
    }

    const File *old = find(&our_files, path);
    if (old) {
        if (!equal(old->digest, file->digest) || !has_same_run_bit(path, file))
            plan_arrival(file, path);
        return 1;
    }

    if (equal(fingerprint(path), file->digest))
        return was_recorded;
    require(is_our_folder(path), path, IN_THE_WAY);
    plan_arrival(file, path);
    return 1;
}

/* Whether this path, or a folder above it, is a place already. */
static int is_planned(const char *path)
{
    while (!find(&places, path)) {
        if (!strchr(path, '/'))
            return 0;
        path = folder_of(path);
    }
    return 1;
}

static void plan_removals(const List *old_tree, const List *new_tree)
{
    size_t i;
    for (i = 0; i < old_tree->count; i++) {
        const File *old = file_at(old_tree, i);
        if (!find(new_tree, old->name) && find(&our_files, old->path) && !is_planned(old->path))
            put(&places, new_file(old->path));
    }
}

/* While anything changes, our programs are away, even those that stay the same. So none of them
 * starts with a mix of old and new files. */
static void plan_programs(const List *new_tree, const char *prefix)
{
    size_t i;
    for (i = 0; i < new_tree->count; i++) {
        const File *file = file_at(new_tree, i);
        const char *path = join(prefix, file->name);
        if (starts_with(file->name, "bin/") && find(&our_files, path) && !is_planned(path))
            plan_arrival(file, path);
    }
}

static void plan_record(const List *installed, const char *prefix)
{
    const char *path = join(prefix, RECORD_NAME);
    File *record = new_file(RECORD_NAME);
    record->path = NULL; /* it has no source on the disk */
    append_text(record, record_text(installed));

    const char *old_text = exists(path) ? load(new_file(path))->data : "";
    int is_needed = installed->count > 0 || exists(path);
    if (is_needed && !equal(old_text, record->data))
        plan_arrival(record, path);
}

static void plan_changes(const List *new_tree, const char *prefix)
{
    const List *old_tree = read_record(prefix);
    find_our_files(old_tree);

    List installed = {0};
    size_t i;
    for (i = 0; i < new_tree->count; i++) {
        File *file = file_at(new_tree, i);
        if (plan_file(file, join(prefix, file->name), find(old_tree, file->name) != NULL))
            push(&installed, file);
    }

    plan_removals(old_tree, new_tree);
    plan_record(&installed, prefix);
    if (places.count > 0)
        plan_programs(new_tree, prefix);
}

/* ---- Writing ---- */

/* bin/ is announced first, so that it goes first and comes last. */
static void announce_places(const char *prefix)
{
    const char *programs = join(prefix, "bin/");
    List others = {0};
    size_t i;
    for (i = 0; i < places.count; i++) {
        const char *place = file_at(&places, i)->name;
        if (starts_with(format("%s/", place), programs))
            announce_change(place);
        else
            push(&others, place);
    }

    for (i = 0; i < others.count; i++)
        announce_change(others.items[i]);
}

static void copy_contents(const File *source, const char *path)
{
    static char buffer[1 << 16];
    int input = open(source->path, O_RDONLY);
    check(input >= 0, source->path);
    int output = open_new(path, source->mode);

    long count;
    while ((count = read(input, buffer, sizeof buffer)) > 0)
        write_all(output, path, buffer, count);

    check(count == 0 && close(input) == 0, source->path);
    check(close(output) == 0, path);
}

static void stage(const Arrival *arrival)
{
    const File *source = arrival->source;
    const char *below_place = arrival->path + strlen(arrival->place);
    const char *path = format("%s%s", staging_path(arrival->place), below_place);
    make_parents(path);

    if (!source->path)
        create(path, source);
    else if (link_target(source->path))
        check(symlink(link_target(source->path), path) == 0, path);
    else
        copy_contents(source, path);
}

void install(char **arguments)
{
    const char *from = arguments[0], *prefix = tidy(arguments[1]);
    List new_tree = {0};
    list_new_tree(&new_tree, from);

    begin_changes(prefix);
    plan_changes(&new_tree, prefix);
    announce_places(prefix);

    size_t i;
    for (i = 0; i < arrivals.count; i++)
        stage(arrivals.items[i]);
    commit_changes();
}
