/* The expressions of #if and #elif, which the preprocessor leaves to the parser.   (C89 3.8.1) */

/* "defined" identifier | "defined" "(" identifier ")" */
static int defined_operator(void)
{
    int has_parentheses = next_unexpanded() == '(';
    if (has_parentheses)
        next_unexpanded();
    const Name *name = latest_macro_name();
    if (has_parentheses && next_unexpanded() != ')')
        fail_before(&latest, "')'");
    return name->macro != 0;
}

/* The only operands are integers: a name that no macro has replaced counts as 0. */
static void make_operand_of_condition(void)
{
    int is_real = latest.kind == TOKEN_NUMBER && is_floating(latest.spelling->text);
    require_before(&latest, !is_real && latest.kind != TOKEN_STRING, "an integer expression");
    if (latest.kind == TOKEN_NAME) {
        Token name = latest;
        int value = is(name, "defined") && defined_operator();
        latest = name;
        scan_token(value ? "1" : "0", &latest);
    }
}

/* Reads the rest of the line, in the middle of whatever the parser was doing. For that time, int
 * and unsigned int are as wide as long. */
static int evaluate_condition(void)
{
    Token interrupted = token;
    Type *usual_int = int_type, *usual_unsigned = unsigned_type;
    int_type = long_type;
    unsigned_type = unsigned_long_type;
    advance();
    const Node *node = integer_constant_expression("a condition");
    require_before(&token, token.kind == TOKEN_END, "an operator");
    int_type = usual_int;
    unsigned_type = usual_unsigned;
    token = interrupted;
    return node->value != 0;
}
