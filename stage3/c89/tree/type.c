/* Types: making them, and the rules that compare them.   (C89 3.1.2.5, 3.1.2.6) */
#include "tree.h"

Type *basic_types[TYPE_POINTER];

/* In the order of their kinds. Each is aligned to its size. */
static const struct {
    const char *name;
    int size;
    int is_unsigned;
} basics[] = {{"void", 0, 0},          {"char", 1, 0},         {"signed char", 1, 0},
              {"unsigned char", 1, 1}, {"short", 2, 0},        {"unsigned short", 2, 1},
              {"int", 4, 0},           {"unsigned int", 4, 1}, {"long", 8, 0},
              {"unsigned long", 8, 1}, {"float", 4, 0},        {"double", 8, 0},
              {"long double", 16, 0}};

static Type *new_type(int kind, Type *base, long size, int alignment)
{
    Type *type = allocate(sizeof(Type));

    type->kind = kind;
    type->base = base;
    type->size = size;
    type->alignment = alignment;
    type->parts = base ? base->parts + 1 : 1;
    type->is_unsigned = kind <= TYPE_LONG_DOUBLE ? basics[kind].is_unsigned : kind == TYPE_POINTER;
    type->unqualified = type->variants[0] = type;
    return type;
}

void start_types(void)
{
    int kind;

    for (kind = 0; kind < COUNT(basics); kind++)
        basic_types[kind] = new_type(kind, 0, basics[kind].size, basics[kind].size);
}

/* The type with these qualifiers added. Those of an array go to its elements.   (C89 3.5.3) */
Type *qualified(Type *type, int qualifiers)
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

Type *pointer_to(Type *base)
{
    if (!base->pointer)
        base->pointer = new_type(TYPE_POINTER, base, POINTER_SIZE, POINTER_SIZE);
    return base->pointer;
}

/* A length of 0 means that it is not known. None is so large that the size could overflow. */
Type *array_of(Type *element, long length, Position position)
{
    Type *array;

    if (!element->size)
        fail(position, "an array cannot have elements of type '%s'", type_text(element));
    check_bytes(length * element->size, LIMIT_OBJECT_BYTES, "in one object", position);
    array = new_type(TYPE_ARRAY, element, length * element->size, element->alignment);
    array->length = length;
    return array;
}

/* Bounds the recursion and the time that comparing or printing a type can take. */
void check_type_parts(const Type *type, Position position)
{
    check_limit(type->parts, LIMIT_TYPE_PARTS, "parts in one type", position);
}

Type *function_returning(Type *result, int style, Parameter *parameters, Position position)
{
    Type *function = new_type(TYPE_FUNCTION, result, 0, 1);

    if (result->kind == TYPE_ARRAY || result->kind == TYPE_FUNCTION)
        fail(position, "a function cannot return '%s'", type_text(result));
    function->style = style;
    for (function->parameters = parameters; parameters; parameters = parameters->next) {
        function->parts += parameters->type->parts;
        check_type_parts(function, position);
    }
    return function;
}

/* A struct, a union or an enum, as yet incomplete. */
Type *new_tagged_type(int kind, const char *keyword, Name *name)
{
    Type *type = new_type(kind, 0, 0, 1);

    type->tagged = allocate(sizeof(Tagged));
    type->tagged->keyword = keyword;
    type->tagged->name = name;
    return type;
}

void complete_type(Type *type, long size, int alignment)
{
    int i;

    for (i = 0; i < QUALIFIER_SETS; i++) {
        if (type->variants[i]) {
            type->variants[i]->size = size;
            type->variants[i]->alignment = alignment;
        }
    }
}

/* What an array holds, through all its dimensions. Any other type is returned as it is. */
Type *element_type(Type *type)
{
    while (type->kind == TYPE_ARRAY)
        type = type->base;
    return type;
}

/* The integral promotions.   (C89 3.2.1.1) */
Type *promoted_type(Type *type)
{
    if (!IS_INTEGER(type))
        return type;
    return type->kind < TYPE_INT ? int_type : basic_types[type->kind];
}

/* The default argument promotions.   (C89 3.3.2.2) */
Type *argument_type(Type *type)
{
    return type->kind == TYPE_FLOAT ? double_type : promoted_type(type);
}

/* Parameters are stored unqualified, and promoted if they are old-style.   (C89 3.5.4.3) */
static int compatible_parameters(const Type *a, const Type *b)
{
    const Parameter *p = a->parameters;
    const Parameter *q = b->parameters;

    if (a->style > b->style)
        return compatible_parameters(b, a);
    if (a->style == PARAMETERS_UNKNOWN && b->style <= PARAMETERS_OLD_STYLE)
        return 1;
    if ((a->style == PARAMETERS_VARIADIC) != (b->style == PARAMETERS_VARIADIC))
        return 0;
    if (a->style == PARAMETERS_UNKNOWN) {
        while (q && argument_type(q->type)->kind == q->type->kind)
            q = q->next;
        return !q;
    }
    for (; p && q && compatible(p->type, q->type); p = p->next)
        q = q->next;
    return !p && !q;
}

int compatible(Type *a, Type *b)
{
    if (a == b)
        return 1;
    if (a->kind != b->kind || a->qualifiers != b->qualifiers)
        return 0;
    if (!a->base) /* an enum is compatible with its integer type, but with no other enum */
        return a->tagged == b->tagged || !a->tagged || !b->tagged;
    if (a->length && b->length && a->length != b->length)
        return 0;
    return compatible(a->base, b->base) && compatible_parameters(a, b);
}

static Type *composite_function(Type *a, Type *b, Position position)
{
    const Type *fuller = a->style > b->style ? a : b;
    const Parameter *other = (fuller == a ? b : a)->parameters;
    const Parameter *parameter;
    Parameter *first = 0;
    Parameter **link = &first;

    for (parameter = fuller->parameters; parameter; parameter = parameter->next) {
        *link = allocate(sizeof(Parameter));
        (*link)->type = other ? composite(parameter->type, other->type, position) : parameter->type;
        link = &(*link)->next;
        other = other ? other->next : 0;
    }
    return function_returning(composite(a->base, b->base, position), fuller->style, first,
                              position);
}

/* All that two compatible types say between them. */
Type *composite(Type *a, Type *b, Position position)
{
    Type *base;

    if (a == b || !a->base)
        return a;
    if (a->kind == TYPE_FUNCTION)
        return composite_function(a, b, position);
    base = composite(a->base, b->base, position);
    if (a->kind == TYPE_ARRAY)
        return array_of(base, a->length ? a->length : b->length, position);
    return qualified(pointer_to(base), a->qualifiers);
}

static void append_type(Buffer *text, const Type *type)
{
    const Parameter *parameter;

    append_text(text, type->qualifiers & CONST ? "const " : "");
    append_text(text, type->qualifiers & VOLATILE ? "volatile " : "");
    if (type->tagged) {
        append_text(text, format("%s %s", type->tagged->keyword,
                                 type->tagged->name ? type->tagged->name->text : "{...}"));
    } else if (type->kind == TYPE_POINTER) {
        append_text(text, "pointer to ");
    } else if (type->kind == TYPE_ARRAY) {
        append_text(text, type->length ? format("array[%d] of ", (int)type->length) : "array of ");
    } else if (type->kind == TYPE_FUNCTION) {
        append_text(text, "function(");
        for (parameter = type->parameters; parameter; parameter = parameter->next) {
            append_type(text, parameter->type);
            append_text(text, parameter->next || type->style == PARAMETERS_VARIADIC ? ", " : "");
        }
        append_text(text, type->style == PARAMETERS_FIXED && !type->parameters ? "void" : "");
        append_text(text, type->style == PARAMETERS_VARIADIC ? "...) returning " : ") returning ");
    } else {
        append_text(text, basics[type->kind].name);
    }
    if (type->base)
        append_type(text, type->base);
}

/* A type in words, for messages. */
const char *type_text(const Type *type)
{
    Buffer *text = allocate(sizeof(Buffer));

    append_type(text, type);
    return terminated(text);
}

/* Explains a message that names two types which differ but read the same. */
const char *namesake_note(const Type *a, const Type *b)
{
    return same_text(type_text(a), type_text(b)) ? " (another type of the same name)" : "";
}
