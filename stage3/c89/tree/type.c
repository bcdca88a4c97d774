/* Making types.   (C89 3.1.2.5) */
#include "tree.h"

enum { IS_SIGNED, IS_UNSIGNED };

Type *basic_types[BASIC_TYPE_COUNT];
Type *void_type, *char_type, *wchar_type, *int_type, *unsigned_type;
Type *long_type, *unsigned_long_type, *double_type;

static Type *new_type(TypeKind kind, Type *base, long size, int alignment)
{
    Type *type = allocate(sizeof(Type));

    type->kind = kind;
    type->base = base;
    type->size = size;
    type->alignment = alignment;
    type->parts = base ? base->parts + 1 : 1;
    type->unqualified = type;
    type->variants[0] = type;
    return type;
}

static Type *add_basic_type(TypeKind kind, int size, int is_unsigned)
{
    Type *type = new_type(kind, 0, size, size);

    type->is_unsigned = is_unsigned;
    basic_types[kind] = type;
    return type;
}

void start_types(void)
{
    void_type = add_basic_type(TYPE_VOID, 0, IS_SIGNED);

    char_type = add_basic_type(TYPE_CHAR, 1, CHAR_IS_UNSIGNED);
    add_basic_type(TYPE_SIGNED_CHAR, 1, IS_SIGNED);
    add_basic_type(TYPE_UNSIGNED_CHAR, 1, IS_UNSIGNED);
    add_basic_type(TYPE_SHORT, SHORT_SIZE, IS_SIGNED);
    add_basic_type(TYPE_UNSIGNED_SHORT, SHORT_SIZE, IS_UNSIGNED);
    int_type = add_basic_type(TYPE_INT, INT_SIZE, IS_SIGNED);
    unsigned_type = add_basic_type(TYPE_UNSIGNED, INT_SIZE, IS_UNSIGNED);
    long_type = add_basic_type(TYPE_LONG, LONG_SIZE, IS_SIGNED);
    unsigned_long_type = add_basic_type(TYPE_UNSIGNED_LONG, LONG_SIZE, IS_UNSIGNED);
    wchar_type = WCHAR_IS_UNSIGNED ? unsigned_type : int_type;

    add_basic_type(TYPE_FLOAT, FLOAT_SIZE, IS_SIGNED);
    double_type = add_basic_type(TYPE_DOUBLE, DOUBLE_SIZE, IS_SIGNED);
    add_basic_type(TYPE_LONG_DOUBLE, LONG_DOUBLE_SIZE, IS_SIGNED);

    set_type_printer(print_type);
}

Type *new_tagged_type(TypeKind kind, const Name *keyword, const Name *tag)
{
    Type *type = new_type(kind, 0, 0, 1);

    type->tagged = allocate(sizeof(Tagged));
    type->tagged->keyword = keyword;
    type->tagged->name = tag;
    return type;
}

/* Qualified variants may have been made while the type was incomplete. */
void complete_type(Type *type, long size, int alignment)
{
    int qualifiers;

    for (qualifiers = 0; qualifiers < QUALIFIER_SETS; qualifiers++) {
        Type *variant = qualified(type, qualifiers);
        variant->size = size;
        variant->alignment = alignment;
    }
}

Type *pointer_to(Type *base)
{
    if (!base->pointer) {
        base->pointer = new_type(TYPE_POINTER, base, POINTER_SIZE, POINTER_SIZE);
        base->pointer->is_unsigned = 1;
    }
    return base->pointer;
}

/* No caller gives a length so large that the size could overflow. */
Type *array_of(Type *element, long length, Position position)
{
    require(element->size > 0, position, "an array cannot have elements of type '%T'", element);
    check_bytes(length * element->size, LIMIT_OBJECT_BYTES, "in one object", position);

    Type *array = new_type(TYPE_ARRAY, element, length * element->size, element->alignment);
    array->length = length;
    return array;
}

/* The limit on parts bounds the recursion and the time that comparing or printing a type takes. */
Type *function_returning(Type *result, ParameterStyle style, Parameter *parameters,
                         Position position)
{
    const Parameter *parameter;
    require(result->kind != TYPE_ARRAY && result->kind != TYPE_FUNCTION, position,
            "a function cannot return '%T'", result);

    Type *function = new_type(TYPE_FUNCTION, result, 0, 1);
    function->style = style;
    function->parameters = parameters;

    for (parameter = parameters; parameter; parameter = parameter->next) {
        function->parts += parameter->type->parts;
        check_limit(function->parts, LIMIT_TYPE_PARTS, "parts in one type", position);
    }
    return function;
}

Parameter **append_parameter(Parameter **end, Type *type)
{
    Parameter *parameter = allocate(sizeof(Parameter));

    parameter->type = type;
    *end = parameter;
    return &parameter->next;
}

/* The qualifiers of an array go to its elements.   (C89 3.5.3) */
static Type *new_variant(const Type *type, int qualifiers)
{
    if (type->kind == TYPE_ARRAY)
        return array_of(qualified(type->base, qualifiers), type->length, 0);

    Type *variant = allocate(sizeof(Type));
    *variant = *type;
    variant->qualifiers |= qualifiers;
    variant->pointer = 0;
    return variant;
}

Type *qualified(Type *type, int qualifiers)
{
    if (!qualifiers || type->kind == TYPE_FUNCTION)
        return type;

    Type **variant = &type->unqualified->variants[type->qualifiers | qualifiers];
    if (!*variant)
        *variant = new_variant(type, qualifiers);
    return *variant;
}

Type *element_type(Type *type)
{
    while (type->kind == TYPE_ARRAY)
        type = type->base;
    return type;
}

/* An enum becomes its plain integer type.   (C89 3.2.1.1) */
Type *promoted_type(Type *type)
{
    if (type->kind >= FIRST_NARROW_TYPE && type->kind <= LAST_NARROW_TYPE)
        return int_type;
    return is_integer(type) ? basic_types[type->kind] : type;
}

/* (C89 3.3.2.2) */
Type *argument_type(Type *type)
{
    return type->kind == TYPE_FLOAT ? double_type : promoted_type(type);
}
