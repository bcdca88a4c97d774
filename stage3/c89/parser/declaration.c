/* Declarations, in blocks and at file scope, and the translation unit.   (C89 3.5, 3.7) */
#include "internal.h"

/* Without an initializer or "extern", it is a tentative definition.   (C89 3.7.2) */
static void declare_at_file_scope(const Declaration *declared)
{
    Position position = declared->position;
    Binding *binding = declare_linked(declared->name, declared->type, declared->storage, position);

    if (accept('=')) {
        claim_definition(binding, position);
        initializer(binding);
        declare_linked(binding->name, binding->type, KEYWORD_EXTERN, position); /* now complete */
        define_object(binding->symbol, binding->type, position);
    } else if (declared->storage != KEYWORD_EXTERN) {
        if (declared->storage == KEYWORD_STATIC && !is_record(binding->type))
            check_complete(binding->name, binding->type, position);
        define_tentatively(binding);
    }
}

static void declare_static_local(const Declaration *declared)
{
    Binding *binding = declare(BOUND_VARIABLE, declared->name, declared->type, declared->position);
    binding->symbol = new_symbol(binding->name);
    binding->symbol->state = SYMBOL_DEFINED;

    if (accept('='))
        initializer(binding);
    define_object(binding->symbol, binding->type, binding->position);
}

static void declare_automatic(const Declaration *declared)
{
    Binding *binding = declare(BOUND_VARIABLE, declared->name, declared->type, declared->position);
    binding->local = add_local(new_local(binding->type));
    binding->local->is_declared_register = declared->storage == KEYWORD_REGISTER;

    if (accept('='))
        initializer(binding);
    binding->local->type = binding->type; /* which the initializer may have completed */
    check_complete(binding->name, binding->type, binding->position);
}

static void declare_function(const Declaration *declared)
{
    int storage = declared->storage;

    require(scope == file_scope || storage == NO_STORAGE || storage == KEYWORD_EXTERN,
            declared->start, "in a block, a function can have no storage class but 'extern'");
    declare_linked(declared->name, declared->type, storage, declared->position);
}

/* init-declarator: declarator ["=" initializer], with the declarator already read */
static void init_declarator(const Declaration *declared)
{
    int storage = declared->storage;
    refuse_identifier_list(declared);

    if (storage == KEYWORD_TYPEDEF)
        declare(BOUND_TYPEDEF, declared->name, declared->type, declared->position);
    else if (declared->type->kind == TYPE_FUNCTION)
        declare_function(declared);
    else if (scope == file_scope)
        declare_at_file_scope(declared);
    else if (storage == KEYWORD_EXTERN)
        declare_linked(declared->name, declared->type, storage, declared->position);
    else if (storage == KEYWORD_STATIC)
        declare_static_local(declared);
    else
        declare_automatic(declared);

    require(token.kind != '=', token.position,
            "this declaration of '%s' cannot have an initializer", declared->name->text);
}

static int begins_definition(const Declaration *declared)
{
    if (declared->type->kind != TYPE_FUNCTION)
        return 0;

    if (scope != file_scope) {
        require(token.kind != '{', token.position, "a function cannot be defined within another");
        return 0;
    }
    return token.kind == '{' || (declared->has_identifier_list && at_specifiers());
}

/* declaration: declaration-specifiers [init-declarator {"," init-declarator}] ";" */
void declaration(void)
{
    const Declaration *specifiers = declaration_specifiers();
    int is_automatic =
        specifiers->storage == KEYWORD_AUTO || specifiers->storage == KEYWORD_REGISTER;
    require(scope != file_scope || !is_automatic, specifiers->start,
            "'auto' and 'register' are not allowed outside functions");

    if (accept(';')) {
        require(specifiers->declares_tag, specifiers->start, "the declaration declares nothing");
        return;
    }

    /* Only a function's definition may do without specifiers. */
    int at_declarator = token.kind == TOKEN_NAME || token.kind == '*' || token.kind == '(';
    require_before(&token, !specifiers->is_empty || at_declarator, "a declaration");
    const Declaration *first = declarator(specifiers, NAMED);
    if (begins_definition(first)) {
        function_definition(first);
        return;
    }
    require(!specifiers->is_empty, first->position, "the declaration of '%s' needs a type",
            first->name->text);

    init_declarator(first);
    while (accept(','))
        init_declarator(declarator(specifiers, NAMED));
    expect(';');
}

/* translation-unit: external-declaration {external-declaration} */
void translation_unit(Owner owner)
{
    open_file_scope();
    begin_linkage(owner);

    advance(); /* to the first token */
    if (token.kind == TOKEN_END)
        extension(token.position, "a file without a declaration");

    while (token.kind != TOKEN_END) {
        begin_function(); /* for the temporaries of any expression within sizeof */
        if (token.kind == ';')
            extension(advance(), "a ';' on its own outside functions");
        else
            declaration();
        release_scratch(0);
    }

    end_linkage();
    close_scope();
}
