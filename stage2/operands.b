/* Operands: what an expression, or a name in a scope, stands for. They take the place of both a
   syntax tree and a symbol table's entries.

   An operand is a base plus an offset. If it is an object (an lvalue), it is what lies at that
   address instead. No code is emitted for it until its value is needed. The base is one of these:

   0           nothing, so that the offset is the value: for numbers
   a label     its address: for strings, static objects and functions
   "frame"     the frame pointer: for automatic objects
   "rax"       that register: for what code has computed. Any more code may change it: see hold().
   "typedef"   no value at all: for a name that stands for a type

   The value of a struct is its address. */

const { OPERAND_TYPE, OPERAND_BASE, OPERAND_OFFSET, OPERAND_IS_OBJECT }

global frame_size; /* the bytes that the current function's automatic objects take so far */

/* ---- Making operands ---- */

rvalue(type, base, offset) {
    return record(type, base, offset, 0);
}

object(type, base, offset) {
    return record(type, base, offset, 1);
}

number(value, type) {
    return rvalue(type, 0, wrapped(value, type));
}

/* The value that the latest code has left in rax. */
computed(type) {
    return rvalue(type, "rax", 0);
}

/* An operand's base plus its offset, as a value of this type: for an object, its address. */
location(operand, type) {
    return rvalue(type, operand[OPERAND_BASE], operand[OPERAND_OFFSET]);
}

/* An automatic object. Its room is not used again before the function ends. */
new_local(type) {
    frame_size = checked_size(frame_size + align(size_of(type), WORD));
    return object(type, "frame", -frame_size);
}

/* ---- Asking about operands ---- */

is_number(operand) {
    return !operand[OPERAND_IS_OBJECT] && !operand[OPERAND_BASE];
}

/* Whether it is a number or a static address. */
is_constant(operand) {
    auto base = operand[OPERAND_BASE];
    return !operand[OPERAND_IS_OBJECT] && base != "frame" && base != "rax";
}

/* Whether it is a null pointer constant (C89 3.2.2.3). */
is_null(operand) {
    if (!is_number(operand) || operand[OPERAND_OFFSET] != 0)
        return 0;

    auto type = operand[OPERAND_TYPE];
    return is_integer(type) || type[TYPE_BASE] == VOID;
}

/* ---- Conversions (C89 3.2) ---- */

convert(operand, type) {
    if (is_number(operand) && is_scalar(type))
        return number(operand[OPERAND_OFFSET], type);

    /* A value is already extended to 64 bits, so converting it to a type of that size is free. */
    if (!operand[OPERAND_IS_OBJECT] && type[TYPE_SIZE] == WORD)
        return location(operand, type);

    load(operand);
    return extended(type);
}

address_of(operand) {
    require(operand[OPERAND_IS_OBJECT], "expected an lvalue");
    return location(operand, pointer_to(operand[OPERAND_TYPE]));
}

/* An operand as a value: arrays and functions become pointers. */
value_of(operand) {
    auto type = decayed(operand[OPERAND_TYPE]);
    if (type == operand[OPERAND_TYPE])
        return operand;
    return location(operand, type);
}

/* The same, for an operand that must then be an integer or a pointer. */
scalar(operand) {
    auto value = value_of(operand);
    auto type = value[OPERAND_TYPE];

    require(is_scalar(type), "expected an integer or a pointer, not %s type", type[TYPE_KIND]);
    return value;
}

/* Returns an operand that must be an integer. */
integer(operand) {
    require(is_integer(operand[OPERAND_TYPE]), "expected an integer");
    return operand;
}

/* The conversion for an assignment, an initializer, an argument or a result (C89 3.3.16.1). */
assigned(operand, type) {
    auto value = value_of(operand);
    auto from = value[OPERAND_TYPE];

    if (!is_assignable(value, type))
        fail("cannot convert from %s to %s type", from[TYPE_KIND], type[TYPE_KIND]);
    return convert(value, type);
}

is_assignable(value, type) {
    auto from = value[OPERAND_TYPE];

    if (is_integer(type))
        return is_integer(from);
    if (is_pointer(type))
        return is_pointer(from) || is_null(value);
    if (is_record(type) && from == type)
        return size_of(type) > 0; /* this fails if the type is incomplete */
    return 0;
}
