/* The executable: three segments, each starting a page, and then a symbol table for debuggers.
 * (System V ABI, chapters 4 and 5)
 *
 *     read-only    the ELF header, the program headers, constants
 *     executable   code
 *     writable     data, then zeros that take no room in the file */
#include "../backend.h"
#include "link.h"

enum { ELF_HEADER_SIZE = 64, SEGMENT_HEADER_SIZE = 56, SECTION_HEADER_SIZE = 64, SYMBOL_SIZE = 24 };
enum { ELF_MAGIC_PADDING = 9, SECTION_ALIGNMENT = 16, SEGMENT_COUNT = 4 };

enum { ELFCLASS64 = 2, ELFDATA2LSB = 1, EV_CURRENT = 1, ET_EXEC = 2 };
enum { PT_LOAD = 1, PT_GNU_STACK = 0x6474e551, PF_X = 1, PF_W = 2, PF_R = 4 };
enum { SHT_PROGBITS = 1, SHT_SYMTAB = 2, SHT_STRTAB = 3, SHT_NOBITS = 8 };
enum { SHF_WRITE = 1, SHF_ALLOC = 2, SHF_EXECINSTR = 4 };
enum { STT_OBJECT = 1, STT_FUNC = 2 };

/* The file has the program's sections, and two more. */
enum { SYMBOL_TABLE = SECTION_COUNT, NAME_TABLE, FILE_SECTION_COUNT };

typedef struct FileSection {
    const char *name;
    int type;
    int flags;
    int alignment;
    int start; /* in the file; in memory it is as far from LOAD_ADDRESS */
    int end;
    int name_offset;
} FileSection;

/* Indexed by SECTION_CONSTANT to NAME_TABLE. */
static FileSection sections[FILE_SECTION_COUNT] = {
    {".rodata", SHT_PROGBITS, SHF_ALLOC, SECTION_ALIGNMENT, 0, 0, 0},
    {".text", SHT_PROGBITS, SHF_ALLOC | SHF_EXECINSTR, PAGE_SIZE, 0, 0, 0},
    {".data", SHT_PROGBITS, SHF_ALLOC | SHF_WRITE, PAGE_SIZE, 0, 0, 0},
    {".bss", SHT_NOBITS, SHF_ALLOC | SHF_WRITE, SECTION_ALIGNMENT, 0, 0, 0},
    {".symtab", SHT_SYMTAB, 0, SECTION_ALIGNMENT, 0, 0, 0},
    {".strtab", SHT_STRTAB, 0, 1, 0, 0, 0}};

static Buffer elf_names;
static int section_headers_start;

/* The first header describes no section. */
static int header_index(int section)
{
    return section + 1;
}

static void assign_addresses(Symbol *entry)
{
    int offset = ELF_HEADER_SIZE + SEGMENT_COUNT * SEGMENT_HEADER_SIZE;
    Symbol *symbol;
    int section;

    for (section = 0; section < SECTION_COUNT; section++) {
        offset = align_up(offset, sections[section].alignment);
        sections[section].start = offset;

        for (symbol = entry; symbol; symbol = symbol->next_reached) {
            if (symbol->section == section) {
                offset = align_up(offset, symbol->alignment);
                symbol->address = LOAD_ADDRESS + offset;
                offset += symbol->size;
            }
        }
        sections[section].end = offset;
    }
}

/* Copies a symbol's contents to their place in the file, and fills in its references. */
static void place_symbol(char *file, const Symbol *symbol)
{
    const Reference *reference;
    if (!symbol->contents.length)
        return;

    char *place = file + (symbol->address - LOAD_ADDRESS);
    copy_bytes(place, symbol->contents.bytes, symbol->contents.length);

    for (reference = symbol->references; reference; reference = reference->next) {
        long address = reference->target->definition->address + reference->addend;
        fill_reference(reference->kind, place + reference->offset,
                       symbol->address + reference->offset, address);
    }
}

/* Returns where in the table of names it is. */
static int add_elf_name(const char *name)
{
    int offset = elf_names.length;

    append_bytes(&elf_names, name, text_length(name) + 1);
    return offset;
}

/* All symbols are local, which is binding 0. */
static void append_symbol(Buffer *to, const Symbol *symbol)
{
    int type = symbol->section == SECTION_CODE ? STT_FUNC : STT_OBJECT;

    append_integer(to, add_elf_name(symbol->name->text), 4); /* st_name */
    append_integer(to, type, 1);                             /* st_info */
    append_integer(to, 0, 1);                                /* st_other */
    append_integer(to, header_index(symbol->section), 2);    /* st_shndx */
    append_integer(to, symbol->address, 8);                  /* st_value */
    append_integer(to, symbol->size, 8);                     /* st_size */
}

static void append_section_header(Buffer *to, const FileSection *section)
{
    int size = section->end - section->start;
    int address = section->flags & SHF_ALLOC ? LOAD_ADDRESS + section->start : 0;

    /* The symbol table's also says where its names are, and how many symbols are local. */
    int link = 0;
    int local_count = 0;
    int entry_size = 0;
    if (section->type == SHT_SYMTAB) {
        link = header_index(NAME_TABLE);
        local_count = size / SYMBOL_SIZE;
        entry_size = SYMBOL_SIZE;
    }

    append_integer(to, section->name_offset, 4); /* sh_name */
    append_integer(to, section->type, 4);        /* sh_type */
    append_integer(to, section->flags, 8);       /* sh_flags */
    append_integer(to, address, 8);              /* sh_addr */
    append_integer(to, section->start, 8);       /* sh_offset */
    append_integer(to, size, 8);                 /* sh_size */
    append_integer(to, link, 4);                 /* sh_link */
    append_integer(to, local_count, 4);          /* sh_info */
    append_integer(to, section->alignment, 8);   /* sh_addralign */
    append_integer(to, entry_size, 8);           /* sh_entsize */
}

/* What follows the program in the file, from this offset on: the symbol table, the names, and the
 * section headers. Each of the three starts with an empty item. */
static Buffer *make_tables(const Symbol *entry, int offset)
{
    Buffer *tables = new_buffer();
    const Symbol *symbol;
    int i;

    add_elf_name("");
    for (i = 0; i < FILE_SECTION_COUNT; i++)
        sections[i].name_offset = add_elf_name(sections[i].name);

    sections[SYMBOL_TABLE].start = offset;
    extend(tables, SYMBOL_SIZE);
    for (symbol = entry; symbol; symbol = symbol->next_reached)
        if (symbol->name)
            append_symbol(tables, symbol);
    sections[SYMBOL_TABLE].end = offset + tables->length;

    sections[NAME_TABLE].start = offset + tables->length;
    append_bytes(tables, elf_names.bytes, elf_names.length);
    sections[NAME_TABLE].end = offset + tables->length;

    section_headers_start = align_up(sections[NAME_TABLE].end, SECTION_ALIGNMENT);
    extend(tables, section_headers_start - sections[NAME_TABLE].end);
    extend(tables, SECTION_HEADER_SIZE);
    for (i = 0; i < FILE_SECTION_COUNT; i++)
        append_section_header(tables, &sections[i]);
    return tables;
}

static void append_file_header(Buffer *to, int entry_address)
{
    append_text(to, "\177ELF");
    append_integer(to, ELFCLASS64, 1);  /* EI_CLASS */
    append_integer(to, ELFDATA2LSB, 1); /* EI_DATA */
    append_integer(to, EV_CURRENT, 1);  /* EI_VERSION */
    extend(to, ELF_MAGIC_PADDING);

    append_integer(to, ET_EXEC, 2);                  /* e_type */
    append_integer(to, ELF_MACHINE, 2);              /* e_machine */
    append_integer(to, EV_CURRENT, 4);               /* e_version */
    append_integer(to, entry_address, 8);            /* e_entry */
    append_integer(to, ELF_HEADER_SIZE, 8);          /* e_phoff */
    append_integer(to, section_headers_start, 8);    /* e_shoff */
    append_integer(to, 0, 4);                        /* e_flags */
    append_integer(to, ELF_HEADER_SIZE, 2);          /* e_ehsize */
    append_integer(to, SEGMENT_HEADER_SIZE, 2);      /* e_phentsize */
    append_integer(to, SEGMENT_COUNT, 2);            /* e_phnum */
    append_integer(to, SECTION_HEADER_SIZE, 2);      /* e_shentsize */
    append_integer(to, 1 + FILE_SECTION_COUNT, 2);   /* e_shnum */
    append_integer(to, header_index(NAME_TABLE), 2); /* e_shstrndx */
}

/* The file holds the segment as far as stored_end, and zeros make up the rest. */
static void append_segment(Buffer *to, int type, int flags, int start, int stored_end, int end)
{
    append_integer(to, type, 4);                 /* p_type */
    append_integer(to, flags, 4);                /* p_flags */
    append_integer(to, start, 8);                /* p_offset */
    append_integer(to, LOAD_ADDRESS + start, 8); /* p_vaddr */
    append_integer(to, LOAD_ADDRESS + start, 8); /* p_paddr */
    append_integer(to, stored_end - start, 8);   /* p_filesz */
    append_integer(to, end - start, 8);          /* p_memsz */
    append_integer(to, PAGE_SIZE, 8);            /* p_align */
}

static void append_segments(Buffer *to)
{
    const FileSection *constants = &sections[SECTION_CONSTANT];
    const FileSection *text = &sections[SECTION_CODE];
    const FileSection *data = &sections[SECTION_DATA];
    const FileSection *zeros = &sections[SECTION_ZERO];

    append_segment(to, PT_LOAD, PF_R, 0, constants->end, constants->end);
    append_segment(to, PT_LOAD, PF_R | PF_X, text->start, text->end, text->end);
    append_segment(to, PT_LOAD, PF_R | PF_W, data->start, data->end, zeros->end);
    append_segment(to, PT_GNU_STACK, PF_R | PF_W, 0, 0, 0); /* the stack is not executable */
}

Buffer *make_executable(Symbol *entry)
{
    const Symbol *symbol;

    assign_addresses(entry);
    int tables_start = sections[SECTION_ZERO].start; /* since the zeros take no room */
    const Buffer *tables = make_tables(entry, tables_start);

    Buffer *headers = new_buffer();
    append_file_header(headers, entry->address);
    append_segments(headers);

    Buffer *image = new_buffer();
    char *file = extend(image, tables_start + tables->length);
    copy_bytes(file, headers->bytes, headers->length);
    for (symbol = entry; symbol; symbol = symbol->next_reached)
        place_symbol(file, symbol);
    copy_bytes(file + tables_start, tables->bytes, tables->length);
    return image;
}
