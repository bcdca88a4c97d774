/* The ar format, and as much of ELF as an archive's index needs. Headers hold no time or owner, so
 * the same members always give the same bytes. */
#include "archive.h"

#define MAGIC "!<arch>\n"

typedef struct {
    char name[16], time[12], user[6], group[6], mode[8], size[10], end[2];
} Header;

/* The places and sizes of ELF's fields: in the file's header, a section's header and a symbol. */
#define SECTIONS_OFFSET 40, 8
#define SECTION_COUNT 60, 2
#define SECTION_TYPE 4, 4
#define SECTION_OFFSET 24, 8
#define SECTION_SIZE 32, 8
#define SECTION_LINK 40, 4
#define SYMBOL_NAME 0, 4
#define SYMBOL_INFO 4, 1
#define SYMBOL_SECTION 6, 2
enum { SECTION_BYTES = 64, SYMBOL_BYTES = 24, SYMBOL_TABLE = 2, LOCAL = 0, UNDEFINED = 0 };

static const unsigned char *part(const File *object, size_t offset, size_t size)
{
    if (offset > object->size || size > object->size - offset)
        fail(object->name, "corrupt or truncated object (is the disk full?)");
    return object->data + offset;
}

static size_t field(const File *object, size_t record, int place, int size)
{
    return little_endian(part(object, record, place + size) + place, size);
}

static void list_table(List *names, const File *object, size_t table, size_t string_table)
{
    size_t symbol = field(object, table, SECTION_OFFSET), size = field(object, table, SECTION_SIZE);
    size_t strings_size = field(object, string_table, SECTION_SIZE);
    const void *strings = part(object, field(object, string_table, SECTION_OFFSET), strings_size);
    char *text = copy_text(strings, strings_size);
    for (; size >= SYMBOL_BYTES; size -= SYMBOL_BYTES, symbol += SYMBOL_BYTES) {
        size_t name = field(object, symbol, SYMBOL_NAME);
        if (name >= strings_size)
            fail(object->name, "corrupt object: a symbol has no name");
        if (field(object, symbol, SYMBOL_INFO) >> 4 != LOCAL &&
            field(object, symbol, SYMBOL_SECTION) != UNDEFINED)
            push(names, text + name);
    }
}

/* Adds the names that an object defines, weak ones too. What is not 64-bit ELF defines none. */
void list_symbols(List *names, const File *object)
{
    size_t sections, i;
    if (object->size < 6 || memcmp(object->data, "\177ELF\2\1", 6))
        return;
    sections = field(object, 0, SECTIONS_OFFSET);
    part(object, sections, field(object, 0, SECTION_COUNT) * SECTION_BYTES);
    for (i = 0; i < field(object, 0, SECTION_COUNT); i++) {
        size_t section = sections + i * SECTION_BYTES;
        if (field(object, section, SECTION_TYPE) == SYMBOL_TABLE) {
            list_table(names, object, section,
                       sections + field(object, section, SECTION_LINK) * SECTION_BYTES);
            return;
        }
    }
}

/* A short name ends in "/". "/NUMBER" is an offset into the member "//", where long names stand. */
static char *member_name(const char *path, char *name, const char *long_names)
{
    if (name[0] == '/') {
        size_t offset = strtoul(name + 1, NULL, 10);
        if (offset >= strlen(long_names))
            fail(path, "corrupt: a member has no name");
        return copy_text(long_names + offset, strcspn(long_names + offset, "/\n"));
    }
    return copy_text(name, strcspn(name, strchr(name, '/') ? "/" : " "));
}

void read_archive(List *members, const char *path)
{
    const File *archive = read_file(path);
    const char *long_names = "";
    size_t size, at;
    if (!starts_with((const char *)archive->data, MAGIC))
        fail(path, "not an archive");
    for (at = strlen(MAGIC); at < archive->size; at += size + size % 2) {
        const Header *header = (const Header *)(archive->data + at);
        char *name;
        at += sizeof *header;
        if (at > archive->size || memcmp(header->end, "`\n", 2))
            fail(path, "corrupt or truncated: bad member header");
        name = copy_text(header->name, sizeof header->name);
        size = strtoul(copy_text(header->size, sizeof header->size), NULL, 10);
        if (size > archive->size - at)
            fail(path, "truncated");
        if (starts_with(name, "//"))
            long_names = copy_text(archive->data + at, size);
        else if (!starts_with(name, "/ ") && !starts_with(name, "/SYM64/")) /* the index */
            push(members, new_file(member_name(path, name, long_names), archive->data + at, size));
    }
}

static void append_member(Bytes *out, const char *name, const void *data, size_t size)
{
    char header[2 * sizeof(Header)];
    sprintf(header, "%-16s%-12d%-6d%-6d%-8o%-10lu`\n", name, 0, 0, 0, MODE_DATA,
            (unsigned long)size);
    append_text(out, header);
    append(out, data, size);
    append(out, "\n", size % 2);
}

static void append_big_endian(Bytes *out, size_t number)
{
    int shift;
    for (shift = 24; shift >= 0; shift -= 8)
        *extend(out, 1) = number >> shift;
}

/* The index "/" has a count, then for each symbol its member's offset, then the symbols' names.
 * `offsets` count from the first member, which follows the index and `gap` more bytes. */
static void append_index(Bytes *out, const List *symbols, const Bytes *offsets, size_t gap)
{
    Bytes index = {0}, names = {0};
    size_t i, first_member;
    for (i = 0; i < symbols->count; i++)
        append(&names, symbols->items[i], strlen(symbols->items[i]) + 1);
    append(&names, "", names.size % 2);
    first_member = out->size + sizeof(Header) + 4 * (1 + symbols->count) + names.size + gap;
    append_big_endian(&index, symbols->count);
    for (i = 0; i < symbols->count; i++)
        append_big_endian(&index, first_member + ((const size_t *)offsets->data)[i]);
    append(&index, names.data, names.size);
    append_member(out, "/", index.data, index.size);
}

void write_archive(const List *members, const char *path)
{
    Bytes out = {0}, body = {0}, long_names = {0}, name_member = {0}, offsets = {0};
    List symbols = {0};
    size_t i;
    for (i = 0; i < members->count; i++) {
        const File *member = members->items[i];
        char name[sizeof(Header)];
        if (strlen(member->name) < sizeof((Header *)0)->name) {
            sprintf(name, "%s/", member->name);
        } else {
            sprintf(name, "/%d", (int)long_names.size);
            append_text(&long_names, join(member->name, "/\n", ""));
        }
        list_symbols(&symbols, member);
        while (offsets.size < symbols.count * sizeof body.size)
            append(&offsets, &body.size, sizeof body.size);
        append_member(&body, name, member->data, member->size);
    }
    append(&long_names, "\n", long_names.size % 2); /* readelf wants the padding counted */
    if (long_names.size)
        append_member(&name_member, "//", long_names.data, long_names.size);
    append_text(&out, MAGIC);
    if (members->count)
        append_index(&out, &symbols, &offsets, name_member.size);
    append(&out, name_member.data, name_member.size);
    append(&out, body.data, body.size);
    replace_file(path, &out);
}
