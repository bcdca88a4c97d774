/* Arithmetic on integer constants. A long holds each, extended as its type says. */
#include "tree.h"

long wrap(const Type *type, unsigned long value)
{
    int spare_bits = 64 - 8 * type->size;

    value <<= spare_bits;
    if (type->is_unsigned)
        return value >> spare_bits;
    return (long)value >> spare_bits;
}

int is_less(const Type *type, long a, long b)
{
    return type->is_unsigned ? (unsigned long)a < (unsigned long)b : a < b;
}

int exact_log2(long value)
{
    int power = 0;

    if (value <= 0 || (value & (value - 1)) != 0) /* not exactly one bit is set */
        return -1;

    for (; value > 1; value >>= 1)
        power++;
    return power;
}

int comparison_holds(NodeKind kind, int less, int equal, int greater)
{
    switch (kind) {
    case NODE_EQUAL:
        return equal;
    case NODE_NOT_EQUAL:
        return !equal;
    case NODE_LESS:
        return less;
    case NODE_LESS_EQUAL:
        return less || equal;
    case NODE_GREATER:
        return greater;
    default:
        return greater || equal;
    }
}

/* The divisor is not zero. A signed -1 is set apart, because dividing by it can trap. */
static unsigned long quotient(const Type *type, unsigned long a, unsigned long b)
{
    if (type->is_unsigned)
        return a / b;
    if ((long)b == -1)
        return -a;
    return (long)a / (long)b;
}

/* The result, modulo 2 to the 64th. */
static unsigned long compute(NodeKind kind, const Type *type, unsigned long a, unsigned long b)
{
    int count = b & (8 * type->size - 1); /* of a shift, as the processor takes it */

    switch (kind) {
    case NODE_ADD:
        return a + b;
    case NODE_SUBTRACT:
        return a - b;
    case NODE_AND:
        return a & b;
    case NODE_OR:
        return a | b;
    case NODE_XOR:
        return a ^ b;
    case NODE_MULTIPLY:
        return a * b;
    case NODE_DIVIDE:
        return quotient(type, a, b);
    case NODE_REMAINDER:
        return a - b * quotient(type, a, b);
    case NODE_SHIFT_LEFT:
        return a << count;
    case NODE_SHIFT_RIGHT:
        return type->is_unsigned ? a >> count : (unsigned long)((long)a >> count);
    case NODE_LOGICAL_AND:
        return a && b;
    case NODE_LOGICAL_OR:
        return a || b;
    default:
        return comparison_holds(kind, is_less(type, a, b), a == b, is_less(type, b, a));
    }
}

/* Whether a signed result, already wrapped, is not the true one. */
static int overflows(NodeKind kind, long a, long b, long result)
{
    switch (kind) {
    case NODE_ADD:
        return b < 0 ? result >= a : result < a;
    case NODE_SUBTRACT:
        return b < 0 ? result <= a : result > a;
    case NODE_MULTIPLY:
        if (a == -1)
            return b < 0 && result < 0;
        return a != 0 && result / a != b;
    case NODE_DIVIDE:
        return a < 0 && b < 0 && result < 0;
    default:
        return 0;
    }
}

void fold_integer(Node *result, NodeKind kind, const Node *left, const Node *right)
{
    const Type *type = left->type;

    result->value = wrap(type, compute(kind, type, left->value, right->value));
    if (!type->is_unsigned && overflows(kind, left->value, right->value, result->value))
        result->flags |= HAS_OVERFLOWED;
}
