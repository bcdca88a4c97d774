/* The tar format (POSIX ustar, with pax's and GNU's long names). Only files and folders are taken:
 * without links, an entry's name alone decides whether it stays inside the target. */
#include "unpack.h"

enum { BLOCK = 512 };
enum { REGULAR = '0', FOLDER = '5', PAX_GLOBAL = 'g', PAX_NEXT = 'x', GNU_NAME = 'L' };

typedef struct {
    char name[100], mode[8], user_id[8], group_id[8], size[12], time[12], checksum[8], type;
    char link[100], magic[6], version[2], user[32], group[32], device[16], prefix[155];
} Header;

#define TEXT(field) copy_text(field, sizeof(field))
#define OCTAL(field) strtoul(TEXT(field), NULL, 8)

/* The sum of the header's bytes, with blanks in place of the checksum. */
static unsigned long checksum(const Header *header)
{
    const unsigned char *bytes = (const unsigned char *)header;
    unsigned long i, sum = 0;
    for (i = 0; i < BLOCK; i++)
        sum += bytes[i];
    for (i = 0; i < sizeof header->checksum; i++)
        sum += ' ' - (unsigned char)header->checksum[i];
    return sum;
}

/* Records have the form "LENGTH KEY=VALUE\n". Returns the value of "path", or NULL. */
static char *pax_path(const File *tar, char *records)
{
    char *key, *path = NULL, *end = records + strlen(records);
    while (records < end) {
        long length = strtol(records, &key, 10);
        if (length <= key - records || length > end - records || records[length - 1] != '\n')
            fail(tar->name, "corrupt: bad pax record");
        records += length;
        records[-1] = '\0';
        if (starts_with(key, " path="))
            path = key + strlen(" path=");
    }
    return path;
}

static char *header_path(const Header *header)
{
    int has_prefix = !memcmp(header->magic, "ustar", sizeof header->magic) && header->prefix[0];
    return has_prefix ? join(TEXT(header->prefix), "/", TEXT(header->name)) : TEXT(header->name);
}

/* The path without "." and empty parts. */
static char *safe_path(const File *tar, const char *path)
{
    Bytes safe = {0};
    char *part;
    if (path[0] == '/' || strstr(join("/", path, "/"), "/../"))
        fail(tar->name, join("the entry ", path, " would leave the target folder"));
    append_text(&safe, "/");
    for (part = strtok(join(path, "", ""), "/"); part; part = strtok(NULL, "/"))
        if (strcmp(part, "."))
            append_text(&safe, join(safe.size > 1 ? "/" : "", part, ""));
    return (char *)safe.data + 1;
}

static void add_entry(List *tree, const File *tar, const Header *header, const char *path)
{
    File *file = new_file(safe_path(tar, path), (const char *)header + BLOCK, OCTAL(header->size));
    if (header->type == FOLDER)
        return;
    if ((header->type != REGULAR && header->type != '\0') || !file->name[0])
        fail(tar->name, join("the entry ", path, " is neither a file nor a folder"));
    file->mode = OCTAL(header->mode) & 0100 ? MODE_PROGRAM : MODE_DATA;
    push(tree, file);
}

/* Each entry is a header block and its data, padded to whole blocks. A zero block ends them. */
void read_tar(List *tree, const File *tar)
{
    static const char zeros[BLOCK] = {0};
    const char *long_path = NULL;
    size_t size, at;
    for (at = 0; at + BLOCK <= tar->size; at += BLOCK + size + -size % BLOCK) {
        const Header *header = (const Header *)(tar->data + at);
        if (!memcmp(tar->data + at, zeros, BLOCK))
            return;
        if (OCTAL(header->checksum) != checksum(header))
            fail(tar->name, "corrupt, or not a tar file: wrong header checksum");
        size = OCTAL(header->size);
        if (size > tar->size - at - BLOCK)
            break;
        if (header->type == GNU_NAME) {
            long_path = copy_text(tar->data + at + BLOCK, size);
        } else if (header->type == PAX_NEXT) {
            long_path = pax_path(tar, copy_text(tar->data + at + BLOCK, size));
        } else if (header->type != PAX_GLOBAL) {
            add_entry(tree, tar, header, long_path ? long_path : header_path(header));
            long_path = NULL;
        }
    }
    fail(tar->name, "truncated");
}
