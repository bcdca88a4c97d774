/* Libraries of objects, in the ar format of System V and GNU. BSD's can be read too.
 *
 * After the magic, each member has a header and its data, padded to an even size. Two special
 * members come first: the index of symbols "/", and the table of long names "//". */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "tools.h"

#define ARCHIVE_MAGIC "!<arch>\n"
#define HEADER_END "`\n"
#define BSD_LONG_NAME "#1/"

typedef struct {
    char name[16], time[12], user[6], group[6], mode[8], size[10], end[2];
} MemberHeader;

enum { MAX_SHORT_NAME = 15, INDEX_NUMBER_SIZE = 4 };

Member *new_member(File *file)
{
    Member *member = resize(NULL, sizeof *member);
    member->file = file;
    member->time = 0;
    member->user = 0;
    member->group = 0;
    member->mode = MODE_DATA;
    return member;
}

/* ---- Reading ---- */

/* The field without the blanks that fill it up. */
static char *name_field(const MemberHeader *header)
{
    size_t length = sizeof header->name;
    while (length > 0 && header->name[length - 1] == ' ')
        length--;
    return copy(header->name, length);
}

/* The field holds the name itself, or "/OFFSET" for a line of the long names; GNU ends both with a
 * slash. BSD's "#1/LENGTH" means that the data starts with the name, which is then cut off. */
static const char *read_member_name(File *file, char *field, const char *long_names)
{
    char *name = field;
    if (field[0] == '/') {
        size_t offset = strtoul(field + 1, NULL, 10);
        require(offset < strlen(long_names), file->path, "corrupt: a member has no name");
        name = copy(long_names + offset, strcspn(long_names + offset, "\n"));
    } else if (starts_with(field, BSD_LONG_NAME) &&
               isdigit((unsigned char)field[strlen(BSD_LONG_NAME)])) {
        size_t length = strtoul(field + strlen(BSD_LONG_NAME), NULL, 10);
        require(length <= file->size, file->path, "corrupt: a name is longer than its member");
        name = copy(file->data, length);
        file->data += length;
        file->size -= length;
    }

    size_t end = strlen(name);
    if (end > 0 && name[end - 1] == '/')
        name[end - 1] = '\0';
    require(base_name(name)[0] != '\0', file->path, "corrupt: a member has no name");
    return base_name(name);
}

static void add_member(List *members, const MemberHeader *header, File *file, const char *name)
{
    file->name = name;
    file->path = name;

    Member *member = new_member(file);
    member->time = field_number(header->time, sizeof header->time, 10);
    member->user = field_number(header->user, sizeof header->user, 10);
    member->group = field_number(header->group, sizeof header->group, 10);
    member->mode = field_number(header->mode, sizeof header->mode, 8);
    push(members, member);
}

void read_archive(List *members, const char *path)
{
    const File *archive = load(new_file(path));
    require(!starts_with(archive->data, "!<thin>\n"), path, "thin archives are not supported");
    require(starts_with(archive->data, ARCHIVE_MAGIC), path, "not an archive");

    const char *long_names = "";
    size_t at = strlen(ARCHIVE_MAGIC);
    while (at < archive->size) {
        const MemberHeader *header = (const MemberHeader *)(archive->data + at);
        at += sizeof *header;
        require(at <= archive->size && starts_with(header->end, HEADER_END), path,
                "corrupt or truncated: bad member header");

        size_t size = field_number(header->size, sizeof header->size, 10);
        require(size <= archive->size - at, path, "truncated");
        File *file = new_slice(path, archive, at, size);
        at += size + size % 2;

        char *field = name_field(header);
        if (equal(field, "//")) {
            long_names = copy(file->data, file->size);
        } else if (!equal(field, "/") && !equal(field, "/SYM64/")) {
            const char *name = read_member_name(file, field, long_names);
            if (!starts_with(name, "__.SYMDEF")) /* BSD's index */
                add_member(members, header, file, name);
        }
    }
}

/* ---- Writing ---- */

static size_t room_for(const File *file)
{
    return sizeof(MemberHeader) + file->size + file->size % 2;
}

static void pad_to_even_size(File *file, char padding)
{
    if (file->size % 2 == 1)
        append(file, &padding, 1);
}

/* A value that is too wide for its field is stored as 0. */
static void append_field(File *archive, int width, const char *value)
{
    if (strlen(value) > (size_t)width)
        value = "0";

    char *field = extend(archive, width);
    memset(field, ' ', width);
    memcpy(field, value, strlen(value));
}

static void append_member(File *archive, const char *name, const Member *member)
{
    MemberHeader header;
    append_field(archive, sizeof header.name, name);
    append_field(archive, sizeof header.time, format("%lu", member->time));
    append_field(archive, sizeof header.user, format("%lu", member->user));
    append_field(archive, sizeof header.group, format("%lu", member->group));
    append_field(archive, sizeof header.mode, format("%lo", member->mode));
    append_field(archive, sizeof header.size, format("%lu", member->file->size));
    append_text(archive, HEADER_END);

    append(archive, member->file->data, member->file->size);
    pad_to_even_size(archive, '\n');
}

static void append_big_endian(File *file, size_t number)
{
    int i;
    for (i = INDEX_NUMBER_SIZE - 1; i >= 0; i--)
        *extend(file, 1) = number >> 8 * i;
}

/* The index has a count, then for each symbol its member's offset, then the symbols' names.
 * `other_bytes` is how many precede the first member, without the index itself. */
static File *make_index(const List *members, const char *path, size_t other_bytes)
{
    List symbols = {0};
    size_t *symbols_so_far = resize(NULL, members->count * sizeof(size_t));
    size_t i;
    for (i = 0; i < members->count; i++) {
        const Member *member = members->items[i];
        list_symbols(&symbols, member->file);
        symbols_so_far[i] = symbols.count;
    }

    File *names = new_file(path);
    for (i = 0; i < symbols.count; i++)
        append(names, symbols.items[i], strlen(symbols.items[i]) + 1);
    pad_to_even_size(names, '\0');

    File *table = new_file(path);
    size_t offset = other_bytes + INDEX_NUMBER_SIZE * (1 + symbols.count) + room_for(names);
    size_t symbol = 0;
    append_big_endian(table, symbols.count);
    for (i = 0; i < members->count; i++) {
        const Member *member = members->items[i];
        for (; symbol < symbols_so_far[i]; symbol++)
            append_big_endian(table, offset);
        offset += room_for(member->file);
    }
    append(table, names->data, names->size);
    return table;
}

/* What a member's header holds for its name. Enters a long one in `long_names`. */
static const char *store_name(const File *file, File *long_names)
{
    const char *name = base_name(file->name);
    if (strlen(name) <= MAX_SHORT_NAME)
        return format("%s/", name);

    require(!strchr(name, '\n'), name, "a long name in an archive cannot hold a newline");
    const char *field = format("/%lu", long_names->size);
    append_text(long_names, format("%s/\n", name));
    return field;
}

File *make_archive(const List *members, const char *path)
{
    File *archive = new_file(path);
    append_text(archive, ARCHIVE_MAGIC);
    if (members->count == 0)
        return archive;

    File *long_names = new_file(path);
    List fields = {0};
    size_t i, members_room = 0;
    for (i = 0; i < members->count; i++) {
        const Member *member = members->items[i];
        push(&fields, store_name(member->file, long_names));
        members_room += room_for(member->file);
    }
    pad_to_even_size(long_names, '\n'); /* readelf wants the padding counted */

    size_t names_room = long_names->size > 0 ? room_for(long_names) : 0;
    append_member(archive, "/", new_member(make_index(members, path, archive->size + names_room)));
    if (long_names->size > 0)
        append_member(archive, "//", new_member(long_names));

    reserve(archive, archive->size + members_room);
    for (i = 0; i < members->count; i++)
        append_member(archive, fields.items[i], members->items[i]);
    return archive;
}
