/* Names with linkage: which declarations mean the same thing, and which defines it.
 * (C89 3.1.2.2, 3.7) */
#include "parser.h"

int compiling_library;

static Type *merged_type(const Binding *earlier, Type *type, Position position)
{
    if (!compatible(earlier->type, type))
        fail(position, "'%s' is declared as '%s', but was '%s'%s", earlier->name->text,
             type_text(type), type_text(earlier->type), namesake_note(type, earlier->type));
    return composite(earlier->type, type, position);
}

/* The translation unit's one record of a name with linkage. */
static Binding *linked_binding(Name *name, Type *type, int storage, Position position)
{
    Binding *linked = name->bindings[SPACE_LINKED];
    int linkage = storage == KEYWORD_STATIC ? INTERNAL_LINKAGE : EXTERNAL_LINKAGE;
    int follows_earlier = storage == KEYWORD_EXTERN || (!storage && type->kind == TYPE_FUNCTION);

    if (linked) {
        linked->type = merged_type(linked, type, position);
        if (linkage != linked->linkage && !follows_earlier)
            fail(position, "'%s' is declared both with and without 'static'", name->text);
        return linked;
    }
    linked = bind_in(&file_scope, SPACE_LINKED, name, position);
    linked->type = type;
    linked->linkage = linkage;
    linked->symbol =
        linkage == INTERNAL_LINKAGE ? new_symbol(name) : external_symbol(name, compiling_library);
    return linked;
}

/* Declares a function, an extern object or an object at file scope. Its type takes in that of a
 * visible earlier declaration.   (C89 3.1.2.6) */
Binding *declare_linked(Name *name, Type *type, int storage, Position position)
{
    Binding *binding = name->bindings[SPACE_ORDINARY];
    const Binding *linked = linked_binding(name, type, storage, position);

    if (binding && binding->linkage)
        type = binding->type == linked->type ? linked->type : merged_type(binding, type, position);
    if (!binding || !binding->linkage || binding->scope != scope)
        binding = declare(BOUND_VARIABLE, name, type, position);
    binding->type = type;
    binding->linkage = linked->linkage;
    binding->symbol = linked->symbol;
    return binding;
}

/* Notes the one definition that a name may have in the whole program. */
void claim_definition(Binding *binding, Position position)
{
    Symbol *symbol = binding->symbol;
    Binding *linked = binding->name->bindings[SPACE_LINKED];

    if (symbol->state == SYMBOL_DEFINED || (symbol->state && binding->type->kind == TYPE_FUNCTION))
        fail(position, "'%s' is already defined%s", binding->name->text,
             linked->state == SYMBOL_DEFINED ? "" : " in another file");
    symbol->state = linked->state = SYMBOL_DEFINED;
}

/* Tentative definitions in several files make one object, large enough for each. */
void define_object(Symbol *symbol, Type *type, Position position)
{
    check_complete(symbol->name, type, position);
    if (type->size > symbol->size)
        symbol->size = type->size;
    if (type->alignment > symbol->alignment)
        symbol->alignment = type->alignment;
    if (!symbol->contents.length)
        symbol->section = SECTION_ZERO;
    else if (element_type(type)->qualifiers & CONST)
        symbol->section = SECTION_CONSTANT;
    else
        symbol->section = SECTION_DATA;
}

/* (C89 3.7.2) */
void define_tentatively(const Binding *binding)
{
    Binding *linked = binding->name->bindings[SPACE_LINKED];

    if (!linked->state)
        linked->state = SYMBOL_TENTATIVE;
}

static void settle_tentative(const Binding *linked)
{
    Symbol *symbol = linked->symbol;
    Type *type = linked->type;

    if (symbol->state && symbol->section == SECTION_CODE)
        fail(linked->position, "'%s' is already defined in another file", linked->name->text);
    if (type->kind == TYPE_ARRAY && !type->length)
        type = array_of(type->base, 1, linked->position);
    define_object(symbol, type, linked->position);
    if (!symbol->state)
        symbol->state = SYMBOL_TENTATIVE;
}

/* At the end of a translation unit. */
void finish_linkage(void)
{
    const Binding *linked;

    for (linked = file_scope.bindings; linked; linked = linked->next) {
        if (linked->space != SPACE_LINKED)
            continue;
        if (linked->state == SYMBOL_TENTATIVE)
            settle_tentative(linked);
        else if (!linked->state && linked->linkage == INTERNAL_LINKAGE && linked->symbol->first_use)
            fail(linked->symbol->first_use, "the static function '%s' is used but never defined",
                 linked->name->text);
    }
}
