/* Scopes. Each name points straight at its innermost meaning, so a look-up costs nothing.
 * (C89 3.1.2.1, 3.1.2.3) */
#include "parser.h"

Scope file_scope;
Scope *scope;

void open_scope(void)
{
    Scope *inner = allocate_scratch(sizeof(Scope));

    inner->end = &inner->bindings;
    inner->outer = scope;
    scope = inner;
}

Scope *close_scope(void)
{
    Scope *closed = scope;
    const Binding *binding;

    for (binding = closed->bindings; binding; binding = binding->next)
        binding->name->bindings[binding->space] = binding->hidden;
    scope = closed->outer;
    return closed;
}

static void reveal(Binding *binding)
{
    binding->hidden = binding->name->bindings[binding->space];
    binding->name->bindings[binding->space] = binding;
}

/* A function's body sees what its list of parameters declared. */
void reopen_scope(Scope *closed)
{
    Binding *binding;

    for (binding = closed->bindings; binding; binding = binding->next)
        reveal(binding);
    closed->outer = scope;
    scope = closed;
}

Binding *bind_in(Scope *where, int space, Name *name, Position position)
{
    long size = sizeof(Binding);
    Binding *binding = where == &file_scope ? allocate(size) : allocate_scratch(size);

    binding->name = name;
    binding->space = space;
    binding->position = position;
    binding->scope = where;
    *where->end = binding;
    where->end = &binding->next;
    reveal(binding);
    return binding;
}

/* What the innermost scope itself says of a name, if anything. */
Binding *find_here(int space, const Name *name)
{
    Binding *binding = name->bindings[space];

    return binding && binding->scope == scope ? binding : 0;
}

/* Declares an ordinary identifier that is new to this scope.   (C89 3.5) */
Binding *declare(int kind, Name *name, Type *type, Position position)
{
    Binding *binding;

    if (find_here(SPACE_ORDINARY, name))
        fail(position, "'%s' is already declared in this scope", name->text);
    binding = bind_in(scope, SPACE_ORDINARY, name, position);
    binding->kind = kind;
    binding->type = type;
    return binding;
}

void check_complete(const Name *name, const Type *type, Position position)
{
    if (!type->size)
        fail(position, "'%s' has the incomplete type '%s'", name->text, type_text(type));
}

/* Null unless the token is a typedef name. */
Type *typedef_named(const Token *name)
{
    const Binding *binding =
        name->kind == TOKEN_NAME ? name->spelling->bindings[SPACE_ORDINARY] : 0;

    return binding && binding->kind == BOUND_TYPEDEF ? binding->type : 0;
}
