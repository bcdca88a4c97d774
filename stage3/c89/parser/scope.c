/* Scopes. One table for each name space holds the innermost meaning of every name, so a look-up
 * does not depend on how deep the scopes are.   (C89 3.1.2.1, 3.1.2.3) */
#include "internal.h"

Scope *scope;
Scope *file_scope;

static Table visible[SPACE_COUNT];

Scope *new_scope(void)
{
    return allocate_scratch(sizeof(Scope));
}

static void reveal(Binding *binding)
{
    binding->hidden = table_set(&visible[binding->space], binding->name->number, binding);
}

/* A function's body opens the scope of its parameters again. */
void open_scope(Scope *inner)
{
    Binding *binding;

    for (binding = inner->first; binding; binding = binding->next)
        reveal(binding);

    inner->outer = scope;
    scope = inner;
}

void open_file_scope(void)
{
    file_scope = allocate(sizeof(Scope));
    open_scope(file_scope);
}

void close_scope(void)
{
    const Binding *binding;

    for (binding = scope->first; binding; binding = binding->next)
        table_set(&visible[binding->space], binding->name->number, binding->hidden);

    scope = scope->outer;
}

Binding *find_binding(Space space, const Name *name)
{
    return table_get(&visible[space], name->number);
}

Binding *find_here(Space space, const Name *name)
{
    Binding *binding = find_binding(space, name);

    return binding && binding->scope == scope ? binding : 0;
}

Binding *bind_in(Scope *where, Space space, Name *name, Position position)
{
    long size = sizeof(Binding);
    Binding *binding = where == file_scope ? allocate(size) : allocate_scratch(size);
    binding->name = name;
    binding->space = space;
    binding->position = position;
    binding->scope = where;

    if (where->first)
        where->last->next = binding;
    else
        where->first = binding;
    where->last = binding;

    reveal(binding);
    return binding;
}

/* (C89 3.5) */
Binding *declare(BindingKind kind, Name *name, Type *type, Position position)
{
    require(!find_here(SPACE_ORDINARY, name), position, "'%s' is already declared in this scope",
            name->text);

    Binding *binding = bind_in(scope, SPACE_ORDINARY, name, position);
    binding->kind = kind;
    binding->type = type;
    return binding;
}

Type *typedef_named(const Token *name)
{
    if (name->kind != TOKEN_NAME)
        return 0;

    const Binding *binding = find_binding(SPACE_ORDINARY, name->spelling);
    return binding && binding->kind == BOUND_TYPEDEF ? binding->type : 0;
}
