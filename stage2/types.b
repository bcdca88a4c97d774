/* Types (C89 3.1.2.5). */

const {
    TYPE_KIND,      /* "void", "integer", "pointer", "array", "function", "struct" or "union" */
    TYPE_SIZE,      /* 0 if the type is incomplete */
    TYPE_ALIGNMENT,
    TYPE_UNSIGNED,
    TYPE_BASE,      /* what a pointer points to, an array holds or a function returns */
    TYPE_PARTS      /* a list: the members that an initializer sets, or the parameters' types */
}

/*           kind       size  alignment  unsigned  base  parts */
table VOID { "void",    0,    0,         0,        0,    0 }
table CHAR { "integer", 1,    1,         0,        0,    0 }
table INT  { "integer", 4,    4,         0,        0,    0 }
table LONG { "integer", 8,    8,         0,        0,    0 }

const { SIGNED, UNSIGNED }

/* Ends a list of parameters, in place of 0, if any other arguments may follow. */
table ELLIPSIS { 0, 0 }

/* ---- Making types ---- */

new_type(kind, size, alignment) {
    return record(kind, size, alignment, SIGNED, 0, 0);
}

integer_type(size, is_unsigned) {
    auto type = new_type("integer", size, size);
    type[TYPE_UNSIGNED] = is_unsigned;
    return type;
}

/* Pointers are compared without sign. */
pointer_to(base) {
    auto type = new_type("pointer", WORD, WORD);
    type[TYPE_UNSIGNED] = UNSIGNED;
    type[TYPE_BASE] = base;
    return type;
}

/* A count of 0 is one that is not known yet. The count is checked first, so that the product cannot
   wrap around. */
array_of(element, count) {
    auto size = checked_size(size_of(element) * checked_size(count));

    auto type = new_type("array", size, element[TYPE_ALIGNMENT]);
    type[TYPE_BASE] = element;
    return type;
}

checked_size(size) {
    require(size <= SIZE_LIMIT, "an object or a function's variables take more than 16 MB");
    return size;
}

/* ---- Asking about types ---- */

/* The size of a type that must be complete. */
size_of(type) {
    require(type[TYPE_SIZE], "the size of this %s type is not known", type[TYPE_KIND]);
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

/* Returns the type of an argument or a result, unless minic cannot pass it. */
passable(type) {
    refuse_if(is_record(type), "structs and unions as arguments or results");
    return type;
}

/* ---- Conversions ---- */

/* What an array or a function becomes as a value or a parameter (C89 3.2.2.1). */
decayed(type) {
    if (type[TYPE_KIND] == "array")
        return pointer_to(type[TYPE_BASE]);
    if (type[TYPE_KIND] == "function")
        return pointer_to(type);
    return type;
}

/* The usual arithmetic conversions (C89 3.2.1.5): the wider type, or else the unsigned one, and at
   least an int. */
common_type(one, other) {
    if (one[TYPE_SIZE] < other[TYPE_SIZE])
        return common_type(other, one);

    if (one[TYPE_SIZE] < INT[TYPE_SIZE])
        return INT;
    if (one[TYPE_SIZE] > other[TYPE_SIZE] || one[TYPE_UNSIGNED])
        return one;
    return other;
}

/* The integral promotions (C89 3.2.1.1). */
promoted(type) {
    return common_type(type, INT);
}
