/* Types, symbols and scopes. */

/* The kind is "void", "integer", "pointer", "array", "function", "struct" or "union". The base is
   what a pointer points to, an array holds or a function returns. The members, a list of symbols,
   are also a function's parameters. A size of 0 marks an incomplete type. */
const { TYPE_KIND, TYPE_SIZE, TYPE_ALIGNMENT, TYPE_UNSIGNED, TYPE_BASE, TYPE_COUNT, TYPE_MEMBERS,
        TYPE_VARIADIC, TYPE_WORDS }
global void_type, char_type, short_type, int_type, long_type;

start_types() {
    void_type = new_type("void", 0);
    char_type = integer_type(1);
    short_type = integer_type(2);
    int_type = integer_type(4);
    long_type = integer_type(8);
}

new_type(kind, base) {
    auto type = new(TYPE_WORDS);
    type[TYPE_KIND] = kind;
    type[TYPE_BASE] = base;
    return type;
}

scalar_type(kind, size, is_unsigned, base) {
    auto type = new_type(kind, base);
    type[TYPE_SIZE] = type[TYPE_ALIGNMENT] = size;
    type[TYPE_UNSIGNED] = is_unsigned;
    return type;
}

integer_type(size) {
    auto type = scalar_type("integer", size, 0, 0);
    *property(type, "unsigned") = scalar_type("integer", size, 1, 0);
    return type;
}

unsigned_of(type) {
    return type[TYPE_UNSIGNED] ? type : *property(type, "unsigned");
}

pointer_to(base) {
    auto known = property(base, "pointer");
    return *known ? *known : (*known = scalar_type("pointer", WORD, 1, base));
}

/* A count of 0 is one that is not known yet. */
array_of(element, count) {
    auto type = new_type("array", element);
    type[TYPE_COUNT] = count;
    type[TYPE_SIZE] = checked_size(size_of(element) * count);
    type[TYPE_ALIGNMENT] = element[TYPE_ALIGNMENT];
    return type;
}

checked_size(size) {
    if (size > SIZE_LIMIT)
        fail("an object or a function's variables take more than 16 MB");
    return size;
}

size_of(type) {
    if (!type[TYPE_SIZE])
        fail("the size of this %s type is not known", type[TYPE_KIND]);
    return type[TYPE_SIZE];
}

is_integer(type) {
    return type[TYPE_KIND] == "integer";
}

is_pointer(type) {
    return type[TYPE_KIND] == "pointer";
}

is_scalar(type) {
    return is_integer(type) || is_pointer(type);
}

is_record(type) {
    return type[TYPE_KIND] == "struct" || type[TYPE_KIND] == "union";
}

/* What an array or a function becomes as a value or a parameter (C89 3.2.2.1). */
decayed(type) {
    if (type[TYPE_KIND] == "array")
        return pointer_to(type[TYPE_BASE]);
    return type[TYPE_KIND] == "function" ? pointer_to(type) : type;
}

/* The integral promotions (C89 3.2.1.1). */
promoted(type) {
    return type[TYPE_SIZE] < int_type[TYPE_SIZE] ? int_type : type;
}

/* The usual arithmetic conversions (C89 3.2.1.5): the wider type, or else the unsigned one. */
common_type(one, other) {
    one = promoted(one);
    other = promoted(other);
    if (one[TYPE_SIZE] != other[TYPE_SIZE])
        return one[TYPE_SIZE] > other[TYPE_SIZE] ? one : other;
    return one[TYPE_UNSIGNED] ? one : other;
}

/* ---- Symbols: whatever a declarator or a tag declares ----

   kind                        value
   "auto"                      the offset in the function's frame
   "static", "extern"          a label; "extern" is anything with linkage
   "constant"                  the enumerator's value
   "typedef"
   "struct", "union", "enum"   for a struct or union, whether its definition has begun
   none, for a member          the offset in the struct */

const { SYMBOL_NAME, SYMBOL_TYPE, SYMBOL_KIND, SYMBOL_VALUE, SYMBOL_NEXT,
        SYMBOL_DEPTH, SYMBOL_SLOT, SYMBOL_HIDES, SYMBOL_EARLIER, SYMBOL_WORDS }

new_symbol(name, type, kind, value) {
    auto symbol = new(SYMBOL_WORDS);
    symbol[SYMBOL_NAME] = name;
    symbol[SYMBOL_TYPE] = type;
    symbol[SYMBOL_KIND] = kind;
    symbol[SYMBOL_VALUE] = value;
    return symbol;
}

is_linked(symbol) {
    return symbol && symbol[SYMBOL_KIND] == "extern";
}

/* All declarations of a name with linkage share one label, whatever their scopes. */
linked_label(name) {
    return named_label(property(name, "linkage"), name[NAME_TEXT]);
}

/* ---- Scopes. A name points at its innermost symbol and tag, which recall what they hide. ---- */

global latest_symbol, scope_depth;

in_this_scope(symbol) {
    return symbol && symbol[SYMBOL_DEPTH] == scope_depth;
}

/* The name space is NAME_SYMBOL or NAME_TAG. */
declare(symbol, name_space) {
    auto slot = &symbol[SYMBOL_NAME][name_space];
    if (in_this_scope(*slot) && !(is_linked(*slot) && is_linked(symbol)))
        fail("'%s' is declared twice", symbol[SYMBOL_NAME][NAME_TEXT]);
    symbol[SYMBOL_DEPTH] = scope_depth;
    symbol[SYMBOL_SLOT] = slot;
    symbol[SYMBOL_HIDES] = *slot;
    symbol[SYMBOL_EARLIER] = latest_symbol;
    return *slot = latest_symbol = symbol;
}

leave_scope() {
    for (; in_this_scope(latest_symbol); latest_symbol = latest_symbol[SYMBOL_EARLIER])
        *latest_symbol[SYMBOL_SLOT] = latest_symbol[SYMBOL_HIDES];
    scope_depth--;
}
