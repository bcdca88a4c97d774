/* The executable: three segments, each starting a page, and then a symbol table for debuggers.
 * (System V ABI, chapters 4 and 5)
 *
 *     read-only    the ELF header, the program headers, constants
 *     executable   code
 *     writable     data, then zeros that take no room in the file */
#include "x86.h"

enum { LOAD_ADDRESS = 0x400000, PAGE_SIZE = 0x1000, SECTION_ALIGNMENT = 16 };
enum { ELF_HEADER_SIZE = 64, SEGMENT_HEADER_SIZE = 56, SECTION_HEADER_SIZE = 64, SYMBOL_SIZE = 24 };
enum { ET_EXEC = 2, EM_X86_64 = 62, EV_CURRENT = 1, STT_OBJECT = 1, STT_FUNC = 2 };
enum { PT_LOAD = 1, PT_GNU_STACK = 0x6474e551, PF_X = 1, PF_W = 2, PF_R = 4, SEGMENTS = 4 };
enum { SHT_PROGBITS = 1, SHT_SYMTAB = 2, SHT_STRTAB = 3, SHT_NOBITS = 8 };
enum { SHF_WRITE = 1, SHF_ALLOC = 2, SHF_EXECINSTR = 4 };

/* The file's sections are ours and two more. Their headers count from 1. */
enum { SYMBOL_TABLE = SECTION_COUNT, NAME_TABLE, FILE_SECTIONS };

static struct {
    const char *name;
    int type;
    int flags;
    long start; /* in the file; in memory it is LOAD_ADDRESS higher */
    long end;
    long name_offset;
} sections[] = {{".rodata", SHT_PROGBITS, SHF_ALLOC, 0, 0, 0},
                {".text", SHT_PROGBITS, SHF_ALLOC | SHF_EXECINSTR, 0, 0, 0},
                {".data", SHT_PROGBITS, SHF_ALLOC | SHF_WRITE, 0, 0, 0},
                {".bss", SHT_NOBITS, SHF_ALLOC | SHF_WRITE, 0, 0, 0},
                {".symtab", SHT_SYMTAB, 0, 0, 0, 0},
                {".strtab", SHT_STRTAB, 0, 0, 0, 0}};

static void assign_addresses(Symbol *reached)
{
    long offset = ELF_HEADER_SIZE + SEGMENTS * SEGMENT_HEADER_SIZE;
    Symbol *symbol;
    int section;

    for (section = 0; section < SECTION_COUNT; section++) {
        int starts_segment = section == SECTION_CODE || section == SECTION_DATA;

        offset = align_up(offset, starts_segment ? PAGE_SIZE : SECTION_ALIGNMENT);
        sections[section].start = offset;
        for (symbol = reached; symbol; symbol = symbol->next_reached) {
            if (symbol->section == section) {
                offset = align_up(offset, symbol->alignment);
                symbol->address = LOAD_ADDRESS + offset;
                offset += symbol->size;
            }
        }
        sections[section].end = offset;
    }
}

static void place_contents(const Symbol *symbol, char *contents)
{
    const Reference *reference;

    copy_bytes(contents, symbol->contents.bytes, symbol->contents.length);
    for (reference = symbol->references; reference; reference = reference->next) {
        long value = reference->target->definition->address + reference->addend;

        if (reference->kind == REFERENCE_RELATIVE)
            value -= symbol->address + reference->offset + 4;
        store_integer(contents + reference->offset, value,
                      reference->kind == REFERENCE_POINTER ? POINTER_SIZE : 4);
    }
}

/* Returns where in the table it is. */
static long add_name(Buffer *names, const char *name)
{
    long offset = names->length;

    append_bytes(names, name, text_length(name) + 1);
    return offset;
}

static void append_tables(const Symbol *symbol, Buffer *image)
{
    Buffer *names = allocate(sizeof(Buffer));
    int section;

    add_name(names, "");
    sections[SYMBOL_TABLE].start = image->length;
    extend(image, SYMBOL_SIZE); /* the first entry is empty */
    for (; symbol; symbol = symbol->next_reached) {
        if (!symbol->name)
            continue;
        append_integer(image, add_name(names, symbol->name->text), 4);
        append_integer(image, symbol->section == SECTION_CODE ? STT_FUNC : STT_OBJECT, 2);
        append_integer(image, symbol->section + 1, 2);
        append_integer(image, symbol->address, 8);
        append_integer(image, symbol->size, 8);
    }
    for (section = 0; section < FILE_SECTIONS; section++)
        sections[section].name_offset = add_name(names, sections[section].name);
    sections[SYMBOL_TABLE].end = sections[NAME_TABLE].start = image->length;
    append_bytes(image, names->bytes, names->length);
    sections[NAME_TABLE].end = image->length;
}

static void append_section_header(Buffer *image, int section)
{
    long start = sections[section].start;
    long size = sections[section].end - start;
    int is_symbols = section == SYMBOL_TABLE;

    append_integer(image, sections[section].name_offset, 4);
    append_integer(image, sections[section].type, 4);
    append_integer(image, sections[section].flags, 8);
    append_integer(image, section < SECTION_COUNT ? LOAD_ADDRESS + start : 0, 8);
    append_integer(image, start, 8);
    append_integer(image, size, 8);
    append_integer(image, is_symbols ? NAME_TABLE + 1 : 0, 4);     /* where its names are */
    append_integer(image, is_symbols ? size / SYMBOL_SIZE : 0, 4); /* how many are local: all */
    append_integer(image, section == NAME_TABLE ? 1 : SECTION_ALIGNMENT, 8);
    append_integer(image, is_symbols ? SYMBOL_SIZE : 0, 8);
}

static void append_segment(Buffer *to, int type, int flags, long start, long stored_end, long end)
{
    append_integer(to, type, 4);
    append_integer(to, flags, 4);
    append_integer(to, start, 8);
    append_integer(to, LOAD_ADDRESS + start, 8);
    append_integer(to, LOAD_ADDRESS + start, 8); /* the physical address, unused */
    append_integer(to, stored_end - start, 8);
    append_integer(to, end - start, 8);
    append_integer(to, PAGE_SIZE, 8);
}

static void append_headers(Buffer *to, long entry, long section_headers)
{
    long constants_end = sections[SECTION_CONSTANT].end;
    long code_end = sections[SECTION_CODE].end;

    append_bytes(to, "\177ELF\2\1\1\0\0\0\0\0\0\0\0", 16); /* 64 bits, low byte first, version 1 */
    append_integer(to, ET_EXEC, 2);
    append_integer(to, EM_X86_64, 2);
    append_integer(to, EV_CURRENT, 4);
    append_integer(to, entry, 8);
    append_integer(to, ELF_HEADER_SIZE, 8); /* where the program headers are */
    append_integer(to, section_headers, 8);
    append_integer(to, 0, 4); /* flags */
    append_integer(to, ELF_HEADER_SIZE, 2);
    append_integer(to, SEGMENT_HEADER_SIZE, 2);
    append_integer(to, SEGMENTS, 2);
    append_integer(to, SECTION_HEADER_SIZE, 2);
    append_integer(to, FILE_SECTIONS + 1, 2);
    append_integer(to, NAME_TABLE + 1, 2);

    append_segment(to, PT_LOAD, PF_R, 0, constants_end, constants_end);
    append_segment(to, PT_LOAD, PF_R | PF_X, sections[SECTION_CODE].start, code_end, code_end);
    append_segment(to, PT_LOAD, PF_R | PF_W, sections[SECTION_DATA].start,
                   sections[SECTION_DATA].end, sections[SECTION_ZERO].end);
    append_segment(to, PT_GNU_STACK, PF_R | PF_W, 0, 0, 0); /* the stack is not executable */
}

/* The first symbol is the entry. */
void write_executable(Symbol *reached, Buffer *image)
{
    Buffer *headers = allocate(sizeof(Buffer));
    const Symbol *symbol;
    int section;

    assign_addresses(reached);
    extend(image, sections[SECTION_ZERO].start);
    for (symbol = reached; symbol; symbol = symbol->next_reached)
        if (symbol->section != SECTION_ZERO)
            place_contents(symbol, image->bytes + (symbol->address - LOAD_ADDRESS));
    append_tables(reached, image);
    extend(image, -image->length & (SECTION_ALIGNMENT - 1));
    append_headers(headers, reached->address, image->length);
    copy_bytes(image->bytes, headers->bytes, headers->length);
    extend(image, SECTION_HEADER_SIZE); /* the first header is empty */
    for (section = 0; section < FILE_SECTIONS; section++)
        append_section_header(image, section);
}
