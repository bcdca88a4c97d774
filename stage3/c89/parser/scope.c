/* Scopes. Each name points straight at its innermost meaning, so a look-up costs nothing.
 * (C89 3.1.2.1, 3.1.2.3) */

enum { BOUND_VARIABLE, BOUND_TYPEDEF, BOUND_CONSTANT }; /* a variable may be a function */
enum { NO_LINKAGE, INTERNAL_LINKAGE, EXTERNAL_LINKAGE };
enum { NO_STORAGE, TYPEDEF, EXTERN, STATIC, AUTO, REGISTER }; /* as their keywords are ranked */

typedef struct Scope {
    struct Binding *first, *last; /* in the order of their declarations */
    struct Scope *outer;
} Scope;

/* What a name means, in one name space and one scope. SPACE_LINKED has one binding for each name
 * with linkage in the translation unit, whether or not a declaration of it is visible. */
typedef struct Binding {
    Name *name;
    int space, kind, linkage;
    int state; /* a SYMBOL_ state, within this translation unit; labels use it too */
    Position position;
    Type *type;
    Local *local;
    Symbol *symbol;
    Label *label;
    long value;
    Scope *scope;
    struct Binding *hidden; /* the one that this hides */
    struct Binding *next;   /* in its scope */
} Binding;

static Scope *scope, *file_scope;

#define new_scope() allocate_scratch(sizeof(Scope))

static void reveal(Binding *binding)
{
    binding->hidden = binding->name->bindings[binding->space];
    binding->name->bindings[binding->space] = binding;
}

/* A scope may be opened again: a function's body sees what its list of parameters declared. */
static void open_scope(Scope *inner)
{
    Binding *binding;
    for (binding = inner->first; binding; binding = binding->next)
        reveal(binding);
    inner->outer = scope;
    scope = inner;
}

static void close_scope(void)
{
    const Binding *binding;
    for (binding = scope->first; binding; binding = binding->next)
        binding->name->bindings[binding->space] = binding->hidden;
    scope = scope->outer;
}

static Binding *bind_in(Scope *where, int space, Name *name, Position position)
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

/* What the innermost scope itself says of a name, if anything. */
static Binding *find_here(int space, const Name *name)
{
    Binding *binding = name->bindings[space];
    return binding && binding->scope == scope ? binding : 0;
}

/* Declares an ordinary identifier that is new to this scope.   (C89 3.5) */
static Binding *declare(int kind, Name *name, Type *type, Position position)
{
    require(!find_here(SPACE_ORDINARY, name), position, "'%s' is already declared in this scope",
            name->text);
    Binding *binding = bind_in(scope, SPACE_ORDINARY, name, position);
    binding->kind = kind;
    binding->type = type;
    return binding;
}

static void check_complete(const Name *name, const Type *type, Position position)
{
    require(type->size, position, "'%s' has the incomplete type '%T'", name->text, type);
}

/* Null unless the token is a typedef name. */
static Type *typedef_named(const Token *name)
{
    const Binding *binding = name->spelling->bindings[SPACE_ORDINARY];
    return binding && binding->kind == BOUND_TYPEDEF ? binding->type : 0;
}
