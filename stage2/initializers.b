/* Initializers of static objects (C89 3.5.7). Their bytes join the data section in order. */

/* initializer: assignment | strings | "{" initializer {"," initializer} [","] "}"
   Returns the type, completed if it is an array of unknown size. */
initializer(type) {
    auto start = data[BUFFER_SIZE];
    auto is_array = type[TYPE_KIND] == "array";
    auto size = is_array ? type[TYPE_SIZE] : size_of(type);

    auto is_braced = accept("{") != 0;
    auto is_string = at_string() && is_character_array(type);
    auto needs_braces = !is_scalar(type) && !is_string;
    refuse_if(is_braced != needs_braces, "initializers that leave out braces or add them");

    if (is_scalar(type))
        scalar_initializer(type);
    else if (is_string)
        string_initializer(type);
    else if (is_array)
        element_initializers(type[TYPE_BASE]);
    else
        member_initializers(type[TYPE_PARTS], start);

    if (size == 0) {
        auto element = type[TYPE_BASE];
        return array_of(element, (data[BUFFER_SIZE] - start) / size_of(element));
    }

    fill_to(start + size);
    return type;
}

is_character_array(type) {
    auto element = type[TYPE_BASE];
    return type[TYPE_KIND] == "array" && is_integer(element) && element[TYPE_SIZE] == 1;
}

scalar_initializer(type) {
    auto value = assigned(assignment_expression(), type);
    require_constant(is_constant(value));

    append_address(data, value[OPERAND_BASE], value[OPERAND_OFFSET], type[TYPE_SIZE]);
}

/* An array of a given size need not have room for the final zero. If it has, fill_to adds that. */
string_initializer(type) {
    append_strings(data);
    if (type[TYPE_SIZE] == 0)
        append_number(data, 0, 1);
}

element_initializers(element) {
    for (auto more = 1; more; more = another("}"))
        initializer(element);
}

/* The parts are the members, and the struct or union starts at this offset in the data. */
member_initializers(parts, start) {
    for (auto more = 1; more; more = another("}")) {
        require(parts, "the initializer is too long");
        auto member = parts[FIRST];

        fill_to(start + member[OPERAND_OFFSET]);
        initializer(member[OPERAND_TYPE]);
        parts = parts[REST];
    }
}

/* Fills the data section with zeros up to this offset. */
fill_to(offset) {
    require(data[BUFFER_SIZE] <= offset, "the initializer is too long");
    extend(data, offset - data[BUFFER_SIZE]);
}
