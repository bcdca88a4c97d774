/* Types in words, for messages: "pointer to function(int) returning char". */
#include "tree.h"

static void append_type(Buffer *text, const Type *type);

static const char *basic_type_name(TypeKind kind)
{
    static const struct {
        TypeKind kind;
        const char *name;
    } names[] = {{TYPE_VOID, "void"},
                 {TYPE_CHAR, "char"},
                 {TYPE_SIGNED_CHAR, "signed char"},
                 {TYPE_UNSIGNED_CHAR, "unsigned char"},
                 {TYPE_SHORT, "short"},
                 {TYPE_UNSIGNED_SHORT, "unsigned short"},
                 {TYPE_INT, "int"},
                 {TYPE_UNSIGNED, "unsigned int"},
                 {TYPE_LONG, "long"},
                 {TYPE_UNSIGNED_LONG, "unsigned long"},
                 {TYPE_FLOAT, "float"},
                 {TYPE_DOUBLE, "double"},
                 {TYPE_LONG_DOUBLE, "long double"}};
    int i = 0;

    while (names[i].kind != kind)
        i++;
    return names[i].name;
}

static void append_parameter_types(Buffer *text, const Type *function)
{
    const Parameter *parameter;

    for (parameter = function->parameters; parameter; parameter = parameter->next) {
        append_type(text, parameter->type);
        if (parameter->next)
            append_text(text, ", ");
    }

    if (function->style == PARAMETERS_FIXED && !function->parameters)
        append_text(text, "void");
    if (function->style == PARAMETERS_VARIADIC)
        append_text(text, ", ...");
}

static void append_type(Buffer *text, const Type *type)
{
    if (type->qualifiers & CONST)
        append_text(text, "const ");
    if (type->qualifiers & VOLATILE)
        append_text(text, "volatile ");

    if (type->tagged) {
        const Name *tag = type->tagged->name;
        append_text(text, format("%s %s", type->tagged->keyword->text, tag ? tag->text : "{...}"));
    } else if (type->kind == TYPE_POINTER) {
        append_text(text, "pointer to ");
    } else if (type->kind == TYPE_ARRAY) {
        append_text(text, type->length ? format("array[%d] of ", (int)type->length) : "array of ");
    } else if (type->kind == TYPE_FUNCTION) {
        append_text(text, "function(");
        append_parameter_types(text, type);
        append_text(text, ") returning ");
    } else {
        append_text(text, basic_type_name(type->kind));
    }

    if (type->base)
        append_type(text, type->base);
}

void print_type(Buffer *text, const void *type)
{
    append_type(text, type);
}

const char *namesake_note(const Type *a, const Type *b)
{
    return same_text(format("%T", a), format("%T", b)) ? " (another type of the same name)" : "";
}
