/* Takes the place of real.c when minic, which has no floating types, builds c89. That first c89
 * generates floating-point code like any other, but cannot work out a floating constant. */

static const char *parse_real(Node *result, const char *text)
{
    fail(result->position, "the first build of c89 cannot evaluate the floating constant %s", text);
    return text;
}

static void fold_real(Node *result, int kind, const Node *left, const Node *right)
{
    (void)kind, (void)left, (void)right;
    parse_real(result, "here");
}
