/* Symbols, and the search that finds those which a program reaches.
 *
 * The program and the library each have their own external names, so a program may define a name
 * such as `read` without disturbing the library. What the program leaves undefined is looked for
 * in the library, which is compiled only as far as that takes. */

static Symbol *new_symbol(Name *name)
{
    Symbol *symbol = allocate(sizeof(Symbol));
    symbol->name = name;
    symbol->alignment = 1;
    return symbol;
}

static Symbol *define_symbol(Symbol *symbol, int section, const char *bytes, int size,
                             int alignment)
{
    symbol->state = SYMBOL_DEFINED;
    symbol->section = section;
    symbol->alignment = alignment;
    symbol->size = size;
    append_bytes(&symbol->contents, bytes, size);
    return symbol;
}

/* The library's "main" is the program's. */
static Symbol *external_symbol(Name *name, int in_library)
{
    Symbol **symbol = &name->program_symbol;
    if (in_library && !same_text(name->text, "main"))
        symbol = &name->library_symbol;
    if (!*symbol)
        *symbol = new_symbol(name);
    return *symbol;
}

static void add_reference(Symbol *symbol, int kind, int offset, Symbol *target, long addend)
{
    Reference *reference = allocate(sizeof(Reference));
    reference->kind = kind;
    reference->offset = offset;
    reference->target = target;
    reference->addend = addend;
    reference->next = symbol->references;
    symbol->references = reference;
}

/* Finds a symbol's definition, and adds that to the list of those reached if it is not there. */
static void reach(Symbol *symbol, int (*compile_more_library)(void))
{
    static Symbol *last;
    static long bytes;
    Symbol *definition = symbol->state ? symbol : external_symbol(symbol->name, 1);
    require(definition->state || !same_text(symbol->name->text, "main"), 0,
            "the program has no function 'main'");
    while (!definition->state)
        require(compile_more_library(), symbol->first_use, "'%s' is not defined anywhere",
                symbol->name->text);
    if (!definition->definition) {
        bytes += definition->size + definition->alignment;
        check_bytes(bytes, LIMIT_PROGRAM_BYTES, "of code and static data", definition->first_use);
        if (last)
            last->next_reached = definition;
        last = definition;
    }
    symbol->definition = definition->definition = definition;
}

/* Lists, through next_reached, the entry and all that it leads to. */
static void reach_from(Symbol *symbol, int (*compile_more_library)(void))
{
    const Reference *reference;
    reach(symbol, compile_more_library);
    for (; symbol; symbol = symbol->next_reached)
        for (reference = symbol->references; reference; reference = reference->next)
            if (!reference->target->definition)
                reach(reference->target, compile_more_library);
}

/* One "ADDRESS FILE:LINE" wherever the code passes to another line of source. */
static Buffer *make_map(const Symbol *reached)
{
    Buffer *map = new_buffer();
    for (; reached; reached = reached->next_reached) {
        const Origin *origins = ITEMS(Origin, reached->origins);
        int i, count = ITEM_COUNT(Origin, reached->origins);
        const char *last_line = 0;
        for (i = 0; i < count; i++) {
            const Place *place = place_of(origins[i].position);
            int end = i + 1 < count ? origins[i + 1].offset : reached->size;
            if (origins[i].offset == end || place->text == last_line)
                continue;
            int address = reached->address + origins[i].offset;
            append_text(map, format("%x %s:%d\n", address, place->file, place->line));
            last_line = place->text;
        }
    }
    return map;
}
