/* Constant folding (C89 3.4). As at run time, a value is held in 64 bits, extended as its type
   says. b's operators are signed, so the unsigned ones are made here. */

const { SIGN_BIT = 0x8000000000000000 }

/* The value of a type that has the same low bits. */
wrapped(value, type) {
    auto spare = 64 - 8 * type[TYPE_SIZE];
    if (type[TYPE_UNSIGNED])
        return unsigned_shift(value << spare, spare);
    return value << spare >> spare;
}

unsigned_shift(value, count) {
    return value >> count & ~(SIGN_BIT >> count << 1);
}

is_less(left, right, is_unsigned) {
    return is_unsigned ? (left ^ SIGN_BIT) < (right ^ SIGN_BIT) : left < right;
}

quotient(left, right, is_unsigned) {
    if (!is_unsigned)
        return right == -1 ? -left : left / right; /* the least number over -1 would trap */
    /* Halving the dividend makes it positive, and leaves the result at most 1 short. */
    auto estimate = right < 0 ? 0 : unsigned_shift(left, 1) / right * 2;
    return estimate + !is_less(left - estimate * right, right, 1);
}

compute(operator, left, right, is_unsigned) {
    return operator == "+"    ? left + right
           : operator == "-"  ? left - right
           : operator == "*"  ? left * right
           : operator == "/"  ? quotient(left, right, is_unsigned)
           : operator == "%"  ? left - quotient(left, right, is_unsigned) * right
           : operator == "&"  ? left & right
           : operator == "|"  ? left | right
           : operator == "^"  ? left ^ right
           : operator == "<<" ? left << right
           : operator == ">>" ? (is_unsigned ? unsigned_shift(left, right) : left >> right)
           : operator == "==" ? left == right
           : operator == "!=" ? left != right
           : operator == "<"  ? is_less(left, right, is_unsigned)
           : operator == ">"  ? is_less(right, left, is_unsigned)
           : operator == "<=" ? !is_less(right, left, is_unsigned)
                              : !is_less(left, right, is_unsigned);
}

/* A simpler node for a binary or conditional operator, if there is one. */
folded(node) {
    auto operator = node[NODE_KIND], left = node[NODE_LEFT], right = node[NODE_RIGHT];
    auto kind = left[NODE_KIND], type = node[NODE_TYPE];
    auto is_unsigned = left[NODE_TYPE][TYPE_UNSIGNED];
    if (operator == "?" && kind == "number")
        return right[left[NODE_VALUE] ? NODE_LEFT : NODE_RIGHT];
    if (right[NODE_KIND] != "number" || (operator == "/" || operator == "%") && !right[NODE_VALUE])
        return node;
    auto value = compute(operator, left[NODE_VALUE], right[NODE_VALUE], is_unsigned);
    if (kind == "number")
        return number(value, type);
    if ((operator == "+" || operator == "-") &&
        (kind == "static" || kind == "auto" && value == wrapped(value, int_type)))
        return leaf(kind, type, value, left[NODE_LABEL]);
    return node;
}
