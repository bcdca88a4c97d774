/* What the operators mean: their typing rules (C89 3.3). Each takes operands, of which at most one
   is in rax, and returns one. */

is_comparison(operator) {
    return get(operator, "kind") == "a comparison";
}

/* Applies an operator to operands that are first converted to one type. */
operation(operator, type, left, right) {
    auto constant = folded(operator, type, left, right);
    return constant ? constant : emit_operation(operator, type, left, right);
}

/* Any binary operator but && and ||. */
binary(operator, left, right) {
    left = scalar(left);
    right = scalar(right);
    auto one = left[OPERAND_TYPE], other = right[OPERAND_TYPE];
    if (is_integer(one) && (operator == "<<" || operator == ">>"))
        return operation(operator, common_type(one, INT), left, integer(right));
    if (is_comparison(operator) || is_integer(one) && is_integer(other))
        return operation(operator, meeting_type(left, right), left, right);
    if (operator == "+" && is_pointer(other))
        return pointer_arithmetic(operator, right, left);
    return pointer_arithmetic(operator, left, right);
}

/* Sums and differences count elements, not bytes (C89 3.3.6). */
pointer_arithmetic(operator, pointer, other) {
    auto type = pointer[OPERAND_TYPE];
    require(is_pointer(type) && (operator == "+" || operator == "-"), "invalid operands for %s",
            operator);
    auto size = number(size_of(type[TYPE_BASE]), LONG);
    if (operator == "-" && is_pointer(other[OPERAND_TYPE]))
        return binary("/", operation("-", LONG, pointer, other), size);
    pointer = hold(pointer);
    return operation(operator, type, pointer, operation("*", LONG, integer(other), size));
}

/* The type to which two operands of an operator, or the two sides of a ?:, are converted. */
meeting_type(left, right) {
    auto one = left[OPERAND_TYPE], other = right[OPERAND_TYPE];
    if (is_integer(one) && is_integer(other))
        return common_type(one, other);
    if (one == other || is_pointer(one) && is_null(right))
        return one;
    if (is_pointer(other) && is_null(left))
        return other;
    require(is_pointer(one) && is_pointer(other), "the operands have incompatible types");
    return other[TYPE_BASE] == VOID ? other : one;
}

/* Stores a value at an address that is held. */
assign(address, value) {
    auto type = address[OPERAND_TYPE][TYPE_BASE];
    emit_store(type, address, assigned(value, type));
    return computed(type);
}

/* An operator such as +=, on the object at an address that is held. */
update(operator, address, value) {
    value = hold(scalar(value));
    return assign(address, binary(operator, dereference(address), value));
}

/* A ++ or -- before the target. */
increment(operator, target) {
    return update(operator == "++" ? "+" : "-", hold(address_of(target)), number(1, INT));
}

/* One after it. Its value is found by undoing the change, which wraps around as that did. */
post_increment(operator, target) {
    auto changed = increment(operator, target);
    auto undone = binary(operator == "++" ? "-" : "+", changed, number(1, INT));
    return convert(undone, target[OPERAND_TYPE]);
}

cast(operand, type) {
    require(type == VOID || is_scalar(type), "cannot cast to this %s type", type[TYPE_KIND]);
    return convert(type == VOID ? operand : scalar(operand), type);
}

dereference(operand) {
    auto pointer = value_of(operand), type = pointer[OPERAND_TYPE];
    require(is_pointer(type), "expected a pointer");
    pointer = convert(pointer, type);
    return object(type[TYPE_BASE], pointer[OPERAND_BASE], pointer[OPERAND_OFFSET]);
}

member_of(whole, name) {
    auto member = get(whole[OPERAND_TYPE], name);
    require(member && is_record(whole[OPERAND_TYPE]), "there is no member '%s'", name);
    auto offset = whole[OPERAND_OFFSET] + member[OPERAND_OFFSET];
    return object(member[OPERAND_TYPE], whole[OPERAND_BASE], offset);
}
