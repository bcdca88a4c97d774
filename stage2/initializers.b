/* Initializers of static objects (C89 3.5.7). Their bytes join the data section in order. */

/* initializer: assignment | strings | "{" initializer {"," initializer} [","] "}"
   Returns the type, completed if it is an array of unknown size. */
initializer(type) {
    auto start = data[BUFFER_SIZE];
    auto element = type[TYPE_KIND] == "array" ? type[TYPE_BASE] : 0;
    auto size = element ? type[TYPE_SIZE] : size_of(type);
    auto is_braced = accept("{") != 0;
    auto is_string = at_string() && element && is_integer(element) && size_of(element) == 1;
    auto needs_braces = !is_scalar(type) && !is_string;
    refuse_if(is_braced != needs_braces, "initializers that leave out braces or add them");
    if (is_scalar(type)) {
        auto value = assigned(assignment_expression(), type);
        require_constant(is_constant(value));
        append_address(data, value[OPERAND_BASE], value[OPERAND_OFFSET], size);
    } else if (is_string) {
        append_strings(data);
        extend(data, size == 0); /* a given size is filled with zeros below */
    } else if (element)
        for (auto more = 1; more; more = another("}"))
            initializer(element);
    else
        member_initializers(type[TYPE_PARTS], start);
    if (size == 0)
        return array_of(element, (data[BUFFER_SIZE] - start) / size_of(element));
    fill_to(start + size);
    return type;
}

member_initializers(parts, start) {
    for (auto more = 1; more; more = another("}")) {
        require(parts, "the initializer is too long");
        fill_to(start + parts[FIRST][OPERAND_OFFSET]);
        initializer(parts[FIRST][OPERAND_TYPE]);
        parts = parts[REST];
    }
}

/* Fills the data section with zeros up to this offset. */
fill_to(offset) {
    require(data[BUFFER_SIZE] <= offset, "the initializer is too long");
    extend(data, offset - data[BUFFER_SIZE]);
}
