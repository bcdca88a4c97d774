/* As much of 64-bit, little-endian ELF as it takes to list an object's symbols. */
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "tools.h"

#define ELF_MAGIC "\177ELF\2\1"

enum { ELF_EXECUTABLE = 2 };           /* a file's type */
enum { SYMBOL_TABLE = 2 };             /* a section's type */
enum { BINDING_SHIFT = 4, LOCAL = 0 }; /* a symbol's binding */
enum { UNDEFINED = 0 };                /* a symbol's section */

typedef struct {
    uint8_t identity[16];
    uint16_t type, machine;
    uint32_t version;
    uint64_t entry, segments, sections;
    uint32_t flags;
    uint16_t header_size, segment_size, segment_count, section_size, section_count, names;
} ElfHeader;

typedef struct {
    uint32_t name, type;
    uint64_t flags, address, offset, size;
    uint32_t string_table, info;
    uint64_t alignment, entry_size;
} ElfSection;

typedef struct {
    uint32_t name;
    uint8_t binding_and_type, visibility;
    uint16_t section;
    uint64_t value, size;
} ElfSymbol;

static int is_elf(const File *file)
{
    return file->size >= strlen(ELF_MAGIC) && starts_with(file->data, ELF_MAGIC);
}

/* An aligned copy of these bytes of an object. */
static void *part_of(const File *object, size_t offset, size_t size)
{
    require(offset <= object->size && size <= object->size - offset, object->name,
            "corrupt or truncated object (is the disk full, or the quota used up?)");
    return copy(object->data + offset, size);
}

int is_elf_executable(const File *file)
{
    if (!is_elf(file) || file->size < sizeof(ElfHeader))
        return 0;

    const ElfHeader *header = part_of(file, 0, sizeof *header);
    return header->type == ELF_EXECUTABLE;
}

static void list_table(List *names, const File *object, const ElfSection *table,
                       const ElfSection *strings)
{
    const char *text = part_of(object, strings->offset, strings->size);
    ElfSymbol *symbols = part_of(object, table->offset, table->size);

    size_t i;
    for (i = 0; i < table->size / sizeof *symbols; i++) {
        const ElfSymbol *symbol = &symbols[i];
        require(symbol->name < strings->size, object->name, "corrupt object: a symbol has no name");
        int binding = symbol->binding_and_type >> BINDING_SHIFT;
        if (binding != LOCAL && symbol->section != UNDEFINED)
            push(names, text + symbol->name);
    }
    free(symbols);
}

void list_symbols(List *names, const File *object)
{
    if (!is_elf(object))
        return;

    const ElfHeader *header = part_of(object, 0, sizeof *header);
    size_t i, count = header->section_count;
    ElfSection *sections = part_of(object, header->sections, count * sizeof *sections);
    for (i = 0; i < count; i++) {
        if (sections[i].type == SYMBOL_TABLE) {
            size_t strings = sections[i].string_table;
            require(strings < count, object->name, "corrupt object: no string table");
            list_table(names, object, &sections[i], &sections[strings]);
            break;
        }
    }
    free(sections);
}
