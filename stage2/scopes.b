/* Scopes (C89 3.1.2.1). What a name means in a scope is an operand, and is a property of that
   scope. The scope of the file is 0. */

const { SCOPE_OUTER }
global scope; /* the innermost */

/* A new scope within the current one. */
inner_scope() {
    return record(scope);
}

leave_scope() {
    scope = scope[SCOPE_OUTER];
}

/* Gives a name its meaning, and returns that. The owner is a scope, or a struct or union. */
declare(owner, name, operand) {
    require(!get(owner, name), "'%s' is declared twice", name);
    set(owner, name, operand);
    return operand;
}

/* A name's innermost meaning, or 0. */
find(name) {
    for (auto owner = scope; owner; owner = owner[SCOPE_OUTER]) {
        auto meaning = get(owner, name);
        if (meaning)
            return meaning;
    }

    return get(0, name);
}
