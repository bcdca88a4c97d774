/* Constant folding (C89 3.4). As at run time, a value has 64 bits, extended as its type says.

   What is not folded here is left to the code, and so cannot stand where C needs a constant. */

/* The value of a type that has the same low bits as this one. */
wrapped(value, type) {
    auto bits = 8 * type[TYPE_SIZE];
    if (bits == 64)
        return value;
    if (type[TYPE_UNSIGNED])
        return value & ((1 << bits) - 1);

    /* Shifting back copies the type's top bit into the bits above it. */
    auto spare = 64 - bits;
    return (value << spare) >> spare;
}

/* The constant that an operator makes of two operands that are converted to this type, or 0. */
folded(operator, type, left, right) {
    if (!is_constant(left) || !is_number(right) || is_comparison(operator))
        return 0;

    /* A static address is not known yet, so it can only be moved by a number. */
    if (!is_number(left) && operator != "+" && operator != "-")
        return 0;

    auto one = wrapped(left[OPERAND_OFFSET], type);
    auto other = wrapped(right[OPERAND_OFFSET], type);
    if (!can_compute(operator, type, one, other))
        return 0;

    return rvalue(type, left[OPERAND_BASE], wrapped(compute(operator, one, other), type));
}

/* Whether b's operator gives C's result. b's words have a sign, so it takes a value from 2^63 up
   for a negative one, and its division would stop minic on a divisor of 0 or -1. */
can_compute(operator, type, left, right) {
    auto is_huge = type[TYPE_UNSIGNED] && left < 0;

    if (operator == "/" || operator == "%")
        return right > 0 && !is_huge;
    if (operator == ">>")
        return !is_huge;
    return 1;
}

compute(operator, left, right) {
    if (operator == "+")
        return left + right;
    if (operator == "-")
        return left - right;
    if (operator == "*")
        return left * right;
    if (operator == "/")
        return left / right;
    if (operator == "%")
        return left % right;
    if (operator == "&")
        return left & right;
    if (operator == "|")
        return left | right;
    if (operator == "^")
        return left ^ right;
    if (operator == "<<")
        return left << right;
    return left >> right;
}
