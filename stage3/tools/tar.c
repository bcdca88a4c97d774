/* The tar format (POSIX ustar). Only files and folders are taken: without links, an entry's name
 * alone decides whether it stays inside the target. */

enum { TAR_BLOCK = 512, FILE_LIMIT = 20000 }; /* musl has 2,600 files */
enum { REGULAR = '0', FOLDER = '5', PAX_GLOBAL = 'g', PAX_NEXT = 'x', GNU_NAME = 'L' };

typedef struct {
    char name[100], mode[8], user_id[8], group_id[8], size[12], time[12], checksum[8], type;
    char link[100], magic[6], version[2], user[32], group[32], device[16], prefix[155];
} TarHeader;

/* The sum of the header's bytes, with blanks in place of the checksum. */
static unsigned long checksum(const TarHeader *header)
{
    unsigned long i, sum = 0;
    for (i = 0; i < TAR_BLOCK; i++)
        sum += ((const unsigned char *)header)[i];
    for (i = 0; i < sizeof header->checksum; i++)
        sum += ' ' - (unsigned char)header->checksum[i];
    return sum;
}

static void add_entry(List *tree, const TarHeader *header, size_t size)
{
    static const char *long_name; /* for the next entry */
    if (header->type == GNU_NAME) {
        long_name = copy((const char *)header + TAR_BLOCK, size);
        return;
    }
    const char *name = TEXT(header->name);
    if (!strcmp(TEXT(header->magic), "ustar") && header->prefix[0])
        name = format("%s/%s", TEXT(header->prefix), name);
    if (long_name)
        name = long_name;
    long_name = NULL;
    File *file = new_file(starts_with(name, "./") ? name + strlen("./") : name);
    const char *parts = format("/%s/", file->name);
    require(header->type != PAX_NEXT, name, "pax's extended headers are not supported");
    require(name[0] != '/' && !strstr(parts, "/../"), name, "would leave the target folder");
    if (header->type == FOLDER || header->type == PAX_GLOBAL)
        return;
    require(header->type == REGULAR || !header->type, name, "is neither a file nor a folder");
    require(!strstr(parts, "//") && !strstr(parts, "/./"), name, "has an empty or \".\" part");
    append(put(tree, file), (const char *)header + TAR_BLOCK, size);
    if (NUMBER(header->mode, 8) & 0100) /* the owner's run bit */
        file->mode = MODE_PROGRAM;
}

/* Each entry is a header block and its data, padded to whole blocks. A zero block ends them. */
static void read_tar(List *tree, const File *tar)
{
    static const char zeros[TAR_BLOCK] = {0};
    size_t at = 0;
    for (;;) {
        require(at + TAR_BLOCK <= tar->size, tar->path, "truncated");
        if (!memcmp(tar->data + at, zeros, TAR_BLOCK))
            return;
        const TarHeader *header = (const TarHeader *)(tar->data + at);
        require(NUMBER(header->checksum, 8) == checksum(header), tar->path,
                "corrupt, or not a tar file: wrong header checksum");
        size_t size = NUMBER(header->size, 8);
        require(size <= tar->size - at - TAR_BLOCK, tar->path, "truncated");
        add_entry(tree, header, size);
        require(tree->count <= FILE_LIMIT, tar->path, "may hold at most 20,000 files");
        at += TAR_BLOCK + (size + TAR_BLOCK - 1) / TAR_BLOCK * TAR_BLOCK;
    }
}

/* If one folder holds the whole tree, as "musl-1.2.3/" does, its contents move to the top. */
static void drop_top_folder(const List *tree)
{
    const char *first = file_at(tree, 0)->name, *last = file_at(tree, tree->count - 1)->name;
    size_t i, length = strcspn(first, "/") + 1;
    if (strchr(first, '/') && !strncmp(first, last, length))
        for (i = 0; i < tree->count; i++)
            file_at(tree, i)->name += length;
}

/* Copies a folder, or unpacks a tarball, which is read and checked before anything is written. */
static void unpack(char **arguments)
{
    List tree = {0};
    list_files(&tree, ".", arguments[0], INPUTS);
    load_tree(&tree);
    if (find(&tree, ".")) { /* a file */
        File *tar = take(&tree, ".");
        if (starts_with(tar->data, "BZh"))
            tar = decompress(tar, HIGH_BIT_FIRST, read_bzip2_stream);
        else if (starts_with(tar->data, "\037\213"))
            tar = decompress(tar, LOW_BIT_FIRST, read_gzip_stream);
        read_tar(&tree, tar);
        require(tree.count > 0, tar->path, "holds no files");
        drop_top_folder(&tree);
    }
    write_tree(&tree, arguments[1]);
}
