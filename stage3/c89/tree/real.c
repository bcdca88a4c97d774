/* Floating constants. They are folded with the same instructions that the program would run, so
 * the results are the same to the bit. This file has no floating constant of its own: the c89 that
 * minic builds, with no_real.c in its place, has to compile it. */
#include "tree.h"

/* From the C library. */
float strtof(const char *text, char **end);
double strtod(const char *text, char **end);
long double strtold(const char *text, char **end);

typedef union Real {
    float single;
    double ordinary;
    long double extended;
    char bytes[LONG_DOUBLE_SIZE];
} Real;

/* A long double holds every value of the other two types, and of every integer type. */
static long double value_of(const Node *node)
{
    Real real;

    if (node->kind == NODE_INTEGER && node->type->is_unsigned)
        return (unsigned long)node->value;
    if (node->kind == NODE_INTEGER)
        return node->value;

    copy_bytes(real.bytes, node->as.bytes, LONG_DOUBLE_SIZE);
    if (node->type->kind == TYPE_FLOAT)
        return real.single;
    if (node->type->kind == TYPE_DOUBLE)
        return real.ordinary;
    return real.extended;
}

static void set_real(Node *node, long double value)
{
    Real real;

    if (node->type->kind == TYPE_FLOAT) {
        real.single = (float)value;
        copy_bytes(node->as.bytes, real.bytes, FLOAT_SIZE);
    } else if (node->type->kind == TYPE_DOUBLE) {
        real.ordinary = (double)value;
        copy_bytes(node->as.bytes, real.bytes, DOUBLE_SIZE);
    } else {
        real.extended = value;
        copy_bytes(node->as.bytes, real.bytes, LONG_DOUBLE_VALUE_BYTES);
    }
}

/* A number that is too large becomes infinity, which is how <math.h> can spell HUGE_VAL. */
const char *parse_real(Node *result, const char *text)
{
    char *end;

    if (result->type->kind == TYPE_FLOAT)
        set_real(result, strtof(text, &end));
    else if (result->type->kind == TYPE_DOUBLE)
        set_real(result, strtod(text, &end));
    else
        set_real(result, strtold(text, &end));
    return end;
}

static void truncate_real(Node *result, long double value)
{
    int one = 1; /* compared with a long double, a literal 1 would become a floating constant */

    if (value > one)
        result->value = wrap(result->type, (unsigned long)value);
    else
        result->value = wrap(result->type, (long)value);

    long double excess = value - value_of(result);
    if (!(excess < one && excess > -one))
        result->flags |= HAS_OVERFLOWED;
}

/* Each type must do its own arithmetic: by way of a wider one, a result would be rounded twice. */
static float float_arithmetic(NodeKind kind, float a, float b)
{
    if (kind == NODE_ADD)
        return a + b;
    if (kind == NODE_SUBTRACT)
        return a - b;
    return kind == NODE_MULTIPLY ? a * b : a / b;
}

static double double_arithmetic(NodeKind kind, double a, double b)
{
    if (kind == NODE_ADD)
        return a + b;
    if (kind == NODE_SUBTRACT)
        return a - b;
    return kind == NODE_MULTIPLY ? a * b : a / b;
}

static long double long_double_arithmetic(NodeKind kind, long double a, long double b)
{
    if (kind == NODE_ADD)
        return a + b;
    if (kind == NODE_SUBTRACT)
        return a - b;
    return kind == NODE_MULTIPLY ? a * b : a / b;
}

void fold_real(Node *result, NodeKind kind, const Node *left, const Node *right)
{
    long double a = value_of(left);
    long double b = value_of(right);

    if (kind != NODE_CONVERT || result->kind == NODE_REAL)
        result->flags |= IS_IMPURE;

    if (gives_truth(kind))
        result->value = comparison_holds(kind, a < b, a == b, b < a);
    else if (result->kind == NODE_INTEGER)
        truncate_real(result, a);
    else if (kind == NODE_CONVERT)
        set_real(result, a);
    else if (kind == NODE_NEGATE)
        set_real(result, -a);
    else if (result->type->kind == TYPE_FLOAT)
        set_real(result, float_arithmetic(kind, (float)a, (float)b));
    else if (result->type->kind == TYPE_DOUBLE)
        set_real(result, double_arithmetic(kind, (double)a, (double)b));
    else
        set_real(result, long_double_arithmetic(kind, a, b));
}
