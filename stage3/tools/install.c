/* Copying a tree into a prefix: all of it, or nothing. No file there is ever replaced. */

#define UNFINISHED "%s.hexroot-new" /* the name of what is not yet in its place */

static int holds(const char *path, const File *file)
{
    struct stat status;
    if (lstat(path, &status) != 0 || !S_ISREG(status.st_mode))
        return 0;
    const File *old = load(new_file(path));
    return old->size == file->size && !memcmp(old->data, file->data, file->size);
}

/* Writes every file beside its place before any moves there, and moves bin/ last. */
static void install_files(const List *tree, const char *prefix)
{
    List paths = {0};
    size_t i;
    for (i = 0; i < tree->count; i++) {
        const char *path = join(prefix, file_at(tree, i)->name);
        if (holds(path, file_at(tree, i)))
            continue;
        require(!exists(path), path, "a different file is in the way; nothing was installed");
        make_parents(path);
        unlink(format(UNFINISHED, path)); /* left by a run that was killed */
        create(format(UNFINISHED, path), file_at(tree, i));
        push(&paths, path);
    }
    while (paths.count) {
        const char *path = paths.items[--paths.count];
        check(rename(format(UNFINISHED, path), path) == 0, path);
        push(&made, path);
    }
}

static void install(char **arguments)
{
    const char *prefix = tidy(arguments[1]);
    List tree = {0};
    list_files(&tree, ".", arguments[0], INPUTS);
    load_tree(&tree);
    refuse_interruption(); /* the work takes milliseconds */
    if (exists(prefix)) {
        install_files(&tree, prefix);
    } else { /* a new prefix appears in one step */
        const char *staging = format(UNFINISHED, prefix);
        install_files(&tree, staging);
        List staged = {0};
        list_files(&staged, ".", staging, OUTPUTS);
        require(staged.count == tree.count, staging,
                "holds files of another installation; please move it away");
        check(rename(staging, prefix) == 0, prefix);
    }
}
