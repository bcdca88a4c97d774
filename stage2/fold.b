/* Constant folding (C89 3.4). As at run time, a value has 64 bits, extended as its type says.
   What is not folded here is left to the code, and so cannot stand where C needs a constant. */

/* The value of a type that has the same low bits. */
wrapped(value, type) {
    auto spare = 64 - 8 * type[TYPE_SIZE];
    if (type[TYPE_UNSIGNED] && spare)
        return value & ((1 << 8 * type[TYPE_SIZE]) - 1);
    return value << spare >> spare;
}

/* The constant that an operator makes of two operands, converted to this type, or 0. */
folded(operator, type, left, right) {
    if (!is_constant(left) || !is_number(right) || is_comparison(operator))
        return 0;
    auto one = wrapped(left[OPERAND_OFFSET], type), other = wrapped(right[OPERAND_OFFSET], type);
    auto divides = operator == "/" || operator == "%";
    if (!is_number(left) && operator != "+" && operator != "-")
        return 0;
    /* b's operators would trap on some divisors, and take 2^63 and more for negative. */
    if (divides && other <= 0 || (divides || operator == ">>") && type[TYPE_UNSIGNED] && one < 0)
        return 0;
    return record(type, left[OPERAND_BASE], wrapped(compute(operator, one, other), type), 0);
}

compute(operator, left, right) {
    return operator == "+"    ? left + right
           : operator == "-"  ? left - right
           : operator == "*"  ? left * right
           : operator == "/"  ? left / right
           : operator == "%"  ? left % right
           : operator == "&"  ? left & right
           : operator == "|"  ? left | right
           : operator == "^"  ? left ^ right
           : operator == "<<" ? left << right
                              : left >> right;
}
