/* Conditional inclusion: #if and its relatives.   (C89 3.8.1) */
#include "internal.h"

/* An #if whose #endif is still to come. */
typedef struct Conditional {
    Position position;
    int is_skipped; /* the whole of it, so that it counts only for nesting */
    int was_taken;  /* one of its groups has been read, or none may be */
    int has_else;
    Name *guard; /* of an #ifndef that may enclose the whole file */
    struct Conditional *outer;
} Conditional;

static int (*condition_evaluator)(void);

void start_preprocessor(int (*evaluator)(void))
{
    condition_evaluator = evaluator;
    start_lexer();
}

/* "defined" identifier | "defined" "(" identifier ")", after the "defined" */
static int defined_operator(void)
{
    int has_parentheses = next_unexpanded() == '(';
    if (has_parentheses)
        next_unexpanded();

    const Name *name = latest_macro_name();
    if (has_parentheses && next_unexpanded() != ')')
        fail_before(&latest, "')'");
    return find_macro(name) != 0;
}

/* Any name but "defined" that no macro has replaced counts as 0. */
void replace_name_in_condition(void)
{
    Token name = latest;
    int is_true = is_spelled(&name, "defined") && defined_operator();

    latest = name;
    respell(&latest, is_true ? "1" : "0");
}

static void enter_group(int is_taken)
{
    lexer->is_skipping = !is_taken;
    if (is_taken)
        lexer->conditionals->was_taken = 1;
}

/* ("#ifdef" | "#ifndef") identifier */
static void test_definition(Conditional *conditional)
{
    int is_negated = is_spelled(&latest, "ifndef");
    int starts_file = lexer->tokens_read == 2; /* the "#" and this word */

    lex();
    Name *name = latest_macro_name();
    end_directive(lex());

    if (is_negated && starts_file)
        conditional->guard = name;
    int is_defined = find_macro(name) != 0;
    enter_group(is_negated ? !is_defined : is_defined);
}

void open_conditional(void)
{
    Conditional *conditional = allocate(sizeof(Conditional));
    conditional->position = latest.position;
    conditional->outer = lexer->conditionals;
    lexer->conditionals = conditional;

    if (lexer->is_skipping) {
        conditional->is_skipped = 1;
        conditional->was_taken = 1;
        skip_line();
    } else if (is_spelled(&latest, "if")) {
        enter_group(condition_evaluator());
    } else {
        test_definition(conditional);
    }
}

void continue_conditional(void)
{
    Conditional *conditional = lexer->conditionals;
    require(conditional != 0, latest.position, "#%s without #if", latest.spelling->text);
    require(!conditional->has_else, latest.position, "#%s after #else", latest.spelling->text);

    conditional->guard = 0;
    conditional->has_else = is_spelled(&latest, "else");
    if (conditional->has_else && !conditional->is_skipped)
        end_directive(lex());

    if (conditional->was_taken)
        enter_group(0);
    else if (conditional->has_else)
        enter_group(1);
    else
        enter_group(condition_evaluator());
    skip_line();
}

void close_conditional(void)
{
    const Conditional *conditional = lexer->conditionals;
    require(conditional != 0, latest.position, "#endif without #if");

    if (conditional->is_skipped)
        skip_line();
    end_directive(lex());
    lexer->is_skipping = conditional->is_skipped;
    lexer->conditionals = conditional->outer;

    /* A file that is all one #ifndef need not be read again while that macro is defined. */
    lexer->in_directive = 0; /* to look past the end of the line */
    if (conditional->guard && !next_character())
        note_guard(conditional->guard);
}

void check_conditionals_closed(void)
{
    if (lexer->conditionals)
        fail(lexer->conditionals->position, "#if without #endif");
}
