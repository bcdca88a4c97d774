/* The tar format: POSIX's ustar and pax, and GNU's. Only files and folders are taken: without
 * links, an entry's name alone decides whether it stays inside the target. */
#include <stdlib.h>
#include <string.h>

#include "tools.h"

enum { TAR_BLOCK = 512 };
enum { FILE_LIMIT = 20000 }; /* musl and BusyBox have under 3,000 files each */

/* The types of entries. */
enum {
    OLD_REGULAR = '\0', /* also a folder, if its name ends in a slash */
    REGULAR = '0',
    FOLDER = '5',
    CONTIGUOUS = '7', /* the same as REGULAR on Linux */
    PAX_GLOBAL = 'g',
    PAX_NEXT = 'x',
    GNU_LINK_NAME = 'K',
    GNU_NAME = 'L',
    GNU_LABEL = 'V'
};

typedef struct {
    char name[100], mode[8], user_id[8], group_id[8], size[12], time[12], checksum[8], type;
    char link[100], magic[6], version[2], user[32], group[32], device[16], prefix[155];
} TarHeader;

/* What pax's and GNU's extra entries say of the next true one. NULL where they say nothing. */
typedef struct {
    const char *name, *size;
} Overrides;

/* The checksum is the sum of the header's bytes, with blanks in place of the checksum itself. */
static int has_right_checksum(const TarHeader *header)
{
    unsigned long i, sum = 0;
    for (i = 0; i < TAR_BLOCK; i++)
        sum += ((const unsigned char *)header)[i];
    for (i = 0; i < sizeof header->checksum; i++)
        sum += ' ' - (unsigned char)header->checksum[i];

    return sum == field_number(header->checksum, sizeof header->checksum, 8);
}

int is_tar(const File *file)
{
    return file->size >= TAR_BLOCK && has_right_checksum((const TarHeader *)file->data);
}

/* Each record is "LENGTH KEY=VALUE\n", and LENGTH counts all of it. */
static void read_pax_records(Overrides *next, const File *records)
{
    char *record = copy(records->data, records->size);
    size_t left = records->size;
    while (left > 0) {
        char *key;
        size_t length = strtoul(record, &key, 10);
        int fits = length > (size_t)(key - record) && length <= left;
        require(fits && *key == ' ' && record[length - 1] == '\n', records->path,
                "corrupt: bad pax header");
        key++;
        record[length - 1] = '\0';

        require(!starts_with(key, "GNU.sparse."), records->path, "sparse files are not supported");
        if (starts_with(key, "path="))
            next->name = key + strlen("path=");
        else if (starts_with(key, "size="))
            next->size = key + strlen("size=");

        record += length;
        left -= length;
    }
}

static const char *name_in_header(const TarHeader *header)
{
    const char *name = copy(header->name, sizeof header->name);
    int is_ustar = memcmp(header->magic, "ustar", sizeof header->magic) == 0;
    if (!is_ustar || header->prefix[0] == '\0')
        return name;
    return format("%.*s/%s", (int)sizeof header->prefix, header->prefix, name);
}

static void add_entry(List *tree, const TarHeader *header, const char *name, File *file)
{
    require(stays_inside(name), name, "would leave the target folder");

    int type = header->type;
    int is_regular = type == REGULAR || type == OLD_REGULAR || type == CONTIGUOUS;
    int ends_in_slash = name[0] != '\0' && base_name(name)[0] == '\0';
    if (type == FOLDER || (is_regular && ends_in_slash && file->size == 0))
        return;
    require(is_regular, name, "is neither a file nor a folder");

    file->name = name;
    while (starts_with(file->name, "./"))
        file->name += strlen("./");
    const char *parts = format("/%s/", file->name);
    require(!strstr(parts, "//") && !strstr(parts, "/./"), name, "has an empty or \".\" part");

    if (field_number(header->mode, sizeof header->mode, 8) & OWNER_MAY_RUN)
        file->mode = MODE_PROGRAM;
    put(tree, file);
    require(tree->count <= FILE_LIMIT, file->path, "may hold at most 20,000 files");
}

static void read_entry(List *tree, Overrides *next, const TarHeader *header, File *contents)
{
    switch (header->type) {
    case PAX_NEXT:
        read_pax_records(next, contents);
        break;
    case GNU_NAME:
        next->name = copy(contents->data, contents->size);
        break;
    case PAX_GLOBAL:
    case GNU_LINK_NAME:
    case GNU_LABEL:
        break;
    default:
        add_entry(tree, header, next->name ? next->name : name_in_header(header), contents);
        next->name = NULL;
        next->size = NULL;
    }
}

/* Each entry is a header block and its data, padded to whole blocks. A zero block ends them. */
void read_tar(List *tree, const File *tar)
{
    static const char zeros[TAR_BLOCK] = {0};
    Overrides next = {NULL, NULL};
    size_t at = 0;
    for (;;) {
        require(at + TAR_BLOCK <= tar->size, tar->path, "truncated");
        const TarHeader *header = (const TarHeader *)(tar->data + at);
        if (memcmp(header, zeros, TAR_BLOCK) == 0)
            return;
        require(has_right_checksum(header), tar->path,
                "corrupt, or not a tar file: wrong header checksum");
        at += TAR_BLOCK;

        size_t size = field_number(header->size, sizeof header->size, 8);
        if (next.size)
            size = strtoul(next.size, NULL, 10);
        require(size <= tar->size - at, tar->path, "truncated");

        read_entry(tree, &next, header, new_slice(tar->path, tar, at, size));
        at += (size + TAR_BLOCK - 1) / TAR_BLOCK * TAR_BLOCK;
    }
}
