/* Function definitions, in the new style and the old.   (C89 3.7.1) */

/* A list of parameters may also declare tags, enumerators and, implicitly, functions. */
static int is_parameter(const Binding *binding)
{
    return binding->space == SPACE_ORDINARY && binding->kind == BOUND_VARIABLE && !binding->linkage;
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

/* declaration-list, between the ")" and the "{". Returns the function's type, with its parameters
 * as they arrive: promoted. */
static Type *old_style_declarations(const Declaration *function)
{
    Member *parameters = 0, **end = &parameters;
    Binding *binding;
    open_scope(function->parameters);
    while (at_specifiers()) {
        const Declaration *specifiers = parameter_specifiers();
        do
            old_style_declarator(declarator(specifiers, NAMED));
        while (accept(','));
        expect(';');
    }
    for (binding = scope->first; binding; binding = binding->next) {
        if (is_parameter(binding)) {
            binding->local = binding->local ? binding->local : new_local(int_type);
            end = append_member(end, argument_type(binding->local->type->unqualified));
        }
    }
    close_scope();
    return function_returning(function->type->base, PARAMETERS_OLD_STYLE, parameters,
                              function->position);
}

/* A float that arrives as a double is converted on entry. Integers need nothing of the kind: a
 * narrow one is read from the low bytes of its slot. */
static void add_parameter(const Binding *binding, Type *arriving)
{
    Position position = binding->position;
    Local *variable = binding->local;
    int is_converted = arriving == double_type && variable->type->kind == TYPE_FLOAT;
    check_complete(binding->name, variable->type, position);
    Local *arrived = add_local(is_converted ? new_local(arriving) : variable);
    arrived->is_parameter = 1;
    if (is_converted) {
        Node *value = convert(rvalue(local_node(arrived, position)), variable->type);
        add_local(variable);
        evaluate(store(local_node(variable, position), value, position), position);
    }
}

/* Reads the body in the scope of the parameters. Reaching the end of main returns 0. */
static void function_body(const Declaration *function, const Type *type)
{
    const Member *parameter = type->parameters;
    const Binding *binding;
    function_scope = function->parameters;
    for (binding = function_scope->first; binding; binding = binding->next) {
        if (is_parameter(binding)) {
            add_parameter(binding, parameter->type);
            parameter = parameter->next;
        }
    }
    require(!parameter, function->position, "each parameter in a definition needs a name");
    block(function_scope);
    for (binding = function_scope->first; binding; binding = binding->next)
        require(binding->space != SPACE_LABEL || binding->state, binding->position,
                "the label '%s' is not defined", binding->name->text);
    if (same_text(function->name->text, "main") && !IS_RECORD(type->base))
        add_step(STEP_RETURN, constant(int_type, 0, function->position), 0, function->position);
}

/* [declaration-list] compound-statement, after the specifiers and the declarator */
static void function_definition(const Declaration *function)
{
    Position position = function->position;
    Type *type = function->type;
    require(function->parameters != 0, position,
            "a function's definition cannot take its type from a typedef");
    require(function->storage != TYPEDEF, function->start,
            "a function's definition cannot be a typedef");
    if (type->style == PARAMETERS_UNKNOWN)
        type = old_style_declarations(function);
    Binding *binding = declare_linked(function->name, type, function->storage, position);
    claim_definition(binding, position);
    if (binding->type->style == PARAMETERS_OLD_STYLE)
        binding->type = function->type; /* those parameters bind later declarations, but not uses */
    begin_function(); /* afresh: a sizeof in the declarator may have left temporaries */
    current_function->symbol = binding->symbol;
    current_function->result = result_type(type, position);
    current_function->position = position;
    function_body(function, type);
    generate_function(current_function);
}
