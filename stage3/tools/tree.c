/* A tree is a List of Files, sorted by name, with no name twice. Folders are implied. */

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

/* The file of this name, or NULL. */
static File *find(const List *tree, const char *name)
{
    size_t place = place_of(tree, name);
    int is_there = place < tree->count && !strcmp(file_at(tree, place)->name, name);
    return is_there ? file_at(tree, place) : NULL;
}

/* Adds a file, in place of any that has its name, and returns it. */
static File *put(List *tree, File *file)
{
    size_t place = place_of(tree, file->name), later = tree->count - place;
    if (!find(tree, file->name)) {
        push(tree, NULL);
        memmove(tree->items + place + 1, tree->items + place, later * sizeof file);
    }
    tree->items[place] = file;
    return file;
}

/* Removes the file of this name, and returns it. */
static File *take(List *tree, const char *name)
{
    File *file = find(tree, name);
    require(file != NULL, name, "was not listed");
    remove_at(tree, place_of(tree, name));
    return file;
}

/* The path of a name within a folder, which may be ".". */
static const char *join(const char *folder, const char *name)
{
    return strcmp(folder, ".") ? format("%s/%s", folder, name) : format("%s", name);
}

/* All before the last slash, or "." if there is none. */
static const char *folder_of(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? copy(path, slash - path) : ".";
}

/* Among inputs, links are followed and .git is skipped. Among outputs, a link counts as a file. */
enum { INPUTS, OUTPUTS };

/* Adds the files at or below `path`, unread, with `name` in place of `path` in their names. */
static void list_files(List *tree, const char *name, const char *path, int kind)
{
    struct stat status;
    check((kind == INPUTS ? stat(path, &status) : lstat(path, &status)) == 0, path);
    if (!S_ISDIR(status.st_mode)) {
        put(tree, new_file(name))->path = path;
        return;
    }
    DIR *folder = opendir(path);
    check(folder != NULL, path);
    struct dirent *entry;
    for (errno = 0; (entry = readdir(folder)) != NULL; errno = 0) {
        const char *next = entry->d_name;
        if (strcmp(next, ".") && strcmp(next, "..") && (kind == OUTPUTS || strcmp(next, ".git")))
            list_files(tree, join(name, next), join(path, next), kind);
    }
    check(errno == 0 && closedir(folder) == 0, path);
}

/* "*" stands for any part of one name, and "**" for any text. */
static int matches(const char *pattern, const char *path)
{
    for (; *pattern != '*'; pattern++, path++)
        if (*pattern != *path || !*path)
            return *pattern == *path;
    int takes_next = *path && (*path != '/' || pattern[1] == '*');
    return matches(pattern + 1, path) || (takes_next && matches(pattern, path + 1));
}

/* Adds the files that a pattern names within `folder`, unread, or removes them if "!" precedes it.
 * A pattern without "*" is a file or a whole folder. `name_for`, unless NULL, renames them. */
static void select_files(List *tree, const char *folder, const char *word,
                         char *(*name_for)(const char *path))
{
    const char *pattern = word + (word[0] == '!'), *star = strchr(pattern, '*');
    const char *top = star ? folder_of(copy(pattern, star - pattern)) : pattern;
    List all = {0};
    list_files(&all, top, join(folder, top), INPUTS);
    size_t i, found = 0;
    for (i = 0; i < all.count; i++) {
        File *file = file_at(&all, i);
        if (star && !matches(pattern, file->name))
            continue;
        found++;
        if (name_for)
            file->name = name_for(file->path);
        if (word[0] == '!')
            take(tree, file->name);
        else
            put(tree, file);
    }
    require(found > 0, pattern, "matches no file");
}
