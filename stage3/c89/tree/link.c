/* Symbols, and the search that finds those which a program reaches.
 *
 * The program and the library each have their own external names, so a program may define a name
 * such as `read` without disturbing the library. What the program leaves undefined is looked for
 * in the library, which is compiled only as far as that takes. */
#include "program.h"

int origins_wanted;
static Symbol *last_reached;
static long bytes_reached;

Symbol *new_symbol(Name *name)
{
    Symbol *symbol = allocate(sizeof(Symbol));

    symbol->name = name;
    symbol->alignment = 1;
    return symbol;
}

Symbol *new_constant(const char *bytes, long size, int alignment)
{
    Symbol *symbol = new_symbol(0);

    symbol->state = SYMBOL_DEFINED;
    symbol->section = SECTION_CONSTANT;
    symbol->alignment = alignment;
    symbol->size = size;
    append_bytes(&symbol->contents, bytes, size);
    return symbol;
}

Symbol *external_symbol(Name *name, int in_library)
{
    Symbol **symbol = &name->program_symbol;

    if (in_library && !same_text(name->text, "main"))
        symbol = &name->library_symbol;
    if (!*symbol)
        *symbol = new_symbol(name);
    return *symbol;
}

void add_reference(Symbol *symbol, int kind, long offset, Symbol *target, long addend)
{
    Reference *reference = allocate(sizeof(Reference));

    reference->kind = kind;
    reference->offset = (int)offset;
    reference->target = target;
    reference->addend = addend;
    reference->next = symbol->references;
    symbol->references = reference;
}

static Symbol *find_definition(Symbol *symbol, int (*compile_more_library)(void))
{
    Symbol *definition = symbol->state ? symbol : external_symbol(symbol->name, 1);

    if (!definition->state && same_text(symbol->name->text, "main"))
        fail(0, "the program has no function 'main'");
    while (!definition->state)
        if (!compile_more_library())
            fail(symbol->first_use, "'%s' is not defined anywhere", symbol->name->text);
    return definition;
}

static void reach(Symbol *symbol)
{
    bytes_reached += symbol->size + symbol->alignment;
    check_bytes(bytes_reached, LIMIT_PROGRAM_BYTES, "of code and static data", symbol->first_use);
    symbol->definition = symbol;
    if (last_reached)
        last_reached->next_reached = symbol;
    last_reached = symbol;
}

/* Lists, through next_reached, the entry and all that it leads to. */
Symbol *reach_from(Symbol *entry, int (*compile_more_library)(void))
{
    const Symbol *symbol;
    const Reference *reference;

    reach(entry);
    for (symbol = entry; symbol; symbol = symbol->next_reached) {
        for (reference = symbol->references; reference; reference = reference->next) {
            Symbol *target = reference->target;

            if (!target->definition) {
                Symbol *definition = find_definition(target, compile_more_library);

                if (!definition->definition)
                    reach(definition);
                target->definition = definition;
            }
        }
    }
    return entry;
}

/* One "ADDRESS FILE:LINE" wherever the code passes to another line of source. */
void write_map(const Symbol *reached, Buffer *map)
{
    for (; reached; reached = reached->next_reached) {
        const Origin *origins = (const Origin *)reached->origins.bytes;
        const char *last_line = 0;
        Place place;
        int i;

        for (i = 0; i < reached->origins.length / (long)sizeof(Origin); i++) {
            find_place(origins[i].position, &place);
            if (place.text != last_line)
                append_text(map, format("%x %s:%d\n", (int)reached->address + origins[i].offset,
                                        place.file, place.line));
            last_line = place.text;
        }
    }
}
