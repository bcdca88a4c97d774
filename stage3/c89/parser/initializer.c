/* Initializers.   (C89 3.5.7)
 *
 * One walk over the object serves both kinds of storage. It finds which value goes at which offset,
 * and that becomes bytes in a symbol or an assignment to a local. */

typedef struct Initializer {
    Symbol *symbol;
    Local *local;
    Node *value; /* read, but not yet placed: where braces are left out, it belongs further in */
    int is_list;
} Initializer;

static long initialize(Initializer *to, Type *type, long offset, Member *member);

/* Only literals have symbols without names. */
static int is_string_literal(const Node *node)
{
    return node->kind == NODE_GLOBAL && !node->as.symbol->name && node->type->kind == TYPE_ARRAY &&
           !node->value && node->type->size == node->as.symbol->size;
}

static int string_suits(const Node *value, const Type *type)
{
    if (!value || type->kind != TYPE_ARRAY || !is_string_literal(value) || !IS_INTEGER(type->base))
        return 0;
    return value->type->base == char_type ? type->base->size == 1 : type->base->kind == TYPE_INT;
}

/* Keeps the bits that are there, since bit-fields share their bytes. */
static void merge_integer(char *to, const Node *value, const Member *field)
{
    unsigned long bits = value->value;
    int i;
    if (field)
        bits = bits << field->bit_offset & bit_field_mask(field);
    for (i = 0; i < value->type->size; i++)
        to[i] |= bits >> 8 * i;
}

/* Writes a constant or a string. An integer zero is left out, so that it takes no room. */
static void place_static(Symbol *symbol, const Node *value, long offset, const Member *field)
{
    long size = value->type->size;
    if (value->kind == NODE_INTEGER && !value->value)
        return;
    check_bytes(offset + size, LIMIT_OBJECT_BYTES, "in one object", value->position);
    extend(&symbol->contents, MAXIMUM(offset + size - symbol->contents.length, 0));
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

/* Places a value that has the type of the part at this offset. */
static void place(Initializer *to, Node *value, long offset, Member *member)
{
    const Member *field = member && member->bit_width ? member : 0;
    int is_static = IS_CONSTANT(value) || (IS_STATIC_ADDRESS(value) && !field) ||
                    value->type->kind == TYPE_ARRAY;
    to->value = 0;
    if (to->symbol) {
        check_folding(value);
        require(is_static, value->position, "the initializer of a static object must be constant");
        place_static(to->symbol, value, offset, field);
        return;
    }
    if (to->is_list && !is_static)
        extension(value->position, "a value in a list of initializers that is not constant");
    Node *target = part_of(local_node(to->local, value->position), value->type, offset, member);
    add_step(STEP_EVALUATE, store(target, value, value->position), 0, value->position);
}

/* The final zero is left out if only it does not fit. Returns the number of elements. */
static long place_string(Initializer *to, const Type *type, long offset)
{
    Node *string = to->value;
    if (type->length && string->type->length > type->length) {
        require(string->type->length == type->length + 1, string->position,
                "the string is too long for '%T'", type);
        string->type = array_of(string->type->base, type->length, string->position);
    }
    place(to, string, offset, 0);
    return string->type->length;
}

/* Passes a comma, unless it is the one that may end a list. */
static int another_initializer(void)
{
    return token.kind == ',' && peek()->kind != '}' && accept(',');
}

/* Fills an aggregate until it is full or the list ends. Returns an array's number of elements. */
static long initialize_parts(Initializer *to, Type *type, long offset)
{
    Member *member = IS_RECORD(type) ? type->tagged->members : 0;
    long count = 0;
    int has_room;
    do {
        if (member) {
            initialize(to, member->type, offset + member->offset, member);
            member = member->next;
            has_room = member && type->kind == TYPE_STRUCT;
        } else {
            initialize(to, type->base, offset + count * type->base->size, 0);
            count++;
            has_room = count != type->length;
        }
    } while (has_room && another_initializer());
    return count;
}

/* "{" initializer-list [","] "}" */
static long braced_initializer(Initializer *to, Type *type, long offset, Member *member)
{
    expect('{');
    if (token.kind == TOKEN_STRING) /* which may be for the whole array, or for its first part */
        to->value = assignment_expression();
    long length = IS_SCALAR(type) || string_suits(to->value, type)
                      ? initialize(to, type, offset, member)
                      : initialize_parts(to, type, offset);
    if (another_initializer())
        fail(token.position, "too many initializers for '%T'", type);
    if (token.kind == ',')
        advance();
    expect('}');
    return length;
}

static long bare_initializer(Initializer *to, Type *type, long offset, Member *member)
{
    if (!to->value)
        to->value = assignment_expression();
    Node *value = to->value;
    if (string_suits(value, type))
        return place_string(to, type, offset);
    if (IS_SCALAR(type) ||
        (IS_RECORD(type) && (!to->is_list || value->type->tagged == type->tagged))) {
        place(to, convert_as_if_assigned(value, type, "an initializer"), offset, member);
        return 0;
    }
    require(to->is_list, value->position,
            is_string_literal(value) ? "this string cannot initialize '%T'"
                                     : "the initializer of '%T' must be in braces",
            type);
    return initialize_parts(to, type, offset);
}

/* initializer. Returns how many elements it gave, if the type is an array. */
static long initialize(Initializer *to, Type *type, long offset, Member *member)
{
    nest(token.position);
    long length = !to->value && token.kind == '{' ? braced_initializer(to, type, offset, member)
                                                  : bare_initializer(to, type, offset, member);
    unnest();
    return length;
}

/* Reads the initializer of a variable, whose type that may complete. */
static void initializer(Binding *variable)
{
    Position position = token.position;
    Type *type = variable->type;
    require(type->size || type->kind == TYPE_ARRAY, position,
            "something of type '%T' cannot be initialized", type);
    Initializer *to = allocate_scratch(sizeof(Initializer));
    to->symbol = variable->symbol;
    to->local = variable->local;
    to->is_list = token.kind == '{' && !IS_SCALAR(type);
    if (to->local && (to->is_list || type->kind == TYPE_ARRAY))
        add_step(STEP_CLEAR, local_node(to->local, position), 0, position);
    long length = initialize(to, type, 0, 0);
    variable->type = type->size ? type : array_of(type->base, length, position);
}
