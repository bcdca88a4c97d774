/* Compatible and composite types.   (C89 3.1.2.6, 3.5.4.3) */
#include "tree.h"

/* Whether the default promotions leave all of these parameters as they are. */
static int are_promoted(const Parameter *parameter)
{
    for (; parameter; parameter = parameter->next)
        if (argument_type(parameter->type)->kind != parameter->type->kind)
            return 0;
    return 1;
}

static int parameters_agree(const Type *a, const Type *b)
{
    const Parameter *of_a = a->parameters;
    const Parameter *of_b = b->parameters;

    if ((a->style == PARAMETERS_VARIADIC) != (b->style == PARAMETERS_VARIADIC))
        return 0;
    if (a->style == PARAMETERS_UNKNOWN)
        return are_promoted(of_b);
    if (b->style == PARAMETERS_UNKNOWN)
        return are_promoted(of_a);

    while (of_a && of_b && compatible(of_a->type, of_b->type)) {
        of_a = of_a->next;
        of_b = of_b->next;
    }
    return !of_a && !of_b;
}

int compatible(const Type *a, const Type *b)
{
    if (a == b)
        return 1;
    if (a->kind != b->kind || a->qualifiers != b->qualifiers)
        return 0;

    switch (a->kind) {
    case TYPE_POINTER:
        return compatible(a->base, b->base);
    case TYPE_ARRAY:
        return (a->length == b->length || !a->length || !b->length) && compatible(a->base, b->base);
    case TYPE_FUNCTION:
        return compatible(a->base, b->base) && parameters_agree(a, b);
    default: /* an enum is compatible with its integer type, but with no other enum */
        return a->tagged == b->tagged || !a->tagged || !b->tagged;
    }
}

/* The second list is either as long as the first, or empty. */
static Parameter *composite_parameters(const Parameter *first, const Parameter *second,
                                       Position position)
{
    Parameter *parameters = 0;
    Parameter **end = &parameters;

    for (; first; first = first->next) {
        Type *type = first->type;
        if (second) {
            type = composite(type, second->type, position);
            second = second->next;
        }
        end = append_parameter(end, type);
    }
    return parameters;
}

Type *composite(Type *a, Type *b, Position position)
{
    if (a == b || !a->base)
        return a;
    if (a->style < b->style) /* so that a is the one that says more of its parameters */
        return composite(b, a, position);

    Type *base = composite(a->base, b->base, position);
    if (a->kind == TYPE_ARRAY)
        return array_of(base, maximum(a->length, b->length), position);
    if (a->kind == TYPE_POINTER)
        return qualified(pointer_to(base), a->qualifiers);

    Parameter *parameters = composite_parameters(a->parameters, b->parameters, position);
    return function_returning(base, a->style, parameters, position);
}
