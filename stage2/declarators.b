/* The syntax of types: specifiers and declarators (C89 3.5). */

/* Whether a token can start a declaration. */
is_specifier(word) {
    auto kind = get(word, "kind"), meaning = kind == "a name" ? find(word) : 0;
    if (meaning)
        return meaning[OPERAND_BASE] == "typedef";
    return kind == "a specifier" || kind == "a qualifier" || kind == "a storage class";
}

skip_qualifiers() {
    while (token_kind == "a qualifier")
        advance();
}

/* specifiers: {qualifier} ("void" | typedef-name | tagged-type | integer-specifiers) */
specifiers() {
    skip_qualifiers();
    if (!is_specifier(token))
        fail_expecting("a type (minic does not support implicit int)");
    if (token_kind == "a name")
        return find(advance())[OPERAND_TYPE];
    if (token == "struct" || token == "union" || token == "enum")
        return tagged_type(advance());
    return accept("void") ? VOID : integer_specifiers();
}

/* integer-specifiers: ["signed" | "unsigned"] ("char" | ["short" | "long"] ["int"]) */
integer_specifiers() {
    auto is_unsigned = !accept("signed") && accept("unsigned");
    if (accept("char"))
        return integer_type(1, is_unsigned);
    auto size = 4;
    if (accept("short"))
        size = 2;
    else if (accept("long"))
        size = 8;
    accept("int");
    refuse_if(size == 8 && token == "long", "long long");
    return integer_type(size, is_unsigned);
}

/* tagged-type: ("struct" | "union" | "enum") (name | [name] "{" (members | enumerators))
   Tags share the scopes with other names, but under keys of their own. */
tagged_type(word) {
    auto name = token == "{" ? 0 : expect("a name"), key = property(name, "tag");
    auto type = token == "{" || token == ";" ? get(scope, key) : find(key);
    if (!type || !name) {
        type = word == "enum" ? integer_type(4, 0) : record(word, 0, 0, 0, 0, 0);
        *property(scope, key) = type;
        *property(type, "keyword") = word;
    }
    require(get(type, "keyword") == word, "'%s' is another kind of tag", name);
    if (!accept("{"))
        return type;
    require(!get(type, "defined"), "'%s' is defined twice", name);
    *property(type, "defined") = 1;
    if (word == "enum")
        enumerators();
    else
        members(type);
    return type;
}

/* enumerators: name ["=" constant] {"," name ["=" constant]} [","] "}" */
enumerators() {
    auto value = 0;
    for (auto more = 1; more; more = another("}")) {
        auto name = expect("a name");
        if (accept("="))
            value = integer_constant();
        require(value == wrapped(value, INT), "the value of '%s' does not fit an int", name);
        declare(scope, name, number(value++, INT));
    }
}

/* members: specifiers declarator {"," declarator} ";" (members | "}")
   The type stays incomplete, with a size of 0, until the end. */
members(whole) {
    auto link = &whole[TYPE_PARTS]; /* where the list of them goes on */
    auto size = 0, is_struct = whole[TYPE_KIND] == "struct";
    while (size == 0 || !accept("}")) {
        auto base = specifiers();
        for (auto more = 1; more; more = another(";")) {
            auto name, type = declarator(base, &name);
            refuse_if(token == ":", "bit-fields");
            if (!name)
                fail_expecting("a name (minic does not support unnamed members)");
            auto offset = is_struct ? align(size, type[TYPE_ALIGNMENT]) : 0;
            auto member = declare(whole, name, object(type, 0, offset));
            if (is_struct || size == 0) {
                *link = record(member, 0);
                link = &(*link)[REST];
            }
            size = larger(size, offset + size_of(type));
            whole[TYPE_ALIGNMENT] = larger(whole[TYPE_ALIGNMENT], type[TYPE_ALIGNMENT]);
        }
    }
    whole[TYPE_SIZE] = checked_size(align(size, whole[TYPE_ALIGNMENT]));
}

/* declarator: {qualifier} ("*" declarator | [name | "(" "*" declarator ")"] suffixes)
   Returns the type that it derives from a base, and stores its name, or 0, at an address. */
declarator(base, name) {
    skip_qualifiers();
    refuse_if(token_kind == "a specifier" || token_kind == "a storage class",
              "specifiers that conflict, or are not in the usual order");
    if (accept("*"))
        return declarator(pointer_to(base), name);
    if (token == "(" && token_after == "*") {
        expect("(");
        expect("*");
        /* What this pointer points to is only said after the parenthesis. */
        auto pointer = pointer_to(0), type = declarator(pointer, name);
        expect(")");
        pointer[TYPE_BASE] = suffixes(base);
        return type;
    }
    *name = accept("a name");
    refuse_if(!*name && token == "(" && token_after != ")" && !is_specifier(token_after),
              "parentheses in a declarator, other than (*...)");
    return suffixes(base);
}

/* suffixes: {"[" [constant] "]" | "(" ["void" | parameters] ")"} */
suffixes(base) {
    if (accept("("))
        return function_suffix(base);
    if (!accept("["))
        return base;
    auto is_sized = token != "]", count = is_sized ? integer_constant() : 0;
    require(!is_sized || count > 0, "the size of an array must be positive");
    expect("]");
    return array_of(suffixes(base), count);
}

/* The parameters are declared in a scope that the function's body, if it has one, will reopen. */
function_suffix(base) {
    auto function = record("function", 0, 0, 0, 0, 0);
    scope = record(scope);
    *property(function, "scope") = scope;
    if (token == "void" && token_after == ")")
        advance();
    else
        function[TYPE_PARTS] = token == ")" ? ELLIPSIS : parameters(FIRST_ARGUMENT_OFFSET);
    scope = scope[SCOPE_OUTER];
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
    auto name, type = passable(decayed(declarator(specifiers(), &name)));
    if (name)
        declare(scope, name, object(type, "frame", offset));
    else
        *property(scope, "unnamed") = 1;
    if (!accept(","))
        return record(type, 0);
    return record(type, accept("...") ? ELLIPSIS : parameters(offset + WORD));
}

at_type_name() {
    return token == "(" && is_specifier(token_after);
}

/* type-name: "(" specifiers declarator ")", with no name */
type_name() {
    expect("(");
    auto name, type = declarator(specifiers(), &name);
    require(!name, "expected only a type between the parentheses");
    expect(")");
    return type;
}
