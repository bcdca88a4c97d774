/* Names with linkage: which declarations mean the same thing, and which defines it.
 * (C89 3.1.2.2, 3.7) */

static int compiling_library;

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
    Binding *linked = name->bindings[SPACE_LINKED];
    int linkage = storage == STATIC ? INTERNAL_LINKAGE : EXTERNAL_LINKAGE;
    int follows_earlier = storage == EXTERN || (!storage && type->kind == TYPE_FUNCTION);
    if (!linked) {
        linked = bind_in(file_scope, SPACE_LINKED, name, position);
        linked->type = type;
        linked->linkage = linkage;
        linked->symbol =
            storage == STATIC ? new_symbol(name) : external_symbol(name, compiling_library);
    }
    linked->type = merged_type(linked, type, position);
    require(linkage == linked->linkage || follows_earlier, position,
            "'%s' is declared both with and without 'static'", name->text);
    return linked;
}

/* Declares a function, an extern object or an object at file scope. Its type takes in that of a
 * visible earlier declaration.   (C89 3.1.2.6) */
static Binding *declare_linked(Name *name, Type *type, int storage, Position position)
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
static void claim_definition(const Binding *binding, Position position)
{
    Symbol *symbol = binding->symbol;
    Binding *linked = binding->name->bindings[SPACE_LINKED];
    if (symbol->state == SYMBOL_DEFINED || (symbol->state && binding->type->kind == TYPE_FUNCTION))
        fail(position, "'%s' is already defined%s", binding->name->text,
             linked->state == SYMBOL_DEFINED ? "" : " in another file");
    symbol->state = linked->state = SYMBOL_DEFINED;
}

/* Tentative definitions in several files make one object, large enough for each. */
static void define_object(Symbol *symbol, Type *type, Position position)
{
    check_complete(symbol->name, type, position);
    symbol->size = MAXIMUM(symbol->size, type->size);
    symbol->alignment = MAXIMUM(symbol->alignment, type->alignment);
    symbol->section = element_type(type)->qualifiers & CONST ? SECTION_CONSTANT : SECTION_DATA;
    if (!symbol->contents.length)
        symbol->section = SECTION_ZERO;
}

/* At the end of a translation unit, for each name with linkage.   (C89 3.7.2) */
static void settle_linked(const Binding *linked)
{
    Symbol *symbol = linked->symbol;
    Type *type = linked->type;
    require(linked->state || linked->linkage == EXTERNAL_LINKAGE || !symbol->first_use,
            symbol->first_use, "the static function '%s' is used but never defined",
            linked->name->text);
    if (linked->state != SYMBOL_TENTATIVE)
        return;
    require(!symbol->state || symbol->section != SECTION_CODE, linked->position,
            "'%s' is already defined in another file", linked->name->text);
    if (type->kind == TYPE_ARRAY && !type->length)
        type = array_of(type->base, 1, linked->position);
    define_object(symbol, type, linked->position);
    symbol->state = MAXIMUM(symbol->state, SYMBOL_TENTATIVE);
}
