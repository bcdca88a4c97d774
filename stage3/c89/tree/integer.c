/* The binary operators, and what they do to integers. */

enum { COMMUTES = 1, INTEGERS_ONLY = 2, BITWISE = COMMUTES | INTEGERS_ONLY };

/* In the order of their kinds of node. */
static const struct {
    const char *spelling;
    int precedence, traits;
} operators[] = {{"+", 9, COMMUTES},
                 {"-", 9, 0},
                 {"&", 5, BITWISE},
                 {"|", 3, BITWISE},
                 {"^", 4, BITWISE},
                 {"*", 10, COMMUTES},
                 {"/", 10, 0},
                 {"%", 10, INTEGERS_ONLY},
                 {"<<", 8, INTEGERS_ONLY},
                 {">>", 8, INTEGERS_ONLY},
                 {"==", 6, COMMUTES},
                 {"!=", 6, COMMUTES},
                 {"<", 7, 0},
                 {">=", 7, 0},
                 {">", 7, 0},
                 {"<=", 7, 0},
                 {"&&", 2, 0},
                 {"||", 1, 0}};

#define OPERATOR(kind) operators[(kind)-NODE_ADD]

static void start_operators(void)
{
    int kind;
    for (kind = NODE_ADD; kind <= NODE_LOGICAL_OR; kind++)
        intern(OPERATOR(kind).spelling)->binary = kind;
    for (kind = NODE_ADD; !GIVES_TRUTH(kind); kind++)
        intern(format("%s=", OPERATOR(kind).spelling))->assigning = kind;
}

/* What an object of this type holds once the value is stored in it. */
static long wrap(const Type *type, unsigned long value)
{
    int spare_bits = 64 - 8 * type->size;
    value <<= spare_bits;
    return type->is_unsigned ? (long)(value >> spare_bits) : (long)value >> spare_bits;
}

static int is_less(const Type *type, long a, long b)
{
    return type->is_unsigned ? (unsigned long)a < (unsigned long)b : a < b;
}

/* Which power of two this is, or -1. */
static int exact_log2(long value)
{
    if (value <= 0 || value & (value - 1))
        return -1;
    return value == 1 ? 0 : 1 + exact_log2(value >> 1);
}

/* Beside a NaN, a number is neither less, equal nor greater. */
static int comparison_holds(int kind, int less, int equal, int greater)
{
    if (kind == NODE_EQUAL || kind == NODE_NOT_EQUAL)
        return equal == (kind == NODE_EQUAL);
    if (kind == NODE_LESS || kind == NODE_GREATER)
        return kind == NODE_LESS ? less : greater;
    return equal || (kind == NODE_LESS_EQUAL ? less : greater);
}

/* Modulo 2 to the 64th. A divisor is not zero, and -1 is set apart because it can trap. */
static unsigned long compute(int kind, const Type *type, unsigned long a, unsigned long b)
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
        if (type->is_unsigned)
            return a / b;
        return b == ~0UL ? -a : (unsigned long)((long)a / (long)b);
    case NODE_REMAINDER:
        return a - b * compute(NODE_DIVIDE, type, a, b);
    case NODE_SHIFT_LEFT:
        return a << count;
    case NODE_SHIFT_RIGHT:
        return type->is_unsigned ? a >> count : (unsigned long)((long)a >> count);
    }
    if (kind >= NODE_LOGICAL_AND)
        return kind == NODE_LOGICAL_AND ? a && b : a || b;
    return comparison_holds(kind, is_less(type, a, b), a == b, is_less(type, b, a));
}

/* Whether a signed result, already wrapped, is not the true one. */
static int overflows(int kind, long a, long b, long result)
{
    if (kind == NODE_ADD)
        return (result < a) != (b < 0);
    if (kind == NODE_SUBTRACT)
        return (result > a) != (b < 0);
    if (kind == NODE_MULTIPLY)
        return a == -1 ? b < 0 && result < 0 : a && result / a != b;
    return kind == NODE_DIVIDE && a < 0 && b < 0 && result < 0;
}

/* Applies a binary operator to two constants. */
static void fold_integer(Node *result, int kind, const Node *left, const Node *right)
{
    result->value = wrap(left->type, compute(kind, left->type, left->value, right->value));
    if (!left->type->is_unsigned && overflows(kind, left->value, right->value, result->value))
        result->flags |= HAS_OVERFLOWED;
}
