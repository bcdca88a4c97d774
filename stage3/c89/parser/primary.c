/* The leaves of expressions: names, constants and strings.   (C89 3.3.1) */
#include "internal.h"

static int sizeof_depth;

void enter_sizeof(void)
{
    sizeof_depth++;
}

void leave_sizeof(void)
{
    sizeof_depth--;
}

/* Only a call may declare its function implicitly.   (C89 3.3.2.2) */
static const Binding *declare_implicitly(Name *name, Position position)
{
    require(token.kind == '(', position, "'%s' is not declared", name->text);

    Type *type = function_returning(int_type, PARAMETERS_UNKNOWN, 0, position);
    return declare_linked(name, type, KEYWORD_EXTERN, position);
}

static Node *identifier(void)
{
    Name *name = token.spelling;
    Position position = advance();

    const Binding *binding = find_binding(SPACE_ORDINARY, name);
    if (!binding)
        binding = declare_implicitly(name, position);

    if (binding->local)
        return local_node(binding->local, position);
    if (binding->kind == BOUND_CONSTANT)
        return constant(int_type, binding->value, position);
    require(binding->kind != BOUND_TYPEDEF, position, "'%s' names a type, not a value", name->text);
    require(binding->symbol != 0, position, "the parameter '%s' is used before its declaration",
            name->text);

    if (!sizeof_depth && !binding->symbol->first_use)
        binding->symbol->first_use = position;
    return global_node(binding->symbol, binding->type, position);
}

int is_floating_number(const char *text)
{
    while (*text >= '0' && *text <= '9')
        text++;
    return *text == '.' || *text == 'e' || *text == 'E';
}

/* What strtod reads, and then perhaps "f" or "l"   (C89 3.1.3.1) */
static Node *floating_constant(const char *text, Position position)
{
    const char *end = text + text_length(text);
    TypeKind kind = TYPE_DOUBLE;

    if (contains("fFlL", end[-1])) {
        end--;
        kind = contains("fF", *end) ? TYPE_FLOAT : TYPE_LONG_DOUBLE;
    }

    Node *node = constant(basic_types[kind], 0, position);
    if (parse_real(node, text) != end)
        fail(position, "'%s' is not a valid number", text);
    return node;
}

static int can_hold(const Type *type, unsigned long value)
{
    int value_bits = type->is_unsigned ? 8 * type->size : 8 * type->size - 1;

    return value <= ~0UL >> (64 - value_bits);
}

/* The first type that holds the value, and that the base and suffix allow.   (C89 3.1.3.2) */
static Type *type_of_integer(unsigned long value, int is_decimal, int is_unsigned, int is_long)
{
    if (!is_long && !is_unsigned && can_hold(int_type, value))
        return int_type;
    if (!is_long && (is_unsigned || !is_decimal) && can_hold(unsigned_type, value))
        return unsigned_type;
    if (!is_unsigned && can_hold(long_type, value))
        return long_type;
    return unsigned_long_type;
}

/* Passes an "l", an "L", or two of either, and tells whether it did. */
static int long_suffix(const char **cursor, Position position)
{
    int letter = **cursor;
    if (letter != 'l' && letter != 'L')
        return 0;

    ++*cursor;
    if (**cursor == letter) {
        extension(position, "'long long'");
        ++*cursor;
    }
    return 1;
}

/* ["0" | "0x"] digits, then "u" and "l" in either order   (C89 3.1.3.2) */
static Node *integer_constant(const char *text, Position position)
{
    const char *at = text;
    unsigned base = text[0] == '0' ? 8 : 10;
    if (text[0] == '0' && contains("xX", text[1]) && digit_value(text[2]) != NOT_A_DIGIT) {
        base = 16;
        at += 2;
    }

    unsigned long value = read_digits(&at, base, ALL_DIGITS);
    unsigned next_digit = digit_value(*at);
    require(next_digit >= base, position, "'%s' is too large for any type", text);
    require(next_digit >= 10, position, "'%c' is not an octal digit", *at);

    int is_unsigned = take_one(&at, "uU");
    int is_long = long_suffix(&at, position);
    if (!is_unsigned)
        is_unsigned = take_one(&at, "uU");
    require(!*at, position, "'%s' is not a valid number", text);

    if (parser_mode == MODE_CONDITION)
        is_long = 1;
    return constant(type_of_integer(value, base == 10, is_unsigned, is_long), value, position);
}

static Node *number(void)
{
    const char *text = token.spelling->text;
    Position position = advance();

    if (is_floating_number(text))
        return floating_constant(text, position);
    return integer_constant(text, position);
}

/* (C89 3.1.3.4) */
static Node *character_constant(void)
{
    Type *type = is_wide(&token) ? wchar_type : int_type;
    long value = wrap(type, character_value(&token));
    Position position = advance();

    return constant(parser_mode == MODE_CONDITION ? long_type : type, value, position);
}

/* Strings side by side are one.   (C89 3.1.4) */
static Node *string_literal(void)
{
    static Buffer text;
    Position position = token.position;
    int wide = is_wide(&token);
    Type *element = wide ? wchar_type : char_type;

    text.length = 0;
    while (token.kind == TOKEN_STRING) {
        require(is_wide(&token) == wide, token.position,
                "a wide string cannot be joined to a plain one");
        append_string_value(&text, &token);
        check_bytes(text.length, LIMIT_SOURCE_BYTES, "in one string", position);
        advance();
    }
    append_integer(&text, 0, element->size);

    Symbol *symbol = new_literal(text.bytes, text.length, element->alignment);
    return global_node(symbol, array_of(element, text.length / element->size, position), position);
}

/* "(" expression ")" */
Node *parenthesized(void)
{
    expect('(');
    Node *node = expression();
    expect(')');
    return node;
}

/* primary-expression: identifier | constant | string-literal | "(" expression ")" */
Node *primary_expression(void)
{
    switch (token.kind) {
    case TOKEN_NAME:
        return identifier();
    case TOKEN_NUMBER:
        return number();
    case TOKEN_CHARACTER:
        return character_constant();
    case TOKEN_STRING:
        return string_literal();
    default:
        require_before(&token, token.kind == '(', "an expression");
        return parenthesized();
    }
}
