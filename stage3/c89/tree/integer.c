/* The binary operators, and what they do to integers. */
#include "tree.h"

static const Operator operators[] = {
    {"*", '*', TOKEN_MULTIPLY_ASSIGN, 10, NODE_MULTIPLY},
    {"/", '/', TOKEN_DIVIDE_ASSIGN, 10, NODE_DIVIDE},
    {"%", '%', TOKEN_REMAINDER_ASSIGN, 10, NODE_REMAINDER},
    {"+", '+', TOKEN_ADD_ASSIGN, 9, NODE_ADD},
    {"-", '-', TOKEN_SUBTRACT_ASSIGN, 9, NODE_SUBTRACT},
    {"<<", TOKEN_SHIFT_LEFT, TOKEN_SHIFT_LEFT_ASSIGN, 8, NODE_SHIFT_LEFT},
    {">>", TOKEN_SHIFT_RIGHT, TOKEN_SHIFT_RIGHT_ASSIGN, 8, NODE_SHIFT_RIGHT},
    {"<", '<', 0, 7, NODE_LESS},
    {">", '>', 0, 7, NODE_GREATER},
    {"<=", TOKEN_LESS_EQUAL, 0, 7, NODE_LESS_EQUAL},
    {">=", TOKEN_GREATER_EQUAL, 0, 7, NODE_GREATER_EQUAL},
    {"==", TOKEN_EQUAL, 0, 6, NODE_EQUAL},
    {"!=", TOKEN_NOT_EQUAL, 0, 6, NODE_NOT_EQUAL},
    {"&", '&', TOKEN_AND_ASSIGN, 5, NODE_AND},
    {"^", '^', TOKEN_XOR_ASSIGN, 4, NODE_XOR},
    {"|", '|', TOKEN_OR_ASSIGN, 3, NODE_OR},
    {"&&", TOKEN_AND_AND, 0, 2, NODE_LOGICAL_AND},
    {"||", TOKEN_OR_OR, 0, 1, NODE_LOGICAL_OR}};

const Operator *binary_operators[TOKEN_KINDS];
const Operator *assigning_operators[TOKEN_KINDS];

void start_operators(void)
{
    int i;

    for (i = 0; i < COUNT(operators); i++) {
        binary_operators[operators[i].token] = &operators[i];
        if (operators[i].assigning_token)
            assigning_operators[operators[i].assigning_token] = &operators[i];
    }
}

const char *operator_spelling(int kind)
{
    const Operator *op = operators;

    while (op->node != kind)
        op++;
    return op->spelling;
}

/* What an object of this type holds once the value is stored in it. */
long wrap(const Type *type, long value)
{
    int spare_bits = 64 - 8 * (int)type->size;
    unsigned long raised = (unsigned long)value << spare_bits;

    return type->is_unsigned ? (long)(raised >> spare_bits) : (long)raised >> spare_bits;
}

/* Which power of two this is, or -1. */
int exact_log2(long value)
{
    int power = 0;

    if (value <= 0 || value & (value - 1))
        return -1;
    while (value >> power > 1)
        power++;
    return power;
}

/* Beside a NaN, a number is neither less, equal nor greater. */
int comparison_holds(int kind, int is_less, int is_equal, int is_greater)
{
    if (kind == NODE_EQUAL || kind == NODE_NOT_EQUAL)
        return is_equal == (kind == NODE_EQUAL);
    if (kind == NODE_LESS || kind == NODE_GREATER)
        return kind == NODE_LESS ? is_less : is_greater;
    return is_equal || (kind == NODE_LESS_EQUAL ? is_less : is_greater);
}

/* Modulo 2 to the 64th. Dividing by -1 is set apart because it can trap. */
static unsigned long compute_bits(int kind, const Type *type, unsigned long a, unsigned long b)
{
    int count = (int)(b & (8 * type->size - 1)); /* as the processor takes it */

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
        return type->is_unsigned ? a / b : b == ~0UL ? -a : (unsigned long)((long)a / (long)b);
    case NODE_REMAINDER:
        return a - b * compute_bits(NODE_DIVIDE, type, a, b);
    case NODE_SHIFT_LEFT:
        return a << count;
    default:
        return type->is_unsigned ? a >> count : (unsigned long)((long)a >> count);
    }
}

/* Whether a signed result, already wrapped, is not the true one. */
static int overflows(int kind, long a, long b, long result)
{
    switch (kind) {
    case NODE_ADD:
        return (result < a) != (b < 0);
    case NODE_SUBTRACT:
        return (result > a) != (b < 0);
    case NODE_MULTIPLY:
        return a == -1 ? b < 0 && result < 0 : a && result / a != b;
    case NODE_DIVIDE:
        return a < 0 && b < 0 && result < 0;
    default:
        return 0;
    }
}

/* Applies a binary operator to two constants. A divisor is not zero. */
void fold_integer(Node *result, int kind, const Node *left, const Node *right)
{
    const Type *type = left->type;
    long a = left->value;
    long b = right->value;
    int is_less = type->is_unsigned ? (unsigned long)a < (unsigned long)b : a < b;

    if (kind >= NODE_LOGICAL_AND)
        result->value = kind == NODE_LOGICAL_AND ? a && b : a || b;
    else if (GIVES_TRUTH(kind))
        result->value = comparison_holds(kind, is_less, a == b, !is_less && a != b);
    else
        result->value = wrap(type, (long)compute_bits(kind, type, a, b));
    if (!type->is_unsigned && overflows(kind, a, b, result->value))
        result->flags |= HAS_OVERFLOWED;
}
