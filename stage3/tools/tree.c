/* Trees of files: lists that are sorted by name. Folders are implied by the names. */
#include <dirent.h>
#include <errno.h>
#include <string.h>
#include <sys/stat.h>

#include "tools.h"

/* Where a file of this name is, or belongs. */
static size_t place_of(const List *tree, const char *name)
{
    size_t low = 0, high = tree->count;
    while (low < high) {
        size_t middle = (low + high) / 2;
        if (strcmp(file_at(tree, middle)->name, name) < 0)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

static int is_at(const List *tree, size_t place, const char *name)
{
    return place < tree->count && equal(file_at(tree, place)->name, name);
}

File *find(const List *tree, const char *name)
{
    size_t place = place_of(tree, name);
    return is_at(tree, place, name) ? file_at(tree, place) : NULL;
}

File *put(List *tree, File *file)
{
    size_t place = place_of(tree, file->name);
    if (is_at(tree, place, file->name))
        tree->items[place] = file;
    else
        insert_at(tree, place, file);
    return file;
}

File *take(List *tree, const char *name)
{
    size_t place = place_of(tree, name);
    require(is_at(tree, place, name), name, "was not listed");

    File *file = file_at(tree, place);
    remove_at(tree, place);
    return file;
}

List *names_in(const char *path)
{
    DIR *folder = opendir(path);
    check(folder != NULL, path);

    List names = {0};
    for (;;) {
        errno = 0; /* which alone tells the end from an error */
        const struct dirent *entry = readdir(folder);
        if (!entry)
            break;
        if (!equal(entry->d_name, ".") && !equal(entry->d_name, ".."))
            push(&names, copy(entry->d_name, strlen(entry->d_name)));
    }

    check(errno == 0 && closedir(folder) == 0, path);
    return copy(&names, sizeof names);
}

void list_files(List *tree, const char *name, const char *path, Links links)
{
    struct stat status;
    if (links == FOLLOW_LINKS)
        check(stat(path, &status) == 0, path);
    else
        check(lstat(path, &status) == 0, path);

    if (S_ISDIR(status.st_mode)) {
        const List *names = names_in(path);
        size_t i;
        for (i = 0; i < names->count; i++) {
            const char *next = names->items[i];
            if (links != FOLLOW_LINKS || !equal(next, ".git"))
                list_files(tree, join(name, next), join(path, next), links);
        }
    } else if (links != LINKS_TO_FILES || (stat(path, &status) == 0 && !S_ISDIR(status.st_mode))) {
        File *file = put(tree, new_file(name));
        file->path = path;
    }
}
