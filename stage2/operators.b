/* What the operators mean: their typing rules (C89 3.3).

   Each function takes operands, of which at most one is in rax, and returns one. An operand is said
   to be held if it does not depend on rax: see hold(). */

is_comparison(operator) {
    return get(operator, "kind") == "a comparison";
}

/* ---- Binary operators ---- */

/* Any binary operator but && and ||. */
binary(operator, left, right) {
    left = scalar(left);
    right = scalar(right);
    auto left_type = left[OPERAND_TYPE];
    auto right_type = right[OPERAND_TYPE];

    if (is_integer(left_type) && (operator == "<<" || operator == ">>"))
        return operation(operator, promoted(left_type), left, integer(right));
    if (is_comparison(operator) || (is_integer(left_type) && is_integer(right_type)))
        return operation(operator, meeting_type(left, right), left, right);

    if (operator == "+" && is_pointer(right_type))
        return pointer_arithmetic(operator, right, left);
    return pointer_arithmetic(operator, left, right);
}

/* Applies an operator to operands that are first converted to one type: now if it can be folded,
   and otherwise when the program runs. */
operation(operator, type, left, right) {
    auto constant = folded(operator, type, left, right);
    if (constant)
        return constant;
    return emit_operation(operator, type, left, right);
}

/* Sums and differences count elements, not bytes (C89 3.3.6). */
pointer_arithmetic(operator, pointer, other) {
    auto type = pointer[OPERAND_TYPE];
    if (!is_pointer(type) || (operator != "+" && operator != "-"))
        fail("invalid operands for %s", operator);
    auto element_size = number(size_of(type[TYPE_BASE]), LONG);

    if (operator == "-" && is_pointer(other[OPERAND_TYPE])) {
        auto distance = operation("-", LONG, pointer, other);
        return binary("/", distance, element_size);
    }

    pointer = hold(pointer); /* the multiplication needs rax */
    auto bytes = operation("*", LONG, integer(other), element_size);
    return operation(operator, type, pointer, bytes);
}

/* The type to which the two operands of an operator, or the two sides of a ?:, are converted. */
meeting_type(left, right) {
    auto one = left[OPERAND_TYPE];
    auto other = right[OPERAND_TYPE];

    if (is_integer(one) && is_integer(other))
        return common_type(one, other);
    if (one == other)
        return one;

    if (is_pointer(one) && is_null(right))
        return one;
    if (is_pointer(other) && is_null(left))
        return other;

    require(is_pointer(one) && is_pointer(other), "the operands have incompatible types");
    return other[TYPE_BASE] == VOID ? other : one;
}

/* ---- Assignments ---- */

/* Stores a value at an address that is held. */
assign(address, value) {
    auto pointer_type = address[OPERAND_TYPE];
    auto type = pointer_type[TYPE_BASE];

    emit_store(type, address, assigned(value, type));
    return computed(type);
}

/* An assignment such as +=, given its operator without the =, at an address that is held. */
update(operator, address, value) {
    value = hold(scalar(value));

    auto result = binary(operator, dereference(address), value);
    return assign(address, result);
}

/* A ++ or -- before the target. */
increment(operator, target) {
    auto address = hold(address_of(target));
    return update(operator == "++" ? "+" : "-", address, number(1, INT));
}

/* One after it. The old value is found by undoing the change, which wraps around as that did. */
post_increment(operator, target) {
    auto changed = increment(operator, target);
    auto undone = binary(operator == "++" ? "-" : "+", changed, number(1, INT));
    return convert(undone, target[OPERAND_TYPE]);
}

/* ---- The others ---- */

cast(operand, type) {
    if (type == VOID)
        return convert(operand, type);

    require(is_scalar(type), "cannot cast to this %s type", type[TYPE_KIND]);
    return convert(scalar(operand), type);
}

dereference(operand) {
    auto pointer = value_of(operand);
    auto type = pointer[OPERAND_TYPE];
    require(is_pointer(type), "expected a pointer");

    pointer = convert(pointer, type); /* if the pointer is itself an object, this loads it */
    return object(type[TYPE_BASE], pointer[OPERAND_BASE], pointer[OPERAND_OFFSET]);
}

member_of(whole, name) {
    auto type = whole[OPERAND_TYPE];
    auto member = is_record(type) ? get(type, name) : 0;
    require(member, "there is no member '%s'", name);

    auto offset = whole[OPERAND_OFFSET] + member[OPERAND_OFFSET];
    return object(member[OPERAND_TYPE], whole[OPERAND_BASE], offset);
}
