/* The part of a declaration that names its basic type (C89 3.5.2). Over each function is its rule
   of the grammar, and most return a type. */

/* Whether a token can start a declaration. */
is_specifier(word) {
    auto kind = get(word, "kind");

    if (kind == "a name") {
        auto meaning = find(word);
        return meaning && meaning[OPERAND_BASE] == "typedef";
    }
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

    if (token_kind == "a name") {
        auto meaning = find(advance());
        return meaning[OPERAND_TYPE];
    }
    if (token == "struct" || token == "union" || token == "enum")
        return tagged_type(advance());
    if (accept("void"))
        return VOID;
    return integer_specifiers();
}

/* integer-specifiers: ["signed" | "unsigned"] ("char" | ["short" | "long"] ["int"]) */
integer_specifiers() {
    auto sign = SIGNED;
    if (accept("unsigned"))
        sign = UNSIGNED;
    else
        accept("signed");

    if (accept("char"))
        return integer_type(1, sign);

    auto size = 4;
    if (accept("short"))
        size = 2;
    else if (accept("long"))
        size = 8;
    accept("int");

    refuse_if(size == 8 && token == "long", "long long");
    return integer_type(size, sign);
}

/* ---- Structs, unions and enums ---- */

/* tagged-type: ("struct" | "union" | "enum") (name | [name] "{" (members | enumerators))
   The keyword is already taken. */
tagged_type(keyword) {
    auto name = 0;
    auto type;
    if (token == "{") {
        type = new_tagged_type(keyword);
    } else {
        name = expect("a name");
        type = type_of_tag(keyword, name);
    }

    if (!accept("{"))
        return type;

    require(!get(type, "defined"), "'%s' is defined twice", name);
    set(type, "defined", 1);
    if (keyword == "enum")
        enumerators();
    else
        members(type);
    return type;
}

/* An enum is an int. A struct or union is incomplete until its members are read. */
new_tagged_type(keyword) {
    auto type = keyword == "enum" ? integer_type(4, SIGNED) : new_type(keyword, 0, 0);
    set(type, "keyword", keyword);
    return type;
}

/* The type that a tag stands for, which is declared if it is new (C89 3.5.2.3). */
type_of_tag(keyword, name) {
    /* A tag may have the name of a variable in the same scope, so it needs a key of its own. The
       address of one of the name's properties will do. */
    auto key = property(name, "tag");

    /* A definition, or the tag on its own, hides any type of that name in an outer scope. */
    auto type = token == "{" || token == ";" ? get(scope, key) : find(key);
    if (!type) {
        type = new_tagged_type(keyword);
        set(scope, key, type);
    }

    require(get(type, "keyword") == keyword, "'%s' is another kind of tag", name);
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

        declare(scope, name, number(value, INT));
        value++;
    }
}

/* members: specifiers declarator {"," declarator} ";" (members | "}")
   A member is an object without a base, whose offset is that within the whole. The whole stays
   incomplete, with a size of 0, until the end. */
members(whole) {
    auto is_struct = whole[TYPE_KIND] == "struct";
    auto size = 0;
    auto link = &whole[TYPE_PARTS]; /* where the list of parts goes on */

    for (auto more_lines = 1; more_lines; more_lines = !accept("}")) {
        auto base = specifiers();

        for (auto more = 1; more; more = another(";")) {
            auto name;
            auto type = member_declarator(base, &name);
            auto offset = is_struct ? align(size, type[TYPE_ALIGNMENT]) : 0;
            auto member = declare(whole, name, object(type, 0, offset));

            /* An initializer sets all the members of a struct, but only the first of a union. */
            if (is_struct || !whole[TYPE_PARTS]) {
                auto part = prepend(member, 0);
                *link = part;
                link = &part[REST];
            }

            size = larger(size, offset + size_of(type));
            whole[TYPE_ALIGNMENT] = larger(whole[TYPE_ALIGNMENT], type[TYPE_ALIGNMENT]);
        }
    }

    whole[TYPE_SIZE] = checked_size(align(size, whole[TYPE_ALIGNMENT]));
}

/* A declarator that must have a name, and no width. */
member_declarator(base, name_address) {
    auto type = declarator(base, name_address);

    refuse_if(token == ":", "bit-fields");
    if (!*name_address)
        fail_expecting("a name (minic does not support unnamed members)");
    return type;
}
