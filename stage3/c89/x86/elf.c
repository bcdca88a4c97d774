/* The executable: three segments, each starting a page, and then a symbol table for debuggers.
 * (System V ABI, chapters 4 and 5)
 *
 *     read-only    the ELF header, the program headers, constants
 *     executable   code
 *     writable     data, then zeros that take no room in the file */

enum { LOAD_ADDRESS = 0x400000, PAGE_SIZE = 0x1000, SECTION_ALIGNMENT = 16 };
enum { ELF_HEADER_SIZE = 64, SEGMENT_HEADER_SIZE = 56, SECTION_HEADER_SIZE = 64, SYMBOL_SIZE = 24 };
enum { ET_EXEC = 2, EM_X86_64 = 62, EV_CURRENT = 1, STT_OBJECT = 1, STT_FUNC = 2 };
enum { PT_LOAD = 1, PT_GNU_STACK = 0x6474e551, PF_X = 1, PF_W = 2, PF_R = 4, SEGMENTS = 4 };
enum { SHT_PROGBITS = 1, SHT_SYMTAB = 2, SHT_STRTAB = 3, SHT_NOBITS = 8 };
enum { SHF_WRITE = 1, SHF_ALLOC = 2, SHF_EXECINSTR = 4 };

/* The file's sections are ours and two more. Their headers count from 1. */
enum { SYMBOL_TABLE = SECTION_COUNT, NAME_TABLE, FILE_SECTIONS };

static const struct {
    const char *name;
    int type, flags, alignment;
} sections[] = {{".rodata", SHT_PROGBITS, SHF_ALLOC, SECTION_ALIGNMENT},
                {".text", SHT_PROGBITS, SHF_ALLOC | SHF_EXECINSTR, PAGE_SIZE},
                {".data", SHT_PROGBITS, SHF_ALLOC | SHF_WRITE, PAGE_SIZE},
                {".bss", SHT_NOBITS, SHF_ALLOC | SHF_WRITE, SECTION_ALIGNMENT},
                {".symtab", SHT_SYMTAB, 0, SECTION_ALIGNMENT},
                {".strtab", SHT_STRTAB, 0, 1}};

static int starts[FILE_SECTIONS], ends[FILE_SECTIONS]; /* in the file, or from LOAD_ADDRESS */
static Buffer names;

#define SECTION_HEADERS_START ((int)align_up(ends[NAME_TABLE], SECTION_ALIGNMENT))

/* Appends an int for each digit of `sizes`, in that many bytes. */
static void append_fields(Buffer *to, const char *sizes, ...)
{
    const char *size;
    va_list values;
    va_start(values, sizes);
    for (size = sizes; *size; size++)
        append_integer(to, va_arg(values, int), *size - '0');
    va_end(values);
}

/* Returns where in the table of names it is. */
static int add_name(const char *name)
{
    append_bytes(&names, name, text_length(name) + 1);
    return names.length - text_length(name) - 1;
}

static void assign_addresses(Symbol *reached)
{
    int section, offset = ELF_HEADER_SIZE + SEGMENTS * SEGMENT_HEADER_SIZE;
    Symbol *symbol;
    for (section = 0; section < SECTION_COUNT; section++) {
        offset = starts[section] = align_up(offset, sections[section].alignment);
        for (symbol = reached; symbol; symbol = symbol->next_reached) {
            if (symbol->section == section) {
                offset = align_up(offset, symbol->alignment);
                symbol->address = LOAD_ADDRESS + offset;
                offset += symbol->size;
            }
        }
        ends[section] = offset;
    }
}

/* Copies a symbol's contents to their place in the file, and fills in its references. */
static void place_symbol(const Symbol *symbol, char *file)
{
    const Reference *reference;
    int offset = symbol->address - LOAD_ADDRESS;
    if (symbol->contents.length)
        copy_bytes(file + offset, symbol->contents.bytes, symbol->contents.length);
    for (reference = symbol->references; reference; reference = reference->next) {
        long value = reference->target->definition->address + reference->addend;
        if (reference->kind == REFERENCE_RELATIVE)
            value -= symbol->address + reference->offset + 4;
        store_integer(file + offset + reference->offset, value,
                      reference->kind == REFERENCE_POINTER ? POINTER_SIZE : 4);
    }
}

/* The fields are: name, type and binding (0, local), section, address and size. */
static void append_symbol(Buffer *to, const Symbol *symbol)
{
    int type = symbol->section == SECTION_CODE ? STT_FUNC : STT_OBJECT;
    append_fields(to, "42288", add_name(symbol->name->text), type, symbol->section + 1,
                  symbol->address, symbol->size);
}

/* The symbol table's header also says where its names are, and how many symbols are local: all. */
static void append_section_header(Buffer *to, int section, int name)
{
    int start = starts[section], size = ends[section] - start;
    int address = section < SECTION_COUNT ? LOAD_ADDRESS + start : 0;
    int alignment = sections[section].alignment;
    append_fields(to, "448", name, sections[section].type, sections[section].flags);
    append_fields(to, "888", address, start, size);
    if (section == SYMBOL_TABLE)
        append_fields(to, "4488", NAME_TABLE + 1, size / SYMBOL_SIZE, alignment, SYMBOL_SIZE);
    else
        append_fields(to, "4488", 0, 0, alignment, 0);
}

/* What follows the program in the file, from this offset on: the symbol table, the names, and the
 * section headers. Each of the three starts with an empty item. */
static Buffer *make_tables(const Symbol *symbol, int offset)
{
    Buffer *tables = new_buffer();
    int section, section_names[FILE_SECTIONS];
    add_name("");
    for (section = 0; section < FILE_SECTIONS; section++)
        section_names[section] = add_name(sections[section].name);

    starts[SYMBOL_TABLE] = offset;
    extend(tables, SYMBOL_SIZE);
    for (; symbol; symbol = symbol->next_reached)
        if (symbol->name)
            append_symbol(tables, symbol);
    ends[SYMBOL_TABLE] = starts[NAME_TABLE] = offset + tables->length;
    append_bytes(tables, names.bytes, names.length);
    ends[NAME_TABLE] = offset + tables->length;

    extend(tables, SECTION_HEADERS_START - ends[NAME_TABLE] + SECTION_HEADER_SIZE);
    for (section = 0; section < FILE_SECTIONS; section++)
        append_section_header(tables, section, section_names[section]);
    return tables;
}

/* The address is given twice, as virtual and as physical. */
static void append_segment(Buffer *to, int type, int flags, int start, int stored_end, int end)
{
    append_fields(to, "44888", type, flags, start, LOAD_ADDRESS + start, LOAD_ADDRESS + start);
    append_fields(to, "888", stored_end - start, end - start, PAGE_SIZE);
}

static void write_headers(char *file, int entry)
{
    Buffer *to = new_buffer();
    append_bytes(to, "\177ELF\2\1\1\0\0\0\0\0\0\0\0", 16); /* 64 bits, low byte first, version 1 */
    append_fields(to, "2248", ET_EXEC, EM_X86_64, EV_CURRENT, entry);
    append_fields(to, "884", ELF_HEADER_SIZE, SECTION_HEADERS_START, 0); /* two tables; no flags */
    append_fields(to, "222", ELF_HEADER_SIZE, SEGMENT_HEADER_SIZE, SEGMENTS);
    append_fields(to, "222", SECTION_HEADER_SIZE, FILE_SECTIONS + 1, NAME_TABLE + 1);

    int constants_end = ends[SECTION_CONSTANT], code_end = ends[SECTION_CODE];
    append_segment(to, PT_LOAD, PF_R, 0, constants_end, constants_end);
    append_segment(to, PT_LOAD, PF_R | PF_X, starts[SECTION_CODE], code_end, code_end);
    append_segment(to, PT_LOAD, PF_R | PF_W, starts[SECTION_DATA], ends[SECTION_DATA],
                   ends[SECTION_ZERO]);
    append_segment(to, PT_GNU_STACK, PF_R | PF_W, 0, 0, 0); /* the stack is not executable */
    copy_bytes(file, to->bytes, to->length);
}

/* The first symbol is the entry. The zeros take no room, so the tables start where they would. */
static Buffer *make_executable(Symbol *reached)
{
    assign_addresses(reached);
    const Buffer *tables = make_tables(reached, starts[SECTION_ZERO]);
    Buffer *image = new_buffer();
    char *file = extend(image, starts[SECTION_ZERO] + tables->length);
    const Symbol *symbol;
    write_headers(file, reached->address);
    for (symbol = reached; symbol; symbol = symbol->next_reached)
        place_symbol(symbol, file);
    copy_bytes(file + starts[SECTION_ZERO], tables->bytes, tables->length);
    return image;
}
