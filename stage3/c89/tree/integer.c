/* The binary operators, and what they do to integers. Both #if and the folder use them. */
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

static int compute_truth(int kind, const Type *type, long a, long b)
{
    int is_less = type->is_unsigned ? (unsigned long)a < (unsigned long)b : a < b;

    switch (kind) {
    case NODE_EQUAL:
        return a == b;
    case NODE_NOT_EQUAL:
        return a != b;
    case NODE_LESS:
        return is_less;
    case NODE_GREATER_EQUAL:
        return !is_less;
    case NODE_GREATER:
        return !is_less && a != b;
    case NODE_LESS_EQUAL:
        return is_less || a == b;
    case NODE_LOGICAL_AND:
        return a && b;
    default:
        return a || b;
    }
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

/* Applies an operator to operands of this type, and says how that went. */
int compute(int kind, const Type *type, long a, long b, long *result)
{
    if ((kind == NODE_DIVIDE || kind == NODE_REMAINDER) && !b)
        return DIVIDED_BY_ZERO;
    if (GIVES_TRUTH(kind))
        *result = compute_truth(kind, type, a, b);
    else
        *result = wrap(type, (long)compute_bits(kind, type, a, b));
    return !type->is_unsigned && overflows(kind, a, b, *result) ? OVERFLOWED : COMPUTED;
}
