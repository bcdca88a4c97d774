/* Expression trees, and the typing rules that build them (C89 3.2, 3.3).

   kind              its value is
   "number"          NODE_VALUE
   "static"          the address of NODE_LABEL, plus NODE_VALUE
   "auto"            the address at offset NODE_VALUE in the frame
   "object"          what is at the address LEFT; the only kind that is an lvalue
   "cast"            LEFT, converted
   "+", "<", ...     LEFT and RIGHT, which have one type, combined
   ","               RIGHT, after LEFT
   "?"               by LEFT, one of the two sides of RIGHT
   "="               RIGHT, once it is stored at the address LEFT
   "target"          that address, as the first thing that RIGHT evaluates
   "call"            the result of LEFT; RIGHT is a list of arguments, the last first

   A struct's value is its address. */

const { NODE_KIND, NODE_TYPE, NODE_LEFT, NODE_RIGHT, NODE_VALUE, NODE_LABEL, NODE_PLACE,
        NODE_WORDS }

new_node(kind, type, left, right) {
    auto node = new(NODE_WORDS);
    node[NODE_KIND] = kind;
    node[NODE_TYPE] = type;
    node[NODE_LEFT] = left;
    node[NODE_RIGHT] = right;
    node[NODE_PLACE] = place;
    return node;
}

leaf(kind, type, value, label) {
    auto node = new_node(kind, type, 0, 0);
    node[NODE_VALUE] = value;
    node[NODE_LABEL] = label;
    return node;
}

number(value, type) {
    return leaf("number", type, wrapped(value, type), 0);
}

object(address, type) {
    return new_node("object", type, address, 0);
}

static_object(label, type) {
    return object(leaf("static", long_type, 0, label), type);
}

symbol_node(symbol) {
    auto kind = symbol[SYMBOL_KIND], type = symbol[SYMBOL_TYPE], value = symbol[SYMBOL_VALUE];
    if (kind == "typedef")
        fail("'%s' is a type, not a value", symbol[SYMBOL_NAME][NAME_TEXT]);
    if (kind == "constant")
        return number(value, type);
    if (kind == "auto")
        return object(leaf(kind, long_type, value, 0), type);
    return static_object(value, type);
}

/* ---- Conversions ---- */

convert(node, type) {
    auto kind = node[NODE_KIND];
    if (kind == "number" && is_scalar(type))
        return number(node[NODE_VALUE], type);
    if ((kind == "static" || kind == "auto") && type[TYPE_SIZE] == WORD)
        return leaf(kind, type, node[NODE_VALUE], node[NODE_LABEL]);
    return new_node("cast", type, node, 0);
}

address_of(node) {
    if (node[NODE_KIND] != "object")
        fail("expected an lvalue");
    return node[NODE_LEFT];
}

/* An operand as a value: arrays and functions become pointers. */
value_of(node) {
    auto type = decayed(node[NODE_TYPE]);
    return type == node[NODE_TYPE] ? node : convert(address_of(node), type);
}

scalar(node) {
    node = value_of(node);
    if (!is_scalar(node[NODE_TYPE]))
        fail("expected an integer or a pointer, not %s type", node[NODE_TYPE][TYPE_KIND]);
    return node;
}

integer(node) {
    if (!is_integer(node[NODE_TYPE]))
        fail("expected an integer");
    return node;
}

/* Whether it is a null pointer constant (C89 3.2.2.3). */
is_null(node) {
    auto type = node[NODE_TYPE];
    return node[NODE_KIND] == "number" && node[NODE_VALUE] == 0 &&
           (is_integer(type) || type[TYPE_BASE] == void_type);
}

/* The conversion for an assignment, an initializer, an argument or a result (C89 3.3.16.1). */
assigned(node, type) {
    node = value_of(node);
    auto from = node[NODE_TYPE];
    if (is_record(type) && from == type && size_of(type))
        return node;
    auto is_alike = from[TYPE_KIND] == type[TYPE_KIND] || is_pointer(type) && is_null(node);
    if (!is_scalar(type) || !is_alike)
        fail("cannot convert from %s to %s type", from[TYPE_KIND], type[TYPE_KIND]);
    return convert(node, type);
}

cast(node, type) {
    if (type == void_type)
        return convert(node, type);
    if (!is_scalar(type))
        fail("cannot cast to this %s type", type[TYPE_KIND]);
    return convert(scalar(node), type);
}

/* ---- Operators ---- */

is_comparison(operator) {
    return operator == "==" || operator == "!=" || operator == "<" || operator == ">" ||
           operator == "<=" || operator == ">=";
}

/* Applies an operator to operands that are first converted to one type. */
operation(operator, type, left, right) {
    auto result_type = is_comparison(operator) ? int_type : type;
    return folded(new_node(operator, result_type, convert(left, type), convert(right, type)));
}

truth(node) {
    return binary("!=", node, number(0, int_type));
}

binary(operator, left, right) {
    left = scalar(left);
    right = scalar(right);
    if (operator == "&&")
        return choice(left, truth(right), number(0, int_type));
    if (operator == "||")
        return choice(left, number(1, int_type), truth(right));
    if (operator == "<<" || operator == ">>")
        return operation(operator, promoted(integer(left)[NODE_TYPE]), left, integer(right));
    if (is_integer(left[NODE_TYPE]) && is_integer(right[NODE_TYPE]))
        return operation(operator, common_type(left[NODE_TYPE], right[NODE_TYPE]), left, right);
    if (is_comparison(operator))
        return operation(operator, common_pointer(left, right), left, right);
    if (operator == "+" && is_pointer(right[NODE_TYPE]))
        return pointer_arithmetic(operator, right, left);
    return pointer_arithmetic(operator, left, right);
}

/* Sums and differences count elements, not bytes (C89 3.3.6). */
pointer_arithmetic(operator, pointer, other) {
    auto type = pointer[NODE_TYPE];
    if (!is_pointer(type) || operator != "+" && operator != "-")
        fail("invalid operands for %s", operator);
    auto size = number(size_of(type[TYPE_BASE]), long_type);
    if (operator == "-" && is_pointer(other[NODE_TYPE]))
        return binary("/", operation("-", long_type, pointer, other), size);
    return operation(operator, type, pointer, operation("*", long_type, integer(other), size));
}

/* The type in which two operands meet, if one of them is a pointer (C89 3.3.15). */
common_pointer(left, right) {
    auto one = left[NODE_TYPE], other = right[NODE_TYPE];
    if (is_pointer(one) && is_null(right))
        return one;
    if (is_pointer(other) && is_null(left))
        return other;
    if (!is_pointer(one) || !is_pointer(other))
        fail("the operands have incompatible types");
    return other[TYPE_BASE] == void_type ? other : one;
}

choice(condition, yes, no) {
    auto type = yes[NODE_TYPE];
    if (is_integer(type) && is_integer(no[NODE_TYPE]))
        type = common_type(type, no[NODE_TYPE]);
    else if (type != no[NODE_TYPE])
        type = common_pointer(yes, no);
    auto sides = new_node(":", type, convert(yes, type), convert(no, type));
    return folded(new_node("?", type, condition, sides));
}

assignment(target, value) {
    auto type = target[NODE_TYPE];
    return new_node("=", type, address_of(target), assigned(value, type));
}

/* target operator= value, which evaluates the target's address only once. */
update(operator, target, value) {
    auto old = object(new_node("target", long_type, 0, 0), target[NODE_TYPE]);
    return assignment(target, binary(operator, old, value));
}

dereference(pointer) {
    pointer = value_of(pointer);
    if (!is_pointer(pointer[NODE_TYPE]))
        fail("expected a pointer");
    return object(pointer, pointer[NODE_TYPE][TYPE_BASE]);
}

member_of(node, name) {
    auto member = is_record(node[NODE_TYPE]) ? *property(node[NODE_TYPE], name) : 0;
    if (!member)
        fail("there is no member '%s'", name[NAME_TEXT]);
    auto address = node[NODE_KIND] == "object" ? address_of(node) : node;
    auto offset = number(member[SYMBOL_VALUE], long_type);
    return object(operation("+", long_type, address, offset), member[SYMBOL_TYPE]);
}
