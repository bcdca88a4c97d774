/* Takes the place of real.c when minic, which has no floating types, builds c89. That first c89
 * generates floating-point code like any other, but cannot work out a floating constant. */
#include "tree.h"

const char *parse_real(Node *result, const char *text)
{
    fail(result->position, "the first build of c89 cannot evaluate the floating constant %s", text);
    return text;
}

void fold_real(Node *result, NodeKind kind, const Node *left, const Node *right)
{
    (void)kind;
    (void)left;
    (void)right;
    fail(result->position, "the first build of c89 cannot evaluate the floating constant here");
}
