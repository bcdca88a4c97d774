/* Declarations, and the objects and functions that they define (C89 3.5, 3.7). */

/* Above the frame pointer lie the caller's frame pointer, the return address and the arguments. */
const { FIRST_ARGUMENT_OFFSET = 16 }
global frame_size;

/* translation-unit: {declaration} */
translation_unit() {
    token = token_after = expanded_token();
    advance();
    while (token[TOKEN_NAME] != end_of_file)
        declaration();
}

/* declaration: specifiers [declarator ["=" initializer] {"," declarator ["=" initializer]}] ";"
              | specifiers declarator block */
declaration() {
    auto base = specifiers();
    for (auto count = 0; !accept(";"); count++) {
        if (count)
            expect(token_kind == "," ? "," : ";");
        auto symbol = declarator(base), storage = symbol[SYMBOL_KIND];
        auto is_function = symbol[SYMBOL_TYPE][TYPE_KIND] == "function";
        if (!symbol[SYMBOL_NAME])
            fail_expecting("a name");
        if (storage == "typedef")
            declare(symbol, NAME_SYMBOL);
        else if (is_function) {
            declare_linked(symbol);
            if (token_kind == "{" && count == 0 && scope_depth == 0)
                return function_definition(symbol);
        } else if (storage == "extern" || scope_depth == 0)
            static_definition(declare_linked(symbol), storage == "extern");
        else if (storage == "static") {
            symbol[SYMBOL_VALUE] = new_label();
            static_definition(declare(symbol, NAME_SYMBOL), 0);
        } else
            auto_definition(symbol);
    }
}

/* With one translation unit, internal and external linkage are the same. */
declare_linked(symbol) {
    auto name = symbol[SYMBOL_NAME], earlier = name[NAME_SYMBOL];
    if (is_linked(earlier)) {
        auto type = symbol[SYMBOL_TYPE], known = earlier[SYMBOL_TYPE];
        if (type[TYPE_KIND] != known[TYPE_KIND] ||
            type[TYPE_SIZE] && known[TYPE_SIZE] && type[TYPE_SIZE] != known[TYPE_SIZE])
            fail("conflicting types for '%s'", name[NAME_TEXT]);
        if (known[TYPE_SIZE])
            symbol[SYMBOL_TYPE] = known;
    }
    symbol[SYMBOL_KIND] = "extern";
    symbol[SYMBOL_VALUE] = linked_label(name);
    return declare(symbol, NAME_SYMBOL);
}

/* An object without initializer gets a place among the zeros, which a later one may replace. */
static_definition(symbol, is_extern) {
    auto label = symbol[SYMBOL_VALUE];
    if (accept("=")) {
        if (label[LABEL_ADDRESS] >= zeros[BUFFER_ADDRESS])
            label[LABEL_ADDRESS] = 0;
        pad(data, WORD);
        define_label(label, data);
        symbol[SYMBOL_TYPE] = static_initializer(symbol[SYMBOL_TYPE]);
    } else if (!is_extern && !label[LABEL_ADDRESS]) {
        define_label(label, zeros);
        extend(zeros, align(size_of(symbol[SYMBOL_TYPE]), WORD));
    }
}

auto_definition(symbol) {
    auto type = symbol[SYMBOL_TYPE], is_initialized = accept("=");
    if (is_initialized && (token_kind == "{" || type[TYPE_KIND] == "array"))
        refuse("braced or array initializers for automatic objects");
    frame_size = checked_size(frame_size + align(size_of(type), WORD));
    symbol[SYMBOL_KIND] = "auto";
    symbol[SYMBOL_VALUE] = -frame_size;
    declare(symbol, NAME_SYMBOL);
    if (is_initialized)
        generate(assignment(symbol_node(symbol), assignment_expression()));
}

function_definition(symbol) {
    auto type = symbol[SYMBOL_TYPE], offset = FIRST_ARGUMENT_OFFSET;
    check_passable(type[TYPE_BASE]);
    scope_depth++;
    for (auto parameter = type[TYPE_MEMBERS]; parameter; parameter = parameter[SYMBOL_NEXT]) {
        auto name = parameter[SYMBOL_NAME], passed = check_passable(parameter[SYMBOL_TYPE]);
        if (!name)
            fail("a parameter has no name");
        declare(new_symbol(name, passed, "auto", offset), NAME_SYMBOL);
        offset += WORD;
    }
    current_function = symbol;
    frame_size = 0;
    here(symbol[SYMBOL_VALUE]);
    auto frame_field = emit_prologue();
    block();
    emit_epilogue(frame_field, frame_size);
    leave_scope();
}
