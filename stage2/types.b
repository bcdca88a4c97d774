/* Types. The kind is "void", "integer", "pointer", "array", "function", "struct" or "union". A size
   of 0 marks an incomplete type. The base is what a pointer points to, an array holds or a function
   returns. The parts list the members that an initializer sets, or the types of the parameters. */

const { TYPE_KIND, TYPE_SIZE, TYPE_ALIGNMENT, TYPE_UNSIGNED, TYPE_BASE, TYPE_PARTS }

table VOID  { "void",    0, 0, 0, 0, 0 }
table CHAR  { "integer", 1, 1, 0, 0, 0 }
table INT   { "integer", 4, 4, 0, 0, 0 }
table LONG  { "integer", 8, 8, 0, 0, 0 }

/* Ends a list of parameters, in place of 0, if any other arguments may follow. */
table ELLIPSIS { 0, 0 }

integer_type(size, is_unsigned) {
    return record("integer", size, size, is_unsigned, 0, 0);
}

pointer_to(base) {
    return record("pointer", WORD, WORD, 1, base, 0);
}

/* A count of 0 is one that is not known yet. */
array_of(element, count) {
    auto size = checked_size(size_of(element) * checked_size(count));
    return record("array", size, element[TYPE_ALIGNMENT], 0, element, 0);
}

checked_size(size) {
    require(size <= SIZE_LIMIT, "an object or a function's variables take more than 16 MB");
    return size;
}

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

passable(type) {
    refuse_if(is_record(type), "structs and unions as arguments or results");
    return type;
}

/* What an array or a function becomes as a value or a parameter (C89 3.2.2.1). */
decayed(type) {
    if (type[TYPE_KIND] == "array")
        return pointer_to(type[TYPE_BASE]);
    return type[TYPE_KIND] == "function" ? pointer_to(type) : type;
}

/* The usual arithmetic conversions (C89 3.2.1.5): the wider type, or else the unsigned one, and at
   least an int. With INT as the other type, they are the integral promotions. */
common_type(one, other) {
    if (one[TYPE_SIZE] < other[TYPE_SIZE])
        return common_type(other, one);
    if (one[TYPE_SIZE] < INT[TYPE_SIZE])
        return INT;
    return one[TYPE_SIZE] > other[TYPE_SIZE] || one[TYPE_UNSIGNED] ? one : other;
}
