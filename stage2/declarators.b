/* The syntax of types: specifiers and declarators (C89 3.5). */

global parameter_depth;

table SPECIFIER_ROLES {
    "int", "type",          "char", "type",         "void", "type",
    "struct", "type",       "union", "type",        "enum", "type",
    "long", "width",        "short", "width",       "signed", "sign",       "unsigned", "sign",
    "const", "qualifier",   "volatile", "qualifier",
    "static", "storage",    "extern", "storage",    "typedef", "storage",
    "auto", "storage",      "register", "storage",  0
}

/* What a token would be among specifiers, or 0 if it is none. */
specifier_role(any_token) {
    if (kind_of(any_token) != "a name")
        return lookup(SPECIFIER_ROLES, kind_of(any_token));
    auto symbol = any_token[TOKEN_NAME][NAME_SYMBOL];
    return symbol && symbol[SYMBOL_KIND] == "typedef" ? "type" : 0;
}

only_one(earlier, specifier) {
    if (earlier)
        fail("conflicting specifiers");
    return specifier;
}

/* specifiers: {storage-class | qualifier | type-specifier}
   Returns a nameless symbol with the type, and with the storage class as its kind. */
specifiers() {
    auto storage, sign, width, type;
    for (auto role; role = specifier_role(token);) {
        if (token_kind == "a name" && (sign || width || type))
            break; /* a typedef's name is being declared anew */
        auto name = advance(), word = name[NAME_KIND];
        if (word == "long" && width == "long")
            refuse("long long");
        if (role == "storage")
            storage = only_one(storage, word);
        else if (role == "sign")
            sign = only_one(sign, word);
        else if (role == "width")
            width = only_one(width, word);
        else if (role == "type")
            type = only_one(type, type_specifier(name));
    }
    return new_symbol(0, modified_type(type, sign, width), storage, 0);
}

modified_type(type, sign, width) {
    if (!type && !sign && !width)
        fail_expecting("a type (minic does not support implicit int)");
    if (!type)
        type = int_type;
    if (width && type != int_type || sign && !is_integer(type))
        fail("conflicting specifiers");
    if (width)
        type = width == "long" ? long_type : short_type;
    return sign == "unsigned" ? unsigned_of(type) : type;
}

/* type-specifier: "void" | "char" | "int" | typedef-name | tagged-type */
type_specifier(name) {
    auto word = name[NAME_KIND];
    if (word == "a name")
        return name[NAME_SYMBOL][SYMBOL_TYPE];
    if (word == "struct" || word == "union" || word == "enum")
        return tagged_type(word);
    return word == "void" ? void_type : word == "char" ? char_type : int_type;
}

/* tagged-type: ("struct" | "union" | "enum") (name | [name] "{" (members | enumerators) "}") */
tagged_type(word) {
    auto name = token_kind == "{" ? 0 : expect("a name"), tag = name ? name[NAME_TAG] : 0;
    if (!tag || !in_this_scope(tag) && (token_kind == "{" || token_kind == ";")) {
        tag = new_symbol(name, word == "enum" ? int_type : new_type(word, 0), word, 0);
        if (name)
            declare(tag, NAME_TAG);
    }
    if (tag[SYMBOL_KIND] != word)
        fail("'%s' is another kind of tag", name[NAME_TEXT]);
    if (!accept("{"))
        return tag[SYMBOL_TYPE];
    if (parameter_depth)
        refuse("types that are defined in a parameter list");
    if (tag[SYMBOL_VALUE]++)
        fail("'%s' is defined twice", name[NAME_TEXT]);
    if (word == "enum")
        enumerators();
    else
        members(tag[SYMBOL_TYPE]);
    return tag[SYMBOL_TYPE];
}

/* enumerators: name ["=" constant] {"," name ["=" constant]} [","] */
enumerators() {
    for (auto value = 0;; value++) {
        auto name = expect("a name");
        if (accept("="))
            value = integer_constant();
        if (value != wrapped(value, int_type))
            fail("the value of '%s' does not fit an int", name[NAME_TEXT]);
        declare(new_symbol(name, int_type, "constant", value), NAME_SYMBOL);
        if (!accept(",") || token_kind == "}")
            return expect("}");
    }
}

/* members: specifiers declarator {"," declarator} ";" [members] */
members(record) {
    auto link = &record[TYPE_MEMBERS], size = 0, alignment = 1;
    for (auto base = specifiers();;) {
        auto member = *link = member_declarator(record, base), type = member[SYMBOL_TYPE];
        link = &member[SYMBOL_NEXT];
        if (record[TYPE_KIND] == "struct")
            member[SYMBOL_VALUE] = align(size, type[TYPE_ALIGNMENT]);
        if (size < member[SYMBOL_VALUE] + size_of(type))
            size = member[SYMBOL_VALUE] + size_of(type);
        if (alignment < type[TYPE_ALIGNMENT])
            alignment = type[TYPE_ALIGNMENT];
        if (accept(","))
            continue;
        expect(";");
        if (accept("}"))
            break;
        base = specifiers();
    }
    record[TYPE_SIZE] = checked_size(align(size, alignment));
    record[TYPE_ALIGNMENT] = alignment;
}

member_declarator(record, base) {
    auto member = declarator(base), name = member[SYMBOL_NAME];
    if (token_kind == ":")
        refuse("bit-fields");
    if (!name)
        refuse("unnamed members");
    if (*property(record, name))
        fail("'%s' is declared twice", name[NAME_TEXT]);
    return *property(record, name) = member;
}

/* ---- Declarators ----

   In *x[3], x is an array of pointers: the steps read from the name outwards, but types can only be
   built from the base inwards. So the steps are first stacked up, as types that link to the step
   before through TYPE_BASE, and then applied. */

/* Returns a new symbol, which has no name if the declarator is abstract. */
declarator(base) {
    auto symbol = new_symbol(0, 0, base[SYMBOL_KIND], 0), type = base[SYMBOL_TYPE];
    for (auto step = declarator_steps(symbol); step;) {
        auto earlier = step[TYPE_BASE];
        type = apply_step(step, type);
        step = earlier;
    }
    symbol[SYMBOL_TYPE] = type;
    return symbol;
}

apply_step(step, base) {
    if (step[TYPE_KIND] == "pointer")
        return pointer_to(base);
    if (step[TYPE_KIND] == "array")
        return array_of(base, step[TYPE_COUNT]);
    if (decayed(base) != base)
        fail("a function cannot return an array or a function");
    step[TYPE_BASE] = base;
    return step;
}

/* declarator: "*" {qualifier} declarator
             | [name | "(" declarator ")"] {"[" array | "(" parameters} */
declarator_steps(symbol) {
    if (accept("*")) {
        while (specifier_role(token) == "qualifier")
            advance();
        return new_type("pointer", declarator_steps(symbol));
    }
    auto steps = 0;
    if (token_kind == "a name")
        symbol[SYMBOL_NAME] = advance();
    else if (token_kind == "(" && kind_of(token_after) != ")" && !specifier_role(token_after)) {
        advance();
        steps = declarator_steps(symbol);
        expect(")");
    }
    for (;;) {
        if (accept("["))
            steps = array_step(new_type("array", steps));
        else if (accept("("))
            steps = parameters(new_type("function", steps));
        else
            return steps;
    }
}

/* array: [constant] "]" */
array_step(step) {
    if (token_kind != "]") {
        step[TYPE_COUNT] = checked_size(integer_constant());
        if (step[TYPE_COUNT] <= 0)
            fail("the size of an array must be positive");
    }
    expect("]");
    return step;
}

/* parameters: ["void" | specifiers declarator {"," specifiers declarator} ["," "..."]] ")"
   Empty parentheses allow any arguments, as a lone "..." would. */
parameters(function) {
    if (token_kind == "a name" && !specifier_role(token))
        fail_expecting("a type (minic does not support old-style definitions)");
    if (token_kind == "void" && kind_of(token_after) == ")")
        advance();
    else if (token_kind == ")")
        function[TYPE_VARIADIC] = 1;
    parameter_depth++;
    for (auto link = &function[TYPE_MEMBERS]; !accept(")");) {
        if (function[TYPE_MEMBERS])
            expect(function[TYPE_VARIADIC] || token_kind != "," ? ")" : ",");
        if (accept("..."))
            function[TYPE_VARIADIC] = 1;
        else {
            auto parameter = *link = declarator(specifiers());
            parameter[SYMBOL_TYPE] = decayed(parameter[SYMBOL_TYPE]);
            link = &parameter[SYMBOL_NEXT];
        }
    }
    parameter_depth--;
    return function;
}

/* type-name: "(" specifiers abstract-declarator ")" */
at_type_name() {
    return token_kind == "(" && specifier_role(token_after);
}

type_name() {
    expect("(");
    auto symbol = declarator(specifiers());
    if (symbol[SYMBOL_NAME] || symbol[SYMBOL_KIND])
        fail("expected only a type between the parentheses");
    expect(")");
    return symbol[SYMBOL_TYPE];
}
