/* Operands: what an expression, or a name in a scope, stands for.

   No code is emitted for an operand until its value is needed. It is a base plus an offset, or, if
   it is an object (an lvalue), what lies at that address. A struct's value is its address.

   base        is
   0           nothing: for a number
   a label     its address: for strings, static objects and functions
   "frame"     the frame pointer: for automatic objects
   "rax"       that register, which any more code may change: see hold()

   A name may also stand for a type, with the base "typedef". */

const { OPERAND_TYPE, OPERAND_BASE, OPERAND_OFFSET, OPERAND_IS_OBJECT }
global frame_size;

number(value, type) {
    return record(type, 0, wrapped(value, type), 0);
}

object(type, base, offset) {
    return record(type, base, offset, 1);
}

/* The value that the latest code has left in rax. */
computed(type) {
    return record(type, "rax", 0, 0);
}

/* An operand's base plus its offset, as a value of this type. */
location(operand, type) {
    return record(type, operand[OPERAND_BASE], operand[OPERAND_OFFSET], 0);
}

is_number(operand) {
    return !operand[OPERAND_IS_OBJECT] && !operand[OPERAND_BASE];
}

/* Whether it is a number or a static address. */
is_constant(operand) {
    auto base = operand[OPERAND_BASE];
    return !operand[OPERAND_IS_OBJECT] && base != "frame" && base != "rax";
}

new_local(type) {
    frame_size = checked_size(frame_size + align(size_of(type), WORD));
    return object(type, "frame", -frame_size);
}

/* ---- Conversions (C89 3.2) ---- */

convert(operand, type) {
    if (is_number(operand) && is_scalar(type))
        return number(operand[OPERAND_OFFSET], type);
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
    return type == operand[OPERAND_TYPE] ? operand : location(operand, type);
}

scalar(operand) {
    auto value = value_of(operand), type = value[OPERAND_TYPE];
    require(is_scalar(type), "expected an integer or a pointer, not %s type", type[TYPE_KIND]);
    return value;
}

integer(operand) {
    require(is_integer(operand[OPERAND_TYPE]), "expected an integer");
    return operand;
}

/* Whether it is a null pointer constant (C89 3.2.2.3). */
is_null(operand) {
    auto type = operand[OPERAND_TYPE];
    return is_number(operand) && operand[OPERAND_OFFSET] == 0 &&
           (is_integer(type) || type[TYPE_BASE] == VOID);
}

/* The conversion for an assignment, an initializer, an argument or a result (C89 3.3.16.1). */
assigned(operand, type) {
    auto value = value_of(operand), from = value[OPERAND_TYPE];
    auto is_alike = from[TYPE_KIND] == type[TYPE_KIND] || is_pointer(type) && is_null(value);
    require(is_record(type) ? from == type && size_of(type) : is_scalar(type) && is_alike,
            "cannot convert from %s to %s type", from[TYPE_KIND], type[TYPE_KIND]);
    return convert(value, type);
}

/* ---- Scopes. A name's meaning is a property of the scope, which for the file is 0. ---- */

const { SCOPE_OUTER }
global scope;

/* The owner is a scope, or a struct or union. */
declare(owner, name, operand) {
    require(!get(owner, name), "'%s' is declared twice", name);
    *property(owner, name) = operand;
    return operand;
}

/* The innermost meaning, or 0. */
find(name) {
    for (auto owner = scope;; owner = owner[SCOPE_OUTER]) {
        auto meaning = get(owner, name);
        if (meaning || !owner)
            return meaning;
    }
}
