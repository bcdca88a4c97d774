/* unpack TARBALL TARGET
 * Makes the folder TARGET out of a tar file, plain or compressed with bzip2 or gzip. Nothing is
 * written until all of it has been read and checked. */
#include "unpack.h"

/* If one folder holds the whole tree, as "musl-1.2.3/" does, its contents move to the top. */
static void drop_top_folder(const List *tree)
{
    File *const *files = (File *const *)tree->items;
    size_t i, length = strcspn(files[0]->name, "/") + 1;
    for (i = 0; i < tree->count; i++)
        if (!strchr(files[i]->name, '/') || strncmp(files[i]->name, files[0]->name, length))
            return;
    for (i = 0; i < tree->count; i++)
        files[i]->name += length;
}

int main(int argc, char **argv)
{
    List tree = {0};
    File *file;
    if (argc != 3)
        fail("usage", "unpack TARBALL TARGET");
    file = read_file(argv[1]);
    if (starts_with((const char *)file->data, "BZh"))
        file = read_bzip2(file);
    else if (starts_with((const char *)file->data, "\037\213"))
        file = read_gzip(file);
    read_tar(&tree, file);
    if (!tree.count)
        fail(argv[1], "holds no files");
    drop_top_folder(&tree);
    write_tree(&tree, argv[2]);
    return 0;
}
