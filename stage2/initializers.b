/* Initializers of static objects (C89 3.5.7). Their bytes join the data section in order. */

/* Returns the type, completed if it is an array of unknown size. */
static_initializer(type) {
    auto start = data[BUFFER_SIZE];
    if (!is_scalar(type) && token_kind != "{" && !is_string_for(type))
        fail_expecting("{");
    if (type[TYPE_KIND] != "array")
        size_of(type);
    initializer(type);
    if (type[TYPE_SIZE])
        return type;
    return array_of(type[TYPE_BASE], (data[BUFFER_SIZE] - start) / size_of(type[TYPE_BASE]));
}

is_string_for(type) {
    return at_string() && type[TYPE_KIND] == "array" && is_integer(type[TYPE_BASE]) &&
           size_of(type[TYPE_BASE]) == 1;
}

/* Fills the data section with zeros up to this offset. */
fill_to(offset) {
    if (data[BUFFER_SIZE] > offset)
        fail("the string is too long for its array");
    extend(data, offset - data[BUFFER_SIZE]);
}

/* initializer: contents | "{" contents [","] "}"
   contents:    assignment | initializer {"," initializer} */
initializer(type) {
    check_nesting();
    auto start = data[BUFFER_SIZE], is_braced = accept("{");
    if (is_scalar(type))
        scalar_initializer(type);
    else if (is_string_for(type)) {
        append_strings(data);
        extend(data, type[TYPE_SIZE] == 0);
    } else if (is_record(type))
        record_initializer(type, start);
    else
        array_initializer(type);
    if (type[TYPE_SIZE])
        fill_to(start + type[TYPE_SIZE]);
    if (is_braced) {
        if (accept(",") && token_kind != "}")
            fail("too many initializers");
        expect("}");
    }
}

another_initializer() {
    return token_kind == "," && kind_of(token_after) != "}" && advance();
}

array_initializer(type) {
    initializer(type[TYPE_BASE]);
    for (auto count = 1; count != type[TYPE_COUNT] && another_initializer(); count++)
        initializer(type[TYPE_BASE]);
}

record_initializer(type, start) {
    for (auto member = type[TYPE_MEMBERS];; member = member[SYMBOL_NEXT]) {
        fill_to(start + member[SYMBOL_VALUE]);
        initializer(member[SYMBOL_TYPE]);
        if (type[TYPE_KIND] == "union" || !member[SYMBOL_NEXT] || !another_initializer())
            return;
    }
}

scalar_initializer(type) {
    auto node = assigned(assignment_expression(), type);
    if (node[NODE_KIND] == "number")
        append_number(data, node[NODE_VALUE], type[TYPE_SIZE]);
    else if (node[NODE_KIND] == "static")
        append_address(data, node[NODE_LABEL], node[NODE_VALUE]);
    else
        fail("the initializer is not constant");
}
