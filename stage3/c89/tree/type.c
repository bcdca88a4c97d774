/* Types: making them, and the rules that compare them.   (C89 3.1.2.5, 3.1.2.6) */

/* In the order of their kinds. Each is aligned to its size. Its name's words may come in any order,
 * with or without the optional ones.   (C89 3.5.2) */
static const struct {
    const char *name, *optional;
    int size;
} basics[] = {{"void", "", 0},
              {"char", "", 1},
              {"signed char", "", 1},
              {"unsigned char", "", 1},
              {"short", "signed int", 2},
              {"unsigned short", "int", 2},
              {"int", "signed int", 4},
              {"unsigned int", "int", 4},
              {"long", "signed int", 8},
              {"unsigned long", "int", 8},
              {"float", "", 4},
              {"double", "", 8},
              {"long double", "", 16}};

static Type *basic_types[TYPE_POINTER];

#define void_type basic_types[TYPE_VOID]
#define char_type basic_types[TYPE_CHAR]
#define int_type basic_types[TYPE_INT]
#define unsigned_type basic_types[TYPE_UNSIGNED]
#define long_type basic_types[TYPE_LONG]
#define unsigned_long_type basic_types[TYPE_UNSIGNED_LONG]
#define double_type basic_types[TYPE_DOUBLE]

static Type *new_type(int kind, Type *base, long size, int alignment)
{
    Type *type = allocate(sizeof(Type));
    type->kind = kind;
    type->base = base;
    type->size = size;
    type->alignment = alignment;
    type->parts = base ? base->parts + 1 : 1;
    type->is_unsigned = kind == TYPE_POINTER;
    type->unqualified = type->variants[0] = type;
    return type;
}

static void start_types(void)
{
    int kind;
    for (kind = 0; kind < COUNT(basics); kind++) {
        basic_types[kind] = new_type(kind, 0, basics[kind].size, basics[kind].size);
        basic_types[kind]->is_unsigned = starts_with(basics[kind].name, "unsigned");
    }
}

static Type *pointer_to(Type *base)
{
    if (!base->pointer)
        base->pointer = new_type(TYPE_POINTER, base, POINTER_SIZE, POINTER_SIZE);
    return base->pointer;
}

/* A length of 0 means that it is not known. None is so large that the size could overflow. */
static Type *array_of(Type *element, long length, Position position)
{
    require(element->size, position, "an array cannot have elements of type '%T'", element);
    check_bytes(length * element->size, LIMIT_OBJECT_BYTES, "in one object", position);
    Type *array = new_type(TYPE_ARRAY, element, length * element->size, element->alignment);
    array->length = length;
    return array;
}

/* The type with these qualifiers added. Those of an array go to its elements.   (C89 3.5.3) */
static Type *qualified(Type *type, int qualifiers)
{
    Type **variant = &type->unqualified->variants[type->qualifiers | qualifiers];
    if (!qualifiers || type->kind == TYPE_FUNCTION)
        return type;
    if (!*variant && type->kind == TYPE_ARRAY) {
        *variant = array_of(qualified(type->base, qualifiers), type->length, 0);
    } else if (!*variant) {
        *variant = allocate(sizeof(Type));
        **variant = *type;
        (*variant)->qualifiers |= qualifiers;
        (*variant)->pointer = 0;
    }
    return *variant;
}

/* Puts a member at this end of a list, and returns the new end. */
static Member **append_member(Member **end, Type *type)
{
    *end = allocate(sizeof(Member));
    (*end)->type = type;
    return &(*end)->next;
}

/* The limit on parts bounds the recursion and the time that comparing or printing a type takes. */
static Type *function_returning(Type *result, int style, Member *parameters, Position position)
{
    require(result->kind != TYPE_ARRAY && result->kind != TYPE_FUNCTION, position,
            "a function cannot return '%T'", result);
    Type *function = new_type(TYPE_FUNCTION, result, 0, 1);
    function->style = style;
    function->parameters = parameters;
    for (; parameters; parameters = parameters->next) {
        function->parts += parameters->type->parts;
        check_limit(function->parts, LIMIT_TYPE_PARTS, "parts in one type", position);
    }
    return function;
}

/* What an array holds, through all its dimensions. Any other type is returned as it is. */
static Type *element_type(Type *type)
{
    return type->kind == TYPE_ARRAY ? element_type(type->base) : type;
}

/* The integral promotions.   (C89 3.2.1.1) */
static Type *promoted_type(Type *type)
{
    return IS_INTEGER(type) ? basic_types[MAXIMUM(type->kind, TYPE_INT)] : type;
}

/* The default argument promotions.   (C89 3.3.2.2) */
static Type *argument_type(Type *type)
{
    return type->kind == TYPE_FLOAT ? double_type : promoted_type(type);
}

static int compatible(const Type *a, const Type *b);

/* Of two function types. Parameters are stored unqualified, and promoted if they are old-style.
 * Unknown ones agree with any that the default promotions leave alone.   (C89 3.5.4.3) */
static int parameters_agree(const Type *a, const Type *b)
{
    const Member *p = a->parameters, *q = b->parameters;
    if (a->style > b->style)
        return parameters_agree(b, a);
    while (a->style == PARAMETERS_UNKNOWN && q && argument_type(q->type)->kind == q->type->kind)
        q = q->next;
    while (p && q && compatible(p->type, q->type)) {
        p = p->next;
        q = q->next;
    }
    return !p && !q && (a->style == PARAMETERS_VARIADIC) == (b->style == PARAMETERS_VARIADIC);
}

static int compatible(const Type *a, const Type *b)
{
    if (a == b)
        return 1;
    if (a->kind != b->kind || a->qualifiers != b->qualifiers)
        return 0;
    if (!a->base) /* an enum is compatible with its integer type, but with no other enum */
        return a->tagged == b->tagged || !a->tagged || !b->tagged;
    if (a->length && b->length && a->length != b->length)
        return 0;
    return compatible(a->base, b->base) && parameters_agree(a, b);
}

/* All that two compatible types say between them. */
static Type *composite(Type *a, Type *b, Position position)
{
    if (a == b || !a->base)
        return a;
    if (a->style < b->style)
        return composite(b, a, position);
    Type *base = composite(a->base, b->base, position);
    if (a->kind == TYPE_ARRAY)
        return array_of(base, MAXIMUM(a->length, b->length), position);
    if (a->kind == TYPE_POINTER)
        return qualified(pointer_to(base), a->qualifiers);
    Member *parameters = 0, **end = &parameters;
    const Member *p, *q = b->parameters; /* b has either as many as a, or none */
    for (p = a->parameters; p; p = p->next) {
        end = append_member(end, q ? composite(p->type, q->type, position) : p->type);
        q = q ? q->next : 0;
    }
    return function_returning(base, a->style, parameters, position);
}

/* A type in words, for messages. */
static void append_type(Buffer *text, const Type *type)
{
    const Member *parameter;
    append_text(text, type->qualifiers & CONST ? "const " : "");
    append_text(text, type->qualifiers & VOLATILE ? "volatile " : "");
    if (type->tagged) {
        const Name *tag = type->tagged->name;
        append_text(text, format("%s %s", type->tagged->keyword, tag ? tag->text : "{...}"));
    } else if (type->kind == TYPE_POINTER) {
        append_text(text, "pointer to ");
    } else if (type->kind == TYPE_ARRAY) {
        append_text(text, type->length ? format("array[%d] of ", (int)type->length) : "array of ");
    } else if (type->kind == TYPE_FUNCTION) {
        append_text(text, "function(");
        for (parameter = type->parameters; parameter; parameter = parameter->next) {
            append_type(text, parameter->type);
            append_text(text, parameter->next ? ", " : "");
        }
        append_text(text, type->style == PARAMETERS_FIXED && !type->parameters ? "void" : "");
        append_text(text, type->style == PARAMETERS_VARIADIC ? ", ..." : "");
        append_text(text, ") returning ");
    } else {
        append_text(text, basics[type->kind].name);
    }
    if (type->base)
        append_type(text, type->base);
}

/* Explains a message that names two types which differ but read the same. */
static const char *namesake_note(const Type *a, const Type *b)
{
    return same_text(format("%T", a), format("%T", b)) ? " (another type of the same name)" : "";
}
