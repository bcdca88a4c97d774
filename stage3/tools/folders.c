/* Reading a tree's files from the disk, and writing it as a folder of the build. */

/* A file's mode follows from its contents, since copies and checkouts lose and gain run bits. */
static void load_tree(const List *tree)
{
    size_t i;
    for (i = 0; i < tree->count; i++) {
        File *file = load(file_at(tree, i));
        const ElfHeader *header = file->size < sizeof *header ? NULL : elf_header(file);
        if (header ? header->type == ELF_EXECUTABLE : starts_with(file->data, "#!"))
            file->mode = MODE_PROGRAM;
    }
}

/* Drops any "/" and "/." from the end of a folder's path, so that a suffix names its neighbour. */
static char *tidy(char *path)
{
    while (path[1] && (!base_name(path)[0] || !strcmp(base_name(path), ".")))
        path[strlen(path) - 1] = '\0';
    return path;
}

/* Makes the missing folders above `path`. */
static void make_parents(const char *path)
{
    const char *parent = folder_of(path);
    if (!parent[0] || access(parent, F_OK) == 0 || errno != ENOENT)
        return;
    make_parents(parent);
    if (mkdir(parent, MODE_FOLDER) == 0)
        push(&made, parent);
    else
        check(errno == EEXIST, parent);
}

/* Empties `target` of files, provided that the record names every one of them. */
static void remove_earlier_files(const char *target, const char *record_path)
{
    const File *record = exists(record_path) ? load(new_file(record_path)) : new_file(record_path);
    List recorded = {0}, present = {0};
    size_t i;
    for (i = 0; i < record->size; i += strlen(record->data + i) + 1)
        put(&recorded, new_file(record->data + i));
    list_files(&present, ".", join(target, "."), OUTPUTS);
    for (i = 0; i < present.count; i++) {
        const File *file = file_at(&present, i);
        require(find(&recorded, file->name) != NULL, file->path,
                "the build did not make this file; please move it away");
        check(unlink(file->path) == 0, file->path);
    }
}

/* Makes `target` hold this tree and nothing else. The names go to the record TARGET.made before any
 * file is written. So the next run, even after a kill, can tell our files, which it removes unread,
 * from the user's, which it leaves alone. */
static void write_tree(const List *tree, char *target)
{
    target = tidy(target);
    File *record = new_file(format("%s.made", target));
    if (exists(target))
        remove_earlier_files(target, record->path);
    size_t i;
    for (i = 0; i < tree->count; i++)
        append(record, file_at(tree, i)->name, strlen(file_at(tree, i)->name) + 1);
    make_parents(record->path);
    save(record);
    for (i = 0; i < tree->count; i++) {
        const char *path = join(target, file_at(tree, i)->name);
        make_parents(path);
        create(path, file_at(tree, i));
    }
}

/* Makes a folder of copies: each SOURCE, a file or a folder, goes to its PLACE. */
static void gather(char **arguments)
{
    List tree = {0};
    char **pair;
    for (pair = arguments + 1; pair[0]; pair += 2) {
        require(pair[1] != NULL, pair[0], "this place has no source");
        list_files(&tree, pair[0], pair[1], INPUTS);
    }
    load_tree(&tree);
    write_tree(&tree, arguments[0]);
}
