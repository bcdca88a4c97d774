/* Reading and writing whole folders. */
#include "tree.h"
#include <dirent.h>

enum { ENTRY_IS_REGULAR = 8 }; /* in d_type; other entries need a closer look */

static int compare_paths(const void *left, const void *right)
{
    return strcmp(*(char *const *)left, *(char *const *)right);
}

/* Adds all that is not a folder at or below `path`, as `examine` (stat or lstat) sees it. */
static void walk(List *paths, char *path, int (*examine)(const char *, struct stat *))
{
    struct stat status;
    struct dirent *entry;
    DIR *folder;
    check(examine(path, &status) == 0, path);
    if (!S_ISDIR(status.st_mode)) {
        push(paths, path);
        return;
    }
    check((folder = opendir(path)) != NULL, path);
    for (errno = 0; (entry = readdir(folder)) != NULL; errno = 0) {
        const char *name = entry->d_name;
        if (!strcmp(name, ".") || !strcmp(name, "..") || (examine == stat && !strcmp(name, ".git")))
            continue;
        if (entry->d_type == ENTRY_IS_REGULAR)
            push(paths, join(path, "/", name));
        else
            walk(paths, join(path, "/", name), examine);
    }
    check(errno == 0 && closedir(folder) == 0, path);
}

/* Fills an empty list with the files at or below `path`, sorted. Follows links; skips .git. */
void list_files(List *paths, const char *path)
{
    walk(paths, join(path, "", ""), stat);
    if (paths->count)
        qsort(paths->items, paths->count, sizeof *paths->items, compare_paths);
}

/* A file's mode follows from its contents, since copies and checkouts lose and gain run bits. */
static int is_program(const File *file)
{
    enum { ELF_TYPE = 16, ELF_EXECUTABLE = 2 };
    const char *text = (const char *)file->data;
    return starts_with(text, "#!") || (starts_with(text, "\177ELF") && file->size > ELF_TYPE &&
                                       text[ELF_TYPE] == ELF_EXECUTABLE);
}

/* Adds the file or folder `path` to the tree, under the name `place`; "." is the tree's top. */
void read_tree(List *tree, const char *place, const char *path)
{
    List paths = {0};
    size_t i;
    list_files(&paths, path);
    for (i = 0; i < paths.count; i++) {
        File *file = read_file(paths.items[i]);
        file->name = join(place, file->name + strlen(path), "");
        if (starts_with(file->name, "./"))
            file->name += 2;
        file->mode = is_program(file) ? MODE_PROGRAM : MODE_DATA;
        push(tree, file);
    }
}

/* Makes the missing folders above `path`, and adds them to `made`, outermost first. */
void make_parents(const char *path, List *made)
{
    const char *name = base_name(path);
    char *parent;
    if (name - path < 2)
        return;
    parent = copy_text(path, name - path - 1);
    if (access(parent, F_OK) == 0 || errno != ENOENT)
        return;
    make_parents(parent, made);
    if (mkdir(parent, MODE_FOLDER) == 0)
        push(made, parent);
    else
        check(errno == EEXIST, parent);
}

/* Empties `target` of files, provided that the record names every one of them. */
static void remove_earlier_files(const char *target, const char *record_path)
{
    List recorded = {0}, present = {0};
    size_t i;
    if (access(target, F_OK) != 0)
        return;
    walk(&present, join(target, "/.", ""), lstat);
    if (access(record_path, F_OK) == 0) {
        const File *record = read_file(record_path);
        for (i = 0; i < record->size; i += strlen((const char *)record->data + i) + 1)
            push(&recorded, join(target, "/./", (const char *)record->data + i));
    }
    push(&recorded, ""); /* qsort and bsearch need an array */
    qsort(recorded.items, recorded.count, sizeof(char *), compare_paths);
    for (i = 0; i < present.count; i++)
        if (!bsearch(present.items + i, recorded.items, recorded.count, sizeof(char *),
                     compare_paths))
            fail(present.items[i], "the build did not make this file; please move it away");
    for (i = 0; i < present.count; i++)
        check(unlink(present.items[i]) == 0, present.items[i]);
}

/* Makes `target` hold this tree and nothing else; of two files with one name, the later counts.
 * The names go to TARGET.made before any file is written. So the next run, even after a kill, can
 * tell our files, which it removes unread, from the user's, which it leaves alone. */
void write_tree(const List *tree, const char *target)
{
    char *record_path = join(target, ".made", "");
    Bytes record = {0};
    List folders = {0};
    size_t i;
    umask(022);
    remove_earlier_files(target, record_path);
    for (i = 0; i < tree->count; i++) {
        const File *file = tree->items[i];
        append(&record, file->name, strlen(file->name) + 1);
    }
    make_parents(record_path, &folders);
    replace_file(record_path, &record);
    for (i = tree->count; i-- > 0;) {
        const File *file = tree->items[i];
        char *path = join(target, "/", file->name);
        struct stat status;
        make_parents(path, &folders);
        if (lstat(path, &status) != 0 || !S_ISREG(status.st_mode))
            write_file(path, file);
    }
}
