/* Libraries of objects: the ar format of System V and GNU, and as much of ELF as its index needs.
 * Headers hold no time or owner, so the same members always give the same bytes. */

#define ARCHIVE_MAGIC "!<arch>\n"

typedef struct {
    char name[16], time[12], user[6], group[6], mode[8], size[10], end[2];
} MemberHeader;

typedef struct {
    uint16_t identity[8], type, machine, version[2];
    uint64_t entry, segments, sections;
    uint16_t flags[2], header_size, segment_size, segment_count, section_size, section_count, names;
} ElfHeader;

typedef struct {
    uint32_t name, type;
    uint64_t flags, address, offset, size;
    uint32_t string_table, info, alignment[2], entry_size[2];
} ElfSection;

typedef struct {
    uint32_t name;
    uint8_t binding_and_type, visibility;
    uint16_t section, value[4], size[4];
} ElfSymbol;

enum { ELF_EXECUTABLE = 2, SYMBOL_TABLE = 2, BINDING_SHIFT = 4, LOCAL = 0, UNDEFINED = 0 };

/* A copy of these bytes of an object. */
static void *part(const File *object, size_t offset, size_t size)
{
    require(offset <= object->size && size <= object->size - offset, object->name,
            "corrupt or truncated object (is the disk full?)");
    return copy(object->data + offset, size);
}

/* The header of a file in 64-bit, little-endian ELF, or NULL for any other file. */
static const ElfHeader *elf_header(const File *file)
{
    return starts_with(file->data, "\177ELF\2\1") ? part(file, 0, sizeof(ElfHeader)) : NULL;
}

/* Adds the names that an object defines, weak ones too. */
static void list_symbols(List *names, const File *object)
{
    const ElfHeader *header = elf_header(object);
    if (!header)
        return;
    size_t i = 0, count = header->section_count;
    const ElfSection *sections = part(object, header->sections, count * sizeof *sections);
    while (i < count && sections[i].type != SYMBOL_TABLE)
        i++;
    if (i == count)
        return;
    const ElfSection *table = &sections[i];
    require(table->string_table < count, object->name, "corrupt object: no string table");
    const ElfSection *strings = &sections[table->string_table];
    const char *text = part(object, strings->offset, strings->size);
    const ElfSymbol *symbol = part(object, table->offset, table->size);
    for (i = 0; i < table->size / sizeof *symbol; i++, symbol++) {
        require(symbol->name < strings->size, object->name, "corrupt object: a symbol has no name");
        if (symbol->binding_and_type >> BINDING_SHIFT != LOCAL && symbol->section != UNDEFINED)
            push(names, text + symbol->name);
    }
}

/* A short name ends in "/". "/NUMBER" is an offset into the member "//", where long names stand. */
static char *read_member_name(const char *path, const char *name, const char *long_names)
{
    if (name[0] != '/')
        return copy(name, strcspn(name, strchr(name, '/') ? "/" : " "));
    size_t offset = strtoul(name + 1, NULL, 10);
    require(offset < strlen(long_names), path, "corrupt: a member has no name");
    return copy(long_names + offset, strcspn(long_names + offset, "/\n"));
}

static void read_archive(List *members, const char *path)
{
    const File *archive = load(new_file(path));
    require(starts_with(archive->data, ARCHIVE_MAGIC), path, "not an archive");
    const char *long_names = "";
    size_t size, at;
    for (at = strlen(ARCHIVE_MAGIC); at < archive->size; at += size + size % 2) {
        const MemberHeader *header = (const MemberHeader *)(archive->data + at);
        at += sizeof *header;
        require(at <= archive->size && !memcmp(header->end, "`\n", 2), path,
                "corrupt or truncated: bad member header");
        const char *name = TEXT(header->name);
        size = NUMBER(header->size, 10);
        require(size <= archive->size - at, path, "truncated");
        if (starts_with(name, "//")) {
            long_names = copy(archive->data + at, size);
        } else if (!starts_with(name, "/ ") && !starts_with(name, "/SYM64/")) { /* the index */
            push(members, new_file(read_member_name(path, name, long_names)));
            append(file_at(members, members->count - 1), archive->data + at, size);
        }
    }
}

/* A member takes a header and its data, padded to an even size. */
static size_t room_for(const File *member)
{
    return sizeof(MemberHeader) + member->size + member->size % 2;
}

static void append_member(File *archive, const char *name, const File *member)
{
    append_text(archive,
                format("%-16s%-12d%-6d%-6d%-8o%-10lu`\n", name, 0, 0, 0, MODE_DATA, member->size));
    append(archive, member->data, member->size);
    append(archive, "\n", member->size % 2);
}

static void put_big_endian(char *place, uint32_t number)
{
    int i;
    for (i = 0; i < 4; i++)
        place[i] = number >> (24 - 8 * i);
}

/* The index has a count, then for each symbol its member's offset, then the symbols' names.
 * `offset` is that of the first member. */
static File *make_index(const List *members, size_t offset)
{
    File *index = new_file("the index");
    List names = {0};
    size_t i, placed = 0;
    extend(index, 4);
    for (i = 0; i < members->count; i++) {
        list_symbols(&names, file_at(members, i));
        for (; placed < names.count; placed++)
            put_big_endian(extend(index, 4), offset);
        offset += room_for(file_at(members, i));
    }
    put_big_endian(index->data, names.count);
    for (i = 0; i < names.count; i++)
        append(index, names.items[i], strlen(names.items[i]) + 1);
    append(index, "", index->size % 2);
    return index;
}

/* The index "/" and the long names "//" precede the members, which keep only their base names. */
static void write_archive(const List *members, const char *path)
{
    File *archive = new_file(path), *long_names = new_file(path), *body = new_file(path);
    size_t i;
    for (i = 0; i < members->count; i++) {
        const char *name = format("%s/", base_name(file_at(members, i)->name));
        int is_long = strlen(name) > sizeof((MemberHeader *)0)->name;
        append_member(body, is_long ? format("/%lu", long_names->size) : name, file_at(members, i));
        if (is_long)
            append_text(long_names, format("%s\n", name));
    }
    append(long_names, "\n", long_names->size % 2); /* readelf wants the padding counted */
    append_text(archive, ARCHIVE_MAGIC);
    size_t body_start = archive->size + room_for(make_index(members, 0)); /* made for its size */
    if (long_names->size)
        body_start += room_for(long_names);
    if (members->count)
        append_member(archive, "/", make_index(members, body_start));
    if (long_names->size)
        append_member(archive, "//", long_names);
    append(archive, body->data, body->size);
    save(archive);
}
