/* Declarators, which derive pointers, arrays and functions from a basic type (C89 3.5.4). Over each
   function is its rule of the grammar. */

/* declarator: {qualifier} ("*" declarator | [name | "(" "*" declarator ")"] suffixes)
   Returns the type that it derives from a base, and stores its name, or 0, at an address. */
declarator(base, name_address) {
    skip_qualifiers();
    if (token_kind == "a specifier" || token_kind == "a storage class")
        refuse("specifiers that conflict, or are not in the usual order");

    if (accept("*"))
        return declarator(pointer_to(base), name_address);
    if (token == "(" && token_after == "*")
        return parenthesized_pointer(base, name_address);

    auto name = accept("a name");
    *name_address = name;

    /* Where there is no name, a parenthesis must start a list of parameters. */
    if (!name && token == "(" && token_after != ")" && !is_specifier(token_after))
        refuse("parentheses in a declarator, other than (*...)");
    return suffixes(base);
}

/* "(" "*" declarator ")" suffixes
   In `int (*name)[3]`, what the pointer points to is only said after the parenthesis. So the
   pointer is made without a base, which is filled in then. */
parenthesized_pointer(base, name_address) {
    auto pointer = pointer_to(0);

    expect("(");
    expect("*");
    auto type = declarator(pointer, name_address);
    expect(")");

    pointer[TYPE_BASE] = suffixes(base);
    return type;
}

/* suffixes: {"[" array-suffix | "(" function-suffix}
   The last suffix is the first to apply to the base, so each reads the rest first. */
suffixes(base) {
    if (accept("["))
        return array_suffix(base);
    if (accept("("))
        return function_suffix(base);
    return base;
}

/* array-suffix: [constant] "]" */
array_suffix(base) {
    auto count = 0;
    if (token != "]") {
        count = integer_constant();
        require(count > 0, "the size of an array must be positive");
    }
    expect("]");

    return array_of(suffixes(base), count);
}

/* function-suffix: ["void" | parameters] ")"
   The parameters are declared in a scope that the function's body, if it has one, will reopen. */
function_suffix(base) {
    auto function = new_type("function", 0, 0);
    scope = inner_scope();
    set(function, "scope", scope);

    if (token == "void" && token_after == ")")
        advance();
    else if (token == ")")
        function[TYPE_PARTS] = ELLIPSIS; /* nothing is said of the parameters */
    else
        function[TYPE_PARTS] = parameters(FIRST_ARGUMENT_OFFSET);
    leave_scope();
    expect(")");

    auto result = passable(suffixes(base));
    require(decayed(result) == result, "a function cannot return an array or a function");
    function[TYPE_BASE] = result;
    return function;
}

/* parameters: specifiers declarator ["," ("..." | parameters)]
   Returns the list of their types. The first lies at this offset in the frame. */
parameters(offset) {
    if (token_kind == "a name" && !is_specifier(token))
        fail_expecting("a type (minic does not support old-style definitions)");

    auto name;
    auto type = declarator(specifiers(), &name);
    type = passable(decayed(type));
    if (name)
        declare(scope, name, object(type, "frame", offset));
    else
        set(scope, "unnamed", 1); /* an error only if a body follows */

    if (!accept(","))
        return prepend(type, 0);
    if (accept("..."))
        return prepend(type, ELLIPSIS);
    return prepend(type, parameters(offset + WORD));
}

/* ---- Type names, for casts and sizeof (C89 3.5.5) ---- */

at_type_name() {
    return token == "(" && is_specifier(token_after);
}

/* type-name: "(" specifiers declarator ")", where the declarator has no name */
type_name() {
    expect("(");

    auto name;
    auto type = declarator(specifiers(), &name);
    require(!name, "expected only a type between the parentheses");

    expect(")");
    return type;
}
