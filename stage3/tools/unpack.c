/* tools unpack SOURCE TARGET
 * Copies a folder, or unpacks a tarball, which is read and checked before anything is written. */
#include <string.h>
#include <sys/stat.h>

#include "tools.h"

/* Formats that cannot be unpacked here, and the bytes that they start with. */
static const struct {
    const char *name, *magic;
} other_formats[] = {
    {"xz", "\3757zXZ"},  {"lzma", "]"},           {"lzip", "LZIP"},  {"zstd", "(\265/\375"},
    {"lz4", "\4\"M\30"}, {"compress", "\37\235"}, {"zip", "PK\3\4"}, {"7z", "7z\274\257"},
};

/* The tar file within a tarball. */
static const File *tar_of(File *file)
{
    if (is_tar(file)) /* it starts with a name, which may look like any magic */
        return file;
    if (starts_with(file->data, "BZh"))
        return decompress(file, HIGH_BIT_FIRST, read_bzip2_stream);
    if (starts_with(file->data, "\37\213"))
        return decompress(file, LOW_BIT_FIRST, read_gzip_stream);

    size_t i;
    for (i = 0; i < sizeof other_formats / sizeof *other_formats; i++)
        if (starts_with(file->data, other_formats[i].magic))
            fail(file->path, format("is in the %s format; only tar, gzip and bzip2 are supported",
                                    other_formats[i].name));
    return file;
}

/* If one folder holds the whole tree, as "musl-1.2.3/" does, its contents move to the top. */
static void drop_top_folder(const List *tree)
{
    const char *first = file_at(tree, 0)->name, *last = file_at(tree, tree->count - 1)->name;
    const char *slash = strchr(first, '/');
    if (!slash)
        return;

    const char *top = copy(first, slash + 1 - first);
    if (!starts_with(last, top)) /* the names are sorted */
        return;

    size_t i;
    for (i = 0; i < tree->count; i++)
        file_at(tree, i)->name += strlen(top);
}

void unpack(char **arguments)
{
    const char *source = arguments[0], *target = arguments[1];
    struct stat status;
    check(stat(source, &status) == 0, source);

    List tree = {0};
    if (S_ISDIR(status.st_mode)) {
        list_files(&tree, ".", source, FOLLOW_LINKS);
        load_tree(&tree);
    } else {
        read_tar(&tree, tar_of(load(new_file(source))));
        require(tree.count > 0, source, "holds no files");
        drop_top_folder(&tree);
    }
    write_tree(&tree, target);
}
