/* Function definitions, in the new style and the old.   (C89 3.7.1) */
#include "../backend.h"
#include "internal.h"

/* A list of parameters may also declare tags, enumerators and, implicitly, functions. */
static int is_parameter(const Binding *binding)
{
    return binding->space == SPACE_ORDINARY && binding->kind == BOUND_VARIABLE &&
           binding->linkage == NO_LINKAGE;
}

/* Gives its type to a name from the identifier list. */
static void old_style_declarator(const Declaration *declared)
{
    Binding *binding = find_here(SPACE_ORDINARY, declared->name);
    const char *name = declared->name->text;

    require(binding && is_parameter(binding), declared->position,
            "'%s' is not one of the parameters", name);
    require(!binding->local, declared->position, "'%s' is already declared in this scope", name);
    require(token.kind != '=', token.position, "a parameter cannot have an initializer");

    binding->local = new_parameter(declared);
}

/* declaration-list, between the ")" and the "{" */
static void old_style_declarations(Scope *parameters)
{
    open_scope(parameters);
    while (at_specifiers()) {
        const Declaration *specifiers = parameter_specifiers();
        do
            old_style_declarator(declarator(specifiers, NAMED));
        while (accept(','));
        expect(';');
    }
    close_scope();
}

/* The type of such a function, with its parameters as they arrive: promoted. */
static Type *old_style_type(const Declaration *function)
{
    Parameter *parameters = 0;
    Parameter **end = &parameters;
    Binding *binding;

    for (binding = function->parameters->first; binding; binding = binding->next) {
        if (!is_parameter(binding))
            continue;

        if (!binding->local)
            binding->local = new_local(int_type);
        end = append_parameter(end, argument_type(binding->local->type->unqualified));
    }

    return function_returning(function->type->base, PARAMETERS_OLD_STYLE, parameters,
                              function->position);
}

static Local *add_arriving(Local *local)
{
    local->is_parameter = 1;
    return add_local(local);
}

/* A float that arrives as a double is converted on entry. Integers need nothing of the kind: a
 * narrow one is read from the low bytes of its slot. */
static void add_parameter(const Binding *binding, Type *arriving)
{
    Position position = binding->position;
    Local *variable = binding->local;
    check_complete(binding->name, variable->type, position);

    if (arriving != double_type || variable->type->kind != TYPE_FLOAT) {
        add_arriving(variable);
        return;
    }

    Local *arrived = add_arriving(new_local(arriving));
    Node *value = convert(rvalue(local_node(arrived, position)), variable->type);
    add_local(variable);
    evaluate(store(local_node(variable, position), value, position), position);
}

static void add_parameters(const Declaration *function, const Type *type)
{
    const Parameter *parameter = type->parameters;
    const Binding *binding;

    for (binding = function->parameters->first; binding; binding = binding->next) {
        if (is_parameter(binding)) {
            add_parameter(binding, parameter->type);
            parameter = parameter->next;
        }
    }
    require(!parameter, function->position, "each parameter in a definition needs a name");
}

/* [declaration-list] compound-statement, after the specifiers and the declarator */
void function_definition(const Declaration *function)
{
    Position position = function->position;
    Type *type = function->type;
    require(function->parameters != 0, position,
            "a function's definition cannot take its type from a typedef");
    require(function->storage != KEYWORD_TYPEDEF, function->start,
            "a function's definition cannot be a typedef");

    if (type->style == PARAMETERS_UNKNOWN) {
        old_style_declarations(function->parameters);
        type = old_style_type(function);
    }

    Binding *binding = declare_linked(function->name, type, function->storage, position);
    claim_definition(binding, position);
    if (binding->type->style == PARAMETERS_OLD_STYLE)
        binding->type = function->type; /* those parameters bind later declarations, but not uses */

    begin_function(); /* afresh: a sizeof in the declarator may have left temporaries */
    current_function->symbol = binding->symbol;
    current_function->result = result_type(type, position);
    current_function->position = position;
    add_parameters(function, type);
    function_block(function->parameters);

    /* Reaching the end of main returns 0. */
    if (same_text(function->name->text, "main") && !is_record(type->base))
        add_step(STEP_RETURN, constant(int_type, 0, position), 0, position);
    generate_function(current_function);
}
