/* Questions about the kind of a type, a node or an operator. */
#include "tree.h"

int is_integer(const Type *type)
{
    return type->kind >= FIRST_INTEGER_TYPE && type->kind <= LAST_INTEGER_TYPE;
}

int is_floating(const Type *type)
{
    return type->kind >= FIRST_FLOATING_TYPE && type->kind <= LAST_FLOATING_TYPE;
}

int is_arithmetic(const Type *type)
{
    return type->kind >= FIRST_ARITHMETIC_TYPE && type->kind <= LAST_ARITHMETIC_TYPE;
}

int is_pointer(const Type *type)
{
    return type->kind == TYPE_POINTER;
}

int is_integer_or_pointer(const Type *type)
{
    return type->kind == TYPE_POINTER || is_integer(type);
}

int is_scalar(const Type *type)
{
    return type->kind == TYPE_POINTER || is_arithmetic(type);
}

int is_record(const Type *type)
{
    return type->kind == TYPE_STRUCT || type->kind == TYPE_UNION;
}

int is_constant(const Node *node)
{
    return node->kind == NODE_INTEGER || node->kind == NODE_REAL;
}

int is_named(const Node *node)
{
    return node->kind == NODE_LOCAL || node->kind == NODE_GLOBAL;
}

int is_named_address(const Node *node)
{
    return node->kind == NODE_ADDRESS && is_named(node->left);
}

int is_static_address(const Node *node)
{
    return node->kind == NODE_ADDRESS && node->left->kind == NODE_GLOBAL;
}

int is_shift(NodeKind kind)
{
    return kind == NODE_SHIFT_LEFT || kind == NODE_SHIFT_RIGHT;
}

int is_logical(NodeKind kind)
{
    return kind == NODE_LOGICAL_AND || kind == NODE_LOGICAL_OR;
}

int gives_truth(NodeKind kind)
{
    return kind >= FIRST_TRUTH_NODE && kind <= LAST_TRUTH_NODE;
}

const char *operator_spelling(NodeKind kind)
{
    static const struct {
        NodeKind kind;
        const char *spelling;
    } operators[] = {{NODE_ADD, "+"},          {NODE_SUBTRACT, "-"},    {NODE_AND, "&"},
                     {NODE_OR, "|"},           {NODE_XOR, "^"},         {NODE_MULTIPLY, "*"},
                     {NODE_DIVIDE, "/"},       {NODE_REMAINDER, "%"},   {NODE_SHIFT_LEFT, "<<"},
                     {NODE_SHIFT_RIGHT, ">>"}, {NODE_EQUAL, "=="},      {NODE_NOT_EQUAL, "!="},
                     {NODE_LESS, "<"},         {NODE_GREATER, ">"},     {NODE_GREATER_EQUAL, ">="},
                     {NODE_LESS_EQUAL, "<="},  {NODE_LOGICAL_OR, "||"}, {NODE_LOGICAL_AND, "&&"}};
    int i = 0;

    while (operators[i].kind != kind)
        i++;
    return operators[i].spelling;
}
