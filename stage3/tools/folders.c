/* Reading a tree's files from the disk, and writing it as a folder of the build. */
#include <errno.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "tools.h"

/* A file's mode follows from its contents, since copies and checkouts lose and gain run bits. */
void load_tree(const List *tree)
{
    size_t i;
    for (i = 0; i < tree->count; i++) {
        File *file = load(file_at(tree, i));
        if (is_elf_executable(file) || starts_with(file->data, "#!"))
            file->mode = MODE_PROGRAM;
    }
}

void make_parents(const char *path)
{
    const char *parent = folder_of(path);
    int is_missing = parent[0] != '\0' && access(parent, F_OK) != 0 && errno == ENOENT;
    if (!is_missing)
        return;

    make_parents(parent);
    if (mkdir(parent, MODE_FOLDER) == 0)
        remove_on_failure(parent);
    else
        check(errno == EEXIST, parent); /* another run may have been faster */
}

void remove_empty_parents(const char *top, const char *name)
{
    while (strchr(name, '/')) {
        name = folder_of(name);
        if (rmdir(join(top, name)) != 0)
            return;
    }
}

/* The tree of the names in TARGET.made, each of which a zero byte follows. */
static void read_made_names(List *names, const char *path)
{
    if (!exists(path))
        return;

    const File *record = load(new_file(path));
    size_t at;
    for (at = 0; at < record->size; at += strlen(record->data + at) + 1)
        put(names, new_file(record->data + at));
}

/* Empties `target` of files, provided that the record names every one of them. */
static void remove_earlier_files(const List *tree, const char *target, const char *record_path)
{
    List recorded = {0}, present = {0};
    read_made_names(&recorded, record_path);
    list_files(&present, ".", join(target, "."), KEEP_LINKS);

    size_t i;
    for (i = 0; i < present.count; i++) {
        const File *file = file_at(&present, i);
        require(find(&recorded, file->name) != NULL, file->path,
                "the build did not make this file; please move it away");
    }

    for (i = 0; i < present.count; i++) {
        const File *file = file_at(&present, i);
        check(unlink(file->path) == 0, file->path);
        if (!find(tree, file->name))
            remove_empty_parents(target, file->name);
    }
}

/* The names go to the record TARGET.made before any file is written. So the next run, even after a
 * kill, can tell our files, which it removes unread, from the user's, which it leaves alone. */
void write_tree(const List *tree, const char *target)
{
    target = tidy(target);
    File *record = new_file(format("%s.made", target));
    if (exists(target))
        remove_earlier_files(tree, target, record->path);

    size_t i;
    for (i = 0; i < tree->count; i++) {
        const char *name = file_at(tree, i)->name;
        append(record, name, strlen(name) + 1);
    }
    make_parents(record->path);
    save(record);

    for (i = 0; i < tree->count; i++) {
        const char *path = join(target, file_at(tree, i)->name);
        make_parents(path);
        create(path, file_at(tree, i));
    }
}
