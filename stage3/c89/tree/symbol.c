/* Symbols. The program and the library each have their own external names, so a program may define
 * a name such as `read` without disturbing the library. */
#include "tree.h"

static Table external_symbols[OWNER_COUNT]; /* by name */

Symbol *new_symbol(Name *name)
{
    Symbol *symbol = allocate(sizeof(Symbol));

    symbol->name = name;
    symbol->alignment = 1;
    return symbol;
}

Symbol *external_symbol(Name *name, Owner owner)
{
    if (same_text(name->text, "main")) /* the library calls the program's */
        owner = OWNER_PROGRAM;

    Symbol *symbol = table_get(&external_symbols[owner], name->number);
    if (!symbol) {
        symbol = new_symbol(name);
        table_set(&external_symbols[owner], name->number, symbol);
    }
    return symbol;
}

void define_symbol(Symbol *symbol, int section, const char *bytes, int size, int alignment)
{
    symbol->state = SYMBOL_DEFINED;
    symbol->section = section;
    symbol->size = size;
    symbol->alignment = alignment;
    append_bytes(&symbol->contents, bytes, size);
}

Symbol *new_literal(const char *bytes, int size, int alignment)
{
    Symbol *symbol = new_symbol(0);

    define_symbol(symbol, SECTION_CONSTANT, bytes, size, alignment);
    return symbol;
}

void add_reference(Symbol *symbol, int kind, int offset, Symbol *target, long addend)
{
    Reference *reference = allocate(sizeof(Reference));

    reference->kind = kind;
    reference->offset = offset;
    reference->target = target;
    reference->addend = addend;
    reference->next = symbol->references;
    symbol->references = reference;
}
