/* Names with linkage: which declarations mean the same thing, and which defines it.
 * (C89 3.1.2.2, 3.7) */
#include "internal.h"

static Owner unit_owner;

void begin_linkage(Owner owner)
{
    unit_owner = owner;
}

static Type *merged_type(const Binding *earlier, Type *type, Position position)
{
    if (!compatible(earlier->type, type))
        fail(position, "'%s' is declared as '%T', but was '%T'%s", earlier->name->text, type,
             earlier->type, namesake_note(type, earlier->type));
    return composite(earlier->type, type, position);
}

/* The translation unit's one record of a name with linkage. */
static Binding *linked_binding(Name *name, Type *type, int storage, Position position)
{
    Binding *linked = find_binding(SPACE_LINKED, name);
    int is_static = storage == KEYWORD_STATIC;
    Linkage linkage = is_static ? INTERNAL_LINKAGE : EXTERNAL_LINKAGE;

    if (!linked) {
        linked = bind_in(file_scope, SPACE_LINKED, name, position);
        linked->type = type;
        linked->linkage = linkage;
        linked->symbol = is_static ? new_symbol(name) : external_symbol(name, unit_owner);
        return linked;
    }

    int follows_earlier =
        storage == KEYWORD_EXTERN || (storage == NO_STORAGE && type->kind == TYPE_FUNCTION);
    linked->type = merged_type(linked, type, position);
    require(linkage == linked->linkage || follows_earlier, position,
            "'%s' is declared both with and without 'static'", name->text);
    return linked;
}

Binding *declare_linked(Name *name, Type *type, int storage, Position position)
{
    Binding *binding = find_binding(SPACE_ORDINARY, name);
    const Binding *linked = linked_binding(name, type, storage, position);
    int is_redeclared = binding && binding->linkage != NO_LINKAGE;

    /* The type takes in that of an earlier declaration only if that is visible.   (C89 3.1.2.6) */
    if (is_redeclared && binding->type == linked->type)
        type = linked->type;
    else if (is_redeclared)
        type = merged_type(binding, type, position);

    if (!is_redeclared || binding->scope != scope)
        binding = declare(BOUND_VARIABLE, name, type, position);
    binding->type = type;
    binding->linkage = linked->linkage;
    binding->symbol = linked->symbol;
    return binding;
}

void define_tentatively(const Binding *binding)
{
    Binding *linked = find_binding(SPACE_LINKED, binding->name);

    if (linked->state == SYMBOL_UNDEFINED)
        linked->state = SYMBOL_TENTATIVE;
}

void claim_definition(const Binding *binding, Position position)
{
    Symbol *symbol = binding->symbol;
    Binding *linked = find_binding(SPACE_LINKED, binding->name);

    /* An object's definition may take over from another file's tentative one. */
    int clashes = symbol->state == SYMBOL_DEFINED ||
                  (symbol->state == SYMBOL_TENTATIVE && binding->type->kind == TYPE_FUNCTION);
    if (clashes)
        fail(position, "'%s' is already defined%s", binding->name->text,
             linked->state == SYMBOL_DEFINED ? "" : " in another file");

    symbol->state = SYMBOL_DEFINED;
    linked->state = SYMBOL_DEFINED;
}

void check_complete(const Name *name, const Type *type, Position position)
{
    require(type->size > 0, position, "'%s' has the incomplete type '%T'", name->text, type);
}

/* Tentative definitions in several files make one object, large enough for each. */
void define_object(Symbol *symbol, Type *type, Position position)
{
    check_complete(symbol->name, type, position);
    symbol->size = maximum(symbol->size, type->size);
    symbol->alignment = maximum(symbol->alignment, type->alignment);

    if (!symbol->contents.length)
        symbol->section = SECTION_ZERO;
    else if (element_type(type)->qualifiers & CONST)
        symbol->section = SECTION_CONSTANT;
    else
        symbol->section = SECTION_DATA;
}

/* An array whose length is still not known gets one element.   (C89 3.7.2) */
static void settle_tentative(const Binding *linked)
{
    Symbol *symbol = linked->symbol;
    Type *type = linked->type;
    require(symbol->state == SYMBOL_UNDEFINED || symbol->section != SECTION_CODE, linked->position,
            "'%s' is already defined in another file", linked->name->text);

    if (type->kind == TYPE_ARRAY && !type->length)
        type = array_of(type->base, 1, linked->position);
    define_object(symbol, type, linked->position);

    if (symbol->state == SYMBOL_UNDEFINED)
        symbol->state = SYMBOL_TENTATIVE;
}

void end_linkage(void)
{
    const Binding *binding;

    for (binding = file_scope->first; binding; binding = binding->next) {
        if (binding->space != SPACE_LINKED)
            continue;

        Position use = binding->symbol->first_use;
        if (binding->state == SYMBOL_TENTATIVE)
            settle_tentative(binding);
        else if (binding->state == SYMBOL_UNDEFINED && binding->linkage == INTERNAL_LINKAGE && use)
            fail(use, "the static function '%s' is used but never defined", binding->name->text);
    }
}
