/* Declarations, and the objects and functions that they define (C89 3.5, 3.7). */

/* translation-unit: {declaration} */
translation_unit() {
    start_tokens();
    while (token != "the end of the file")
        declaration();
}

/* declaration: [storage-class] specifiers (declarator block | [item {"," item}] ";")
   item:        declarator ["=" initializer] */
declaration() {
    auto storage = accept("a storage class");
    auto base = specifiers();

    for (auto more = !accept(";"); more; more = another(";")) {
        auto name;
        auto type = declarator(base, &name);
        if (!name)
            fail_expecting("a name");

        /* A definition must spell out its parameters: it cannot take its type from a typedef. */
        auto may_have_body = type[TYPE_KIND] == "function" && type != base && !scope;
        if (may_have_body && storage != "typedef" && token == "{") {
            function_definition(declare_linked(name, type), type);
            return;
        }

        declare_item(storage, name, type);
    }
}

/* Declares a name, and reads any initializer. The storage class may be 0. */
declare_item(storage, name, type) {
    auto is_extern = storage == "extern" || type[TYPE_KIND] == "function";

    if (storage == "typedef")
        declare(scope, name, rvalue(type, "typedef", 0));
    else if (is_extern || !scope)
        static_definition(declare_linked(name, type), is_extern);
    else if (storage == "static")
        static_definition(declare(scope, name, object(type, new_label(), 0)), is_extern);
    else
        auto_definition(name, type);
}

/* ---- Linkage (C89 3.1.2.2) ---- */

/* All declarations of a name with linkage share one object, whatever their scopes. There is only
   one translation unit, so internal and external linkage are the same. The object has no type until
   the name is declared. */
linked_symbol(name) {
    auto slot = property(name, "linkage");
    if (!*slot)
        *slot = object(0, named_label(name), 0);
    return *slot;
}

/* Declares a name with linkage in the current scope, and returns its object. */
declare_linked(name, type) {
    auto symbol = linked_symbol(name);

    auto known = symbol[OPERAND_TYPE];
    if (known)
        require(types_agree(known, type), "conflicting types for '%s'", name);
    if (!known || !known[TYPE_SIZE])
        symbol[OPERAND_TYPE] = type;

    if (get(scope, name) != symbol)
        declare(scope, name, symbol);
    return symbol;
}

/* minic compares only the kinds of two declarations, and their sizes if both are known. */
types_agree(one, other) {
    if (one[TYPE_KIND] != other[TYPE_KIND])
        return 0;
    return !one[TYPE_SIZE] || !other[TYPE_SIZE] || one[TYPE_SIZE] == other[TYPE_SIZE];
}

/* ---- Definitions ---- */

/* An object with an initializer goes in the data. One without is only tentatively defined
   (C89 3.7.2): it gets a place among the zeros, which it gives up if an initializer comes later. */
static_definition(symbol, is_extern) {
    auto label = symbol[OPERAND_BASE];

    if (accept("=")) {
        auto is_tentative = label[LABEL_ADDRESS] >= zeros[BUFFER_ADDRESS];
        if (is_tentative)
            label[LABEL_ADDRESS] = 0;

        fill_to(align(data[BUFFER_SIZE], WORD));
        define_label(label, data);
        symbol[OPERAND_TYPE] = initializer(symbol[OPERAND_TYPE]);
    } else if (!is_extern && !label[LABEL_ADDRESS]) {
        define_label(label, zeros);
        extend(zeros, align(size_of(symbol[OPERAND_TYPE]), WORD));
    }
}

/* An automatic object, whose initializer is an assignment. */
auto_definition(name, type) {
    auto is_initialized = accept("=");
    if (is_initialized && (token == "{" || type[TYPE_KIND] == "array"))
        refuse("braced or array initializers for automatic objects");

    auto local = declare(scope, name, new_local(type));
    if (is_initialized)
        assign(address_of(local), assignment_expression());
}

/* Reads a function's body. */
function_definition(symbol, type) {
    auto parameter_scope = get(type, "scope");
    require(!get(parameter_scope, "unnamed"), "a parameter has no name");

    current_function = type;
    frame_size = 0;

    here(symbol[OPERAND_BASE]);
    auto frame_field = emit_prologue();
    block(parameter_scope, WITHIN_NOTHING);
    emit_epilogue(frame_field);
}
