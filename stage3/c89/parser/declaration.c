/* Declarations, in blocks and at file scope, and the translation unit.   (C89 3.5, 3.7) */

/* Without an initializer or "extern", it is a tentative definition.   (C89 3.7.2) */
static void declare_at_file_scope(const Declaration *declared)
{
    Position position = declared->position;
    Binding *binding = declare_linked(declared->name, declared->type, declared->storage, position);
    Binding *linked = declared->name->bindings[SPACE_LINKED];
    if (accept('=')) {
        claim_definition(binding, position);
        initializer(binding);
        declare_linked(binding->name, binding->type, EXTERN, position); /* now complete */
        define_object(binding->symbol, binding->type, position);
    } else if (declared->storage != EXTERN) {
        if (declared->storage == STATIC && !IS_RECORD(binding->type))
            check_complete(binding->name, binding->type, position);
        linked->state = MAXIMUM(linked->state, SYMBOL_TENTATIVE);
    }
}

static void declare_static_local(Binding *binding)
{
    binding->symbol = new_symbol(binding->name);
    binding->symbol->state = SYMBOL_DEFINED;
    if (accept('='))
        initializer(binding);
    define_object(binding->symbol, binding->type, binding->position);
}

static void declare_automatic(Binding *binding, int storage)
{
    binding->local = add_local(new_local(binding->type));
    binding->local->is_declared_register = storage == REGISTER;
    if (accept('='))
        initializer(binding);
    binding->local->type = binding->type; /* which the initializer may have completed */
    check_complete(binding->name, binding->type, binding->position);
}

/* init-declarator: declarator ["=" initializer], with the declarator already read */
static void init_declarator(const Declaration *declared)
{
    Name *name = declared->name;
    Type *type = declared->type;
    int storage = declared->storage, is_function = type->kind == TYPE_FUNCTION;
    refuse_identifier_list(declared);
    require(!is_function || scope == file_scope || storage <= EXTERN, declared->start,
            "in a block, a function can have no storage class but 'extern'");
    if (storage == TYPEDEF)
        declare(BOUND_TYPEDEF, name, type, declared->position);
    else if (is_function || (storage == EXTERN && scope != file_scope))
        declare_linked(name, type, storage, declared->position);
    else if (scope == file_scope)
        declare_at_file_scope(declared);
    else if (storage == STATIC)
        declare_static_local(declare(BOUND_VARIABLE, name, type, declared->position));
    else
        declare_automatic(declare(BOUND_VARIABLE, name, type, declared->position), storage);
    require(token.kind != '=', token.position,
            "this declaration of '%s' cannot have an initializer", name->text);
}

static int begins_definition(const Declaration *declared)
{
    if (declared->type->kind != TYPE_FUNCTION)
        return 0;
    require(token.kind != '{' || scope == file_scope, token.position,
            "a function cannot be defined within another");
    return scope == file_scope &&
           (token.kind == '{' || (declared->has_identifier_list && at_specifiers()));
}

/* declaration: declaration-specifiers [init-declarator {"," init-declarator}] ";"
 * At file scope it may turn out to be a function-definition. */
static void declaration(void)
{
    const Declaration *specifiers = declaration_specifiers();
    require(scope != file_scope || specifiers->storage < AUTO, specifiers->start,
            "'auto' and 'register' are not allowed outside functions");
    if (accept(';')) {
        require(specifiers->declares_tag, specifiers->start, "the declaration declares nothing");
        return;
    }
    int at_declarator = token.kind == TOKEN_NAME || token.kind == '*' || token.kind == '(';
    require_before(&token, !specifiers->is_empty || at_declarator, "a declaration");
    const Declaration *first = declarator(specifiers, NAMED);
    if (begins_definition(first)) {
        function_definition(first);
        return;
    }
    require(!first->is_empty, first->position, "the declaration of '%s' needs a type",
            first->name->text);
    init_declarator(first);
    while (accept(','))
        init_declarator(declarator(specifiers, NAMED));
    expect(';');
}

/* translation-unit: external-declaration {external-declaration} */
static void translation_unit(void)
{
    const Binding *binding;
    file_scope = allocate(sizeof(Scope));
    open_scope(file_scope);
    advance();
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
    for (binding = scope->first; binding; binding = binding->next)
        if (binding->space == SPACE_LINKED)
            settle_linked(binding);
    close_scope();
}
