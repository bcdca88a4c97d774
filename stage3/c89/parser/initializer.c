/* Initializers.   (C89 3.5.7)
 *
 * One walk over the object serves both kinds of storage. It finds which value goes at which offset,
 * and that becomes bytes in a symbol or an assignment to a local. */
#include "parser.h"

typedef struct Initializer {
    Symbol *symbol;
    Local *local;
    Node *value; /* read, but not yet placed: where braces are left out, it belongs further in */
    int is_list;
} Initializer;

static long initialize(Initializer *to, Type *type, long offset, Member *member);

/* Symbols grow only as far as they are filled. */
static char *symbol_bytes(Symbol *symbol, long offset, long size, Position position)
{
    check_bytes(offset + size, LIMIT_OBJECT_BYTES, "in one object", position);
    if (offset + size > symbol->contents.length)
        extend(&symbol->contents, offset + size - symbol->contents.length);
    return symbol->contents.bytes + offset;
}

static void place_integer(Symbol *symbol, const Node *value, long offset, const Member *member)
{
    unsigned long bits = value->value;
    int size = (int)value->type->size;
    char *to;

    if (member && member->bit_width)
        bits = (bits & ~0UL >> (64 - member->bit_width)) << member->bit_offset;
    if (!bits)
        return;
    for (to = symbol_bytes(symbol, offset, size, value->position); size--; bits >>= 8)
        *to++ |= (char)bits;
}

static int is_static_value(const Node *value)
{
    return value->kind == NODE_INTEGER || value->kind == NODE_REAL || is_address_constant(value);
}

static void place_static(Symbol *symbol, const Node *value, long offset, const Member *member)
{
    long size = value->type->size;

    check_folding(value);
    if (!is_static_value(value) || (value->kind == NODE_ADDRESS && member && member->bit_width))
        fail(value->position, "the initializer of a static object must be constant");
    if (value->kind == NODE_INTEGER) {
        place_integer(symbol, value, offset, member);
    } else if (value->kind == NODE_REAL) {
        copy_bytes(symbol_bytes(symbol, offset, size, value->position), value->is.bytes, size);
    } else {
        symbol_bytes(symbol, offset, size, value->position);
        add_reference(symbol, REFERENCE_POINTER, offset, value->left->is.symbol,
                      value->left->value);
    }
}

static void place_automatic(Local *local, Node *value, Type *type, long offset, Member *member)
{
    Position position = value->position;
    Node *target = part_of(local_node(local, position), type, offset, member);

    add_step(STEP_EVALUATE, store(target, value, position), 0, position);
}

static void place_value(Initializer *to, Type *type, long offset, Member *member)
{
    Node *value = convert_as_if_assigned(to->value, type, "an initializer");

    to->value = 0;
    if (to->symbol) {
        place_static(to->symbol, value, offset, member);
        return;
    }
    if (to->is_list && !is_static_value(value))
        extension(value->position, "a value in a list of initializers that is not constant");
    place_automatic(to->local, value, type, offset, member);
}

static int string_suits(const Node *value, const Type *type)
{
    if (type->kind != TYPE_ARRAY || !is_string_literal(value) || !IS_INTEGER(type->base))
        return 0;
    return value->type->base == char_type ? type->base->size == 1 : type->base->kind == TYPE_INT;
}

/* The final zero is left out if only it does not fit. Returns the number of elements. */
static long place_string(Initializer *to, const Type *type, long offset)
{
    Node *string = to->value;
    long length = string->type->length;

    if (type->length && length > type->length) {
        if (--length > type->length)
            fail(string->position, "the string is too long for '%s'", type_text(type));
        string->type = array_of(string->type->base, length, string->position);
    }
    if (to->symbol)
        copy_bytes(symbol_bytes(to->symbol, offset, string->type->size, string->position),
                   string->is.symbol->contents.bytes, string->type->size);
    else
        place_automatic(to->local, string, string->type, offset, 0);
    to->value = 0;
    return length;
}

/* Passes a comma, unless it is the one that may end a list. */
static int another_initializer(void)
{
    return token.kind == ',' && peek()->kind != '}' && accept(',');
}

/* Fills an aggregate until it is full or the list ends. Returns an array's number of elements. */
static long initialize_parts(Initializer *to, Type *type, long offset)
{
    Member *member;
    long count = 0;

    if (type->kind == TYPE_ARRAY) {
        do
            initialize(to, type->base, offset + count * type->base->size, 0);
        while (++count != type->length && another_initializer());
        return count;
    }
    for (member = type->tagged->members;; member = member->next) {
        initialize(to, member->type, offset + member->offset, member);
        if (type->kind == TYPE_UNION || !member->next || !another_initializer())
            return 0;
    }
}

/* "{" initializer-list [","] "}" */
static long braced_initializer(Initializer *to, Type *type, long offset, Member *member)
{
    long length;

    expect('{');
    if (token.kind == TOKEN_STRING)
        to->value = assignment_expression();
    if (IS_SCALAR(type) || (to->value && string_suits(to->value, type)))
        length = initialize(to, type, offset, member);
    else
        length = initialize_parts(to, type, offset);
    if (another_initializer())
        fail(token.position, "too many initializers for '%s'", type_text(type));
    accept(',');
    expect('}');
    return length;
}

static long bare_initializer(Initializer *to, Type *type, long offset, Member *member)
{
    if (!to->value)
        to->value = assignment_expression();
    if (string_suits(to->value, type))
        return place_string(to, type, offset);
    if (IS_SCALAR(type) ||
        (IS_RECORD(type) && (!to->is_list || to->value->type->tagged == type->tagged))) {
        place_value(to, type, offset, member);
        return 0;
    }
    if (!to->is_list && is_string_literal(to->value))
        fail(to->value->position, "this string cannot initialize '%s'", type_text(type));
    if (!to->is_list)
        fail(to->value->position, "the initializer of '%s' must be in braces", type_text(type));
    return initialize_parts(to, type, offset);
}

/* initializer. Returns how many elements it gave, if the type is an array. */
static long initialize(Initializer *to, Type *type, long offset, Member *member)
{
    long length;

    nest(token.position);
    if (!to->value && token.kind == '{')
        length = braced_initializer(to, type, offset, member);
    else
        length = bare_initializer(to, type, offset, member);
    unnest();
    return length;
}

/* For a symbol or for a local; the other is null. Returns the type, which it may have completed. */
Type *initializer(Symbol *symbol, Local *local, Type *type)
{
    Position position = token.position;
    Initializer to;
    long length;

    if (!type->size && type->kind != TYPE_ARRAY)
        fail(position, "something of type '%s' cannot be initialized", type_text(type));
    to.symbol = symbol;
    to.local = local;
    to.value = 0;
    to.is_list = token.kind == '{' && !IS_SCALAR(type);
    if (local && (to.is_list || type->kind == TYPE_ARRAY))
        add_step(STEP_CLEAR, local_node(local, position), 0, position);
    length = initialize(&to, type, 0, 0);
    return type->size ? type : array_of(type->base, length, position);
}
