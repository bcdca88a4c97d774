/* The search that finds the symbols which a program reaches. What the program leaves undefined is
 * looked for in the library, which is compiled only as far as that takes. */
#include "../tree/tree.h"
#include "link.h"

static Symbol *last_reached;
static long bytes_reached;

static Symbol *find_definition(Symbol *symbol, int (*compile_more_library)(void))
{
    if (symbol->state != SYMBOL_UNDEFINED)
        return symbol;
    require(!same_text(symbol->name->text, "main"), 0, "the program has no function 'main'");

    Symbol *definition = external_symbol(symbol->name, OWNER_LIBRARY);
    while (definition->state == SYMBOL_UNDEFINED)
        if (!compile_more_library())
            fail(symbol->first_use, "'%s' is not defined anywhere", symbol->name->text);
    return definition;
}

static void list_as_reached(Symbol *definition)
{
    bytes_reached += definition->size + definition->alignment;
    check_bytes(bytes_reached, LIMIT_PROGRAM_BYTES, "of code and static data",
                definition->first_use);

    definition->definition = definition;
    if (last_reached)
        last_reached->next_reached = definition;
    last_reached = definition;
}

static void reach(Symbol *symbol, int (*compile_more_library)(void))
{
    Symbol *definition = find_definition(symbol, compile_more_library);

    if (!definition->definition)
        list_as_reached(definition);
    symbol->definition = definition;
}

/* The list grows while it is walked. */
void reach_from(Symbol *entry, int (*compile_more_library)(void))
{
    const Symbol *symbol;
    const Reference *reference;

    reach(entry, compile_more_library);
    for (symbol = entry; symbol; symbol = symbol->next_reached)
        for (reference = symbol->references; reference; reference = reference->next)
            if (!reference->target->definition)
                reach(reference->target, compile_more_library);
}
