/* Function definitions, in the new style and the old.   (C89 3.7.1) */
#include "parser.h"

/* A list of parameters may also declare tags, enumerators and, implicitly, functions. */
static int is_parameter(const Binding *binding)
{
    return binding->space == SPACE_ORDINARY && binding->kind == BOUND_VARIABLE && !binding->linkage;
}

/* Gives its type to a name from the identifier list. */
static void old_style_declarator(const Specifiers *specifiers)
{
    Declarator declarator;
    Binding *binding;

    read_declarator(&declarator, specifiers->type, NAMED);
    binding = find_here(SPACE_ORDINARY, declarator.name);
    if (!binding || !is_parameter(binding))
        fail(declarator.position, "'%s' is not one of the parameters", declarator.name->text);
    if (binding->local)
        fail(declarator.position, "'%s' is already declared in this scope", declarator.name->text);
    if (token.kind == '=')
        fail(token.position, "a parameter cannot have an initializer");
    binding->local = new_parameter(specifiers, &declarator);
}

/* declaration-list, between the ")" and the "{" */
static void old_style_declarations(void)
{
    Specifiers specifiers;

    while (starts_declaration(&token)) {
        parameter_specifiers(&specifiers);
        do
            old_style_declarator(&specifiers);
        while (accept(','));
        expect(';');
    }
}

/* The function's type, with its parameters as they arrive: promoted. */
static Type *old_style_type(const Declarator *declarator)
{
    Parameter *first = 0;
    Parameter **link = &first;
    Binding *binding;

    for (binding = scope->bindings; binding; binding = binding->next) {
        if (!is_parameter(binding))
            continue;
        if (!binding->local) {
            binding->local = new_local(int_type);
            binding->local->is_parameter = 1;
        }
        *link = allocate(sizeof(Parameter));
        (*link)->type = argument_type(binding->local->type->unqualified);
        link = &(*link)->next;
    }
    return function_returning(declarator->type->base, PARAMETERS_OLD_STYLE, first,
                              declarator->position);
}

/* A float that arrives as a double is converted on entry. Integers need nothing of the kind: a
 * narrow one is read from the low bytes of its slot. */
static void receive_as_double(Local *variable, Position position)
{
    Local *arrived = new_temporary(double_type);
    Node *value = convert(rvalue(local_node(arrived, position)), variable->type);

    arrived->is_parameter = 1;
    variable->is_parameter = 0;
    add_step(STEP_EVALUATE, store(local_node(variable, position), value, position), 0, position);
}

static void add_parameters(const Declarator *declarator)
{
    const Parameter *parameter = declarator->type->parameters;
    const Binding *binding;

    for (binding = scope->bindings; binding; binding = binding->next) {
        if (!is_parameter(binding))
            continue;
        check_complete(binding->name, binding->local->type, binding->position);
        if (parameter->type == double_type && binding->local->type->kind == TYPE_FLOAT)
            receive_as_double(binding->local, binding->position);
        add_local(binding->local);
        parameter = parameter->next;
    }
    if (parameter)
        fail(declarator->position, "each parameter in a definition needs a name");
}

/* [declaration-list] compound-statement, after the specifiers and the declarator */
void function_definition(const Specifiers *specifiers, Declarator *declarator)
{
    Position position = declarator->position;
    Type *written = declarator->type;
    Type *result = written->base->unqualified;
    Binding *binding;

    if (!declarator->parameters)
        fail(position, "a function's definition cannot take its type from a typedef");
    if (specifiers->storage == KEYWORD_TYPEDEF)
        fail(specifiers->position, "a function's definition cannot be a typedef");
    if (!result->size && result != void_type)
        fail(position, "the function returns the incomplete type '%s'", type_text(result));
    if (written->style == PARAMETERS_UNKNOWN) {
        reopen_scope(declarator->parameters);
        old_style_declarations();
        declarator->type = old_style_type(declarator);
        close_scope();
    }
    binding = declare_linked(declarator->name, declarator->type, specifiers->storage, position);
    claim_definition(binding, position);
    if (binding->type->style == PARAMETERS_OLD_STYLE)
        binding->type = written; /* those parameters bind later declarations, but not uses */

    reopen_scope(declarator->parameters);
    begin_function(binding->symbol, result, position);
    add_parameters(declarator);
    function_body(position);
    close_scope();
    generate_function(&current_function);
}
