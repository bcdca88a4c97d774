/* Declarations, and the objects and functions that they define (C89 3.5, 3.7). */

/* translation-unit: {declaration} */
translation_unit() {
    token_place = place;
    place_after = place;
    while (!token) /* until both tokens ahead are read */
        advance();
    while (token != "the end of the file")
        declaration();
}

/* declaration: [storage-class] specifiers (declarator block | [item {"," item}] ";")
   item:        declarator ["=" initializer]
   A function's definition must spell out its parameters: it cannot take its type from a typedef. */
declaration() {
    auto storage = accept("a storage class");
    auto base = specifiers();
    for (auto more = !accept(";"); more; more = another(";")) {
        auto name, type = declarator(base, &name), is_function = type[TYPE_KIND] == "function";
        if (!name)
            fail_expecting("a name");
        if (storage == "typedef")
            declare(scope, name, record(type, "typedef", 0, 0));
        else if (is_function && type != base && token == "{" && !scope)
            return function_definition(declare_linked(name, type), type);
        else if (is_function || storage == "extern" || !scope)
            static_definition(declare_linked(name, type), is_function || storage == "extern");
        else if (storage == "static")
            static_definition(declare(scope, name, object(type, new_label(), 0)), 0);
        else
            auto_definition(name, type);
    }
}

/* All declarations of a name with linkage share one object, whatever their scopes. With one
   translation unit, internal and external linkage are the same. */
linked_symbol(name) {
    auto slot = property(name, "linkage");
    if (!*slot)
        *slot = object(0, named_label(name), 0);
    return *slot;
}

declare_linked(name, type) {
    auto symbol = linked_symbol(name), known = symbol[OPERAND_TYPE] ? symbol[OPERAND_TYPE] : type;
    auto sizes_agree = !type[TYPE_SIZE] || !known[TYPE_SIZE] || type[TYPE_SIZE] == known[TYPE_SIZE];
    require(type[TYPE_KIND] == known[TYPE_KIND] && sizes_agree, "conflicting types for '%s'", name);
    symbol[OPERAND_TYPE] = known[TYPE_SIZE] ? known : type;
    return get(scope, name) == symbol ? symbol : declare(scope, name, symbol);
}

/* An object without initializer gets a place among the zeros, which a later one may replace. */
static_definition(symbol, is_extern) {
    auto label = symbol[OPERAND_BASE];
    if (accept("=")) {
        if (label[LABEL_ADDRESS] >= zeros[BUFFER_ADDRESS])
            label[LABEL_ADDRESS] = 0;
        fill_to(align(data[BUFFER_SIZE], WORD));
        define_label(label, data);
        symbol[OPERAND_TYPE] = initializer(symbol[OPERAND_TYPE]);
    } else if (!is_extern && !label[LABEL_ADDRESS]) {
        define_label(label, zeros);
        extend(zeros, align(size_of(symbol[OPERAND_TYPE]), WORD));
    }
}

auto_definition(name, type) {
    auto is_initialized = accept("=");
    refuse_if(is_initialized && (token == "{" || type[TYPE_KIND] == "array"),
              "braced or array initializers for automatic objects");
    auto local = declare(scope, name, new_local(type));
    if (is_initialized)
        assign(address_of(local), assignment_expression());
}

function_definition(symbol, type) {
    auto parameter_scope = get(type, "scope");
    require(!get(parameter_scope, "unnamed"), "a parameter has no name");
    current_function = type;
    frame_size = 0;
    here(symbol[OPERAND_BASE]);
    auto frame_field = emit_prologue();
    block(parameter_scope, record(0, 0, 0));
    emit_epilogue(frame_field);
}
