/* Takes the place of real.c when minic, which has no floating types, builds c89. That first c89
 * generates floating-point code like any other, but cannot work out a floating constant. */
#include "tree.h"

static NORETURN void refuse_real(const Node *node)
{
    fail(node->position, "the first build of c89 cannot evaluate floating constants");
}

void parse_real(Node *result, const char *text)
{
    (void)text;
    refuse_real(result);
}

int convert_real(Node *result, const Node *operand)
{
    (void)operand;
    refuse_real(result);
}

void negate_real(Node *operand)
{
    refuse_real(operand);
}

void compute_real(Node *result, int kind, const Node *left, const Node *right)
{
    (void)kind, (void)left, (void)right;
    refuse_real(result);
}
