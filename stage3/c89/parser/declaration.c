/* Declarations, in blocks and at file scope, and the translation unit.   (C89 3.5, 3.7) */
#include "parser.h"

static void declare_function(const Specifiers *specifiers, const Declarator *declarator)
{
    if (scope != &file_scope && specifiers->storage && specifiers->storage != KEYWORD_EXTERN)
        fail(specifiers->position, "in a block, a function can have no storage class but 'extern'");
    declare_linked(declarator->name, declarator->type, specifiers->storage, declarator->position);
}

/* (C89 3.7.2) */
static void declare_at_file_scope(const Specifiers *specifiers, const Declarator *declarator)
{
    Position position = declarator->position;
    Binding *binding =
        declare_linked(declarator->name, declarator->type, specifiers->storage, position);

    if (accept('=')) {
        claim_definition(binding, position);
        binding->type = initializer(binding->symbol, 0, binding->type);
        declare_linked(binding->name, binding->type, KEYWORD_EXTERN, position); /* now complete */
        define_object(binding->symbol, binding->type, position);
    } else if (specifiers->storage != KEYWORD_EXTERN) {
        if (specifiers->storage == KEYWORD_STATIC && !IS_RECORD(binding->type))
            check_complete(binding->name, binding->type, position);
        define_tentatively(binding);
    }
}

static void declare_static_local(const Declarator *declarator)
{
    Position position = declarator->position;
    Binding *binding = declare(BOUND_VARIABLE, declarator->name, declarator->type, position);

    binding->symbol = new_symbol(declarator->name);
    binding->symbol->state = SYMBOL_DEFINED;
    if (accept('='))
        binding->type = initializer(binding->symbol, 0, binding->type);
    define_object(binding->symbol, binding->type, position);
}

static void declare_automatic(const Specifiers *specifiers, const Declarator *declarator)
{
    Local *local = new_local(declarator->type);

    declare(BOUND_VARIABLE, declarator->name, local->type, declarator->position)->local = local;
    local->is_declared_register = specifiers->storage == KEYWORD_REGISTER;
    add_local(local);
    if (accept('='))
        local->type = initializer(0, local, local->type);
    check_complete(declarator->name, local->type, declarator->position);
}

/* init-declarator: declarator ["=" initializer], with the declarator already read */
static void init_declarator(const Specifiers *specifiers, const Declarator *declarator)
{
    refuse_identifier_list(declarator);
    if (specifiers->storage == KEYWORD_TYPEDEF)
        declare(BOUND_TYPEDEF, declarator->name, declarator->type, declarator->position);
    else if (declarator->type->kind == TYPE_FUNCTION)
        declare_function(specifiers, declarator);
    else if (scope == &file_scope)
        declare_at_file_scope(specifiers, declarator);
    else if (specifiers->storage == KEYWORD_EXTERN)
        declare_linked(declarator->name, declarator->type, KEYWORD_EXTERN, declarator->position);
    else if (specifiers->storage == KEYWORD_STATIC)
        declare_static_local(declarator);
    else
        declare_automatic(specifiers, declarator);
    if (token.kind == '=')
        fail(token.position, "this declaration of '%s' cannot have an initializer",
             declarator->name->text);
}

static int begins_definition(const Declarator *declarator)
{
    if (declarator->type->kind != TYPE_FUNCTION)
        return 0;
    if (token.kind == '{' && scope != &file_scope)
        fail(token.position, "a function cannot be defined within another");
    return scope == &file_scope &&
           (token.kind == '{' || (declarator->has_identifier_list && starts_declaration(&token)));
}

/* declaration: declaration-specifiers [init-declarator {"," init-declarator}] ";"
 * At file scope it may turn out to be a function-definition. */
void declaration(void)
{
    Specifiers specifiers;
    Declarator declarator;

    declaration_specifiers(&specifiers);
    if (scope == &file_scope && specifiers.storage >= KEYWORD_AUTO)
        fail(specifiers.position, "'auto' and 'register' are not allowed outside functions");
    if (accept(';')) {
        if (!specifiers.declares_tag)
            fail(specifiers.position, "the declaration declares nothing");
        return;
    }
    if (specifiers.is_empty && token.kind != TOKEN_NAME && token.kind != '*' && token.kind != '(')
        fail_expecting("a declaration");
    read_declarator(&declarator, specifiers.type, NAMED);
    if (begins_definition(&declarator)) {
        function_definition(&specifiers, &declarator);
        return;
    }
    if (specifiers.is_empty)
        fail(declarator.position, "the declaration of '%s' needs a type", declarator.name->text);
    init_declarator(&specifiers, &declarator);
    while (accept(',')) {
        read_declarator(&declarator, specifiers.type, NAMED);
        init_declarator(&specifiers, &declarator);
    }
    expect(';');
}

/* translation-unit: external-declaration {external-declaration} */
void translation_unit(void)
{
    file_scope.bindings = 0;
    file_scope.end = &file_scope.bindings;
    scope = &file_scope;
    advance();
    if (token.kind == TOKEN_END)
        extension(token.position, "a file without a declaration");
    while (token.kind != TOKEN_END) {
        begin_function(0, 0, 0);
        if (token.kind == ';')
            extension(advance(), "a ';' on its own outside functions");
        else
            declaration();
        release_scratch();
    }
    finish_linkage();
    close_scope();
}
