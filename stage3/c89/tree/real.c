/* Floating constants. They are folded with the same instructions that the program would run, so
 * the results are the same to the bit. This file has no floating constant of its own: the c89 that
 * minic builds, with no_real.c in its place, has to compile it. */

/* From the C library. */
float strtof(const char *text, char **end);
double strtod(const char *text, char **end);
long double strtold(const char *text, char **end);

enum { EXTENDED_BYTES = 10 }; /* the rest of a long double is padding */

typedef union Real {
    float single;
    double ordinary;
    long double extended;
    char bytes[REAL_SIZE];
} Real;

/* A long double holds every value of the other two types, and of every integer type. */
static long double value_of(const Node *node)
{
    Real real;
    if (node->kind == NODE_INTEGER && node->type->is_unsigned)
        return (unsigned long)node->value;
    if (node->kind == NODE_INTEGER)
        return node->value;
    copy_bytes(real.bytes, node->as.bytes, REAL_SIZE);
    if (node->type->kind == TYPE_FLOAT)
        return real.single;
    return node->type->kind == TYPE_DOUBLE ? real.ordinary : real.extended;
}

static void set_real(Node *node, long double value)
{
    long size = node->type->size;
    Real real;
    if (node->type->kind == TYPE_FLOAT)
        real.single = (float)value;
    else if (node->type->kind == TYPE_DOUBLE)
        real.ordinary = (double)value;
    else
        real.extended = value;
    copy_bytes(node->as.bytes, real.bytes, size == REAL_SIZE ? EXTENDED_BYTES : size);
}

/* Returns the end of the number. One that is too large becomes infinity, which is how <math.h> can
 * spell HUGE_VAL. */
static const char *parse_real(Node *result, const char *text)
{
    int kind = result->type->kind;
    char *end;
    if (kind == TYPE_LONG_DOUBLE)
        set_real(result, strtold(text, &end));
    else
        set_real(result, kind == TYPE_FLOAT ? strtof(text, &end) : strtod(text, &end));
    return end;
}

static void truncate_real(Node *result, long double value)
{
    int one = 1; /* compared with a long double, a literal 1 would become a floating constant */
    result->value = wrap(result->type, value > one ? (long)(unsigned long)value : (long)value);
    long double excess = value - value_of(result);
    if (!(excess < one && excess > -one))
        result->flags |= HAS_OVERFLOWED;
}

/* Each type must do its own arithmetic: by way of a wider one, it would be rounded twice. */
#define ARITHMETIC(kind, a, b)                                                                     \
    (kind == NODE_ADD ? a + b : kind == NODE_SUBTRACT ? a - b : kind == NODE_DIVIDE ? a / b : a * b)

/* Applies an operator whose operands or result are floating. One operand is given as both. */
static void fold_real(Node *result, int kind, const Node *left, const Node *right)
{
    long double a = value_of(left), b = value_of(right);
    if (kind != NODE_CONVERT || result->kind == NODE_REAL)
        result->flags |= IS_IMPURE;
    if (GIVES_TRUTH(kind))
        result->value = comparison_holds(kind, a < b, a == b, b < a);
    else if (result->kind == NODE_INTEGER)
        truncate_real(result, a);
    else if (kind == NODE_CONVERT || kind == NODE_NEGATE)
        set_real(result, kind == NODE_CONVERT ? a : -a);
    else if (result->type->kind == TYPE_FLOAT)
        set_real(result, ARITHMETIC(kind, (float)a, (float)b));
    else if (result->type->kind == TYPE_DOUBLE)
        set_real(result, ARITHMETIC(kind, (double)a, (double)b));
    else
        set_real(result, ARITHMETIC(kind, a, b));
}
