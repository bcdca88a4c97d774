/* Initializers.   (C89 3.5.7)
 *
 * One walk over the object serves both kinds of storage. It finds which value goes at which offset,
 * and that becomes bytes in a symbol or an assignment to a local. The walk's functions take a part
 * of the object as its type, its offset and, if it is one, its member. Where the part is an array,
 * they return how many elements it was given. */
#include "internal.h"

typedef struct Initializer {
    Symbol *symbol; /* the object is either this */
    Local *local;   /* or this */
    Node *value;    /* read, but not yet placed: where braces are left out, it belongs further in */
    int is_list;    /* the object is an aggregate, and its initializer is in braces */
} Initializer;

static long initialize(Initializer *to, Type *type, long offset, const Member *member);

/* Only literals have symbols without names. */
static int is_string_literal(const Node *node)
{
    if (node->kind != NODE_GLOBAL || node->as.symbol->name)
        return 0;
    return node->type->kind == TYPE_ARRAY && node->value == 0 &&
           node->type->size == node->as.symbol->size;
}

/* Whether the value, which may be null, is a string that can fill an array of this type. */
static int string_suits(const Node *value, const Type *type)
{
    if (!value || type->kind != TYPE_ARRAY || !is_string_literal(value) || !is_integer(type->base))
        return 0;

    if (value->type->base == char_type)
        return type->base->size == 1;
    return type->base->kind == wchar_type->kind;
}

/* Keeps the bits that are there, since bit-fields share their bytes. */
static void merge_integer(char *to, const Node *value, const Member *field)
{
    unsigned long bits = value->value;
    int i;

    if (field)
        bits = (bits << field->bit_offset) & bit_field_mask(field);
    for (i = 0; i < value->type->size; i++)
        to[i] |= bits >> (8 * i);
}

/* Writes a constant or a string. An integer zero is left out, so that it takes no room. */
static void place_static(Symbol *symbol, const Node *value, long offset, const Member *field)
{
    long size = value->type->size;
    if (value->kind == NODE_INTEGER && value->value == 0)
        return;

    check_bytes(offset + size, LIMIT_OBJECT_BYTES, "in one object", value->position);
    extend(&symbol->contents, maximum(offset + size - symbol->contents.length, 0));
    char *to = symbol->contents.bytes + offset;

    if (value->kind == NODE_ADDRESS)
        add_reference(symbol, REFERENCE_POINTER, offset, value->left->as.symbol,
                      value->left->value);
    else if (value->kind == NODE_INTEGER)
        merge_integer(to, value, field);
    else if (value->kind == NODE_REAL)
        copy_bytes(to, value->as.bytes, size);
    else
        copy_bytes(to, value->as.symbol->contents.bytes, size);
}

static void place_automatic(Local *local, Node *value, long offset, const Member *field)
{
    Position position = value->position;
    Node *target = part_of(local_node(local, position), value->type, offset, field);

    add_step(STEP_EVALUATE, store(target, value, position), 0, position);
}

/* Places a value that has the type of the part at this offset. */
static void place_value(Initializer *to, Node *value, long offset, const Member *member)
{
    const Member *field = member && member->bit_width ? member : 0;
    int is_string = value->type->kind == TYPE_ARRAY;
    int is_static = is_constant(value) || is_string || (is_static_address(value) && !field);

    if (to->symbol) {
        check_folding(value);
        require(is_static, value->position, "the initializer of a static object must be constant");
        place_static(to->symbol, value, offset, field);
    } else {
        if (to->is_list && !is_static)
            extension(value->position, "a value in a list of initializers that is not constant");
        place_automatic(to->local, value, offset, field);
    }
    to->value = 0;
}

/* The final zero is left out if only it does not fit. */
static long place_string(Initializer *to, const Type *type, long offset)
{
    Node *string = to->value;

    if (type->length && string->type->length > type->length) {
        require(string->type->length == type->length + 1, string->position,
                "the string is too long for '%T'", type);
        string->type = array_of(string->type->base, type->length, string->position);
    }

    place_value(to, string, offset, 0);
    return string->type->length;
}

/* Passes a comma, unless it is the one that may end a list. */
static int another_initializer(void)
{
    if (token.kind != ',' || peek()->kind == '}')
        return 0;

    advance();
    return 1;
}

/* Fills an aggregate until it is full or the list ends. Of a union, only the first member. */
static long initialize_parts(Initializer *to, Type *type, long offset)
{
    long count = 0;

    if (type->kind == TYPE_ARRAY) {
        do {
            initialize(to, type->base, offset + count * type->base->size, 0);
            count++;
        } while (count != type->length && another_initializer());
    } else {
        const Member *member = type->tagged->members;
        do {
            initialize(to, member->type, offset + member->offset, member);
            member = member->next;
        } while (member && type->kind == TYPE_STRUCT && another_initializer());
    }
    return count;
}

/* "{" initializer-list [","] "}" */
static long braced_initializer(Initializer *to, Type *type, long offset, const Member *member)
{
    long length;

    expect('{');
    if (token.kind == TOKEN_STRING) /* which may be for the whole array, or for its first part */
        to->value = assignment_expression();

    if (is_scalar(type) || string_suits(to->value, type))
        length = initialize(to, type, offset, member);
    else
        length = initialize_parts(to, type, offset);

    if (another_initializer())
        fail(token.position, "too many initializers for '%T'", type);
    accept(',');
    expect('}');
    return length;
}

/* Whether a value is meant for the whole of a part, and not for the first thing in it. */
static int is_for_whole(const Initializer *to, const Node *value, const Type *type)
{
    if (is_record(type))
        return !to->is_list || value->type->tagged == type->tagged;
    return is_scalar(type);
}

/* assignment-expression, and more of them if the braces of an aggregate are left out */
static long bare_initializer(Initializer *to, Type *type, long offset, const Member *member)
{
    if (!to->value)
        to->value = assignment_expression();
    Node *value = to->value;

    if (string_suits(value, type))
        return place_string(to, type, offset);
    if (is_for_whole(to, value, type)) {
        place_value(to, convert_as_if_assigned(value, type, "an initializer"), offset, member);
        return 0;
    }

    if (!to->is_list && is_string_literal(value))
        fail(value->position, "this string cannot initialize '%T'", type);
    require(to->is_list, value->position, "the initializer of '%T' must be in braces", type);
    return initialize_parts(to, type, offset);
}

/* initializer */
static long initialize(Initializer *to, Type *type, long offset, const Member *member)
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

void initializer(Binding *variable)
{
    Position position = token.position;
    Type *type = variable->type;
    require(type->size || type->kind == TYPE_ARRAY, position,
            "something of type '%T' cannot be initialized", type);

    Initializer *to = allocate_scratch(sizeof(Initializer));
    to->symbol = variable->symbol;
    to->local = variable->local;
    to->is_list = token.kind == '{' && !is_scalar(type);

    /* The parts that get no value are zero. */
    if (to->local && (to->is_list || type->kind == TYPE_ARRAY))
        add_step(STEP_CLEAR, local_node(to->local, position), 0, position);

    long length = initialize(to, type, 0, 0);
    if (!type->size)
        variable->type = array_of(type->base, length, position);
}
