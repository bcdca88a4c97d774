/* Carries out directives, and passes the other tokens on. Each directive's function starts with its
 * word in `latest`.   (C89 3.8) */

enum { LARGEST_LINE_NUMBER = 2000000000 };

/* An #if whose #endif is still to come. */
typedef struct Conditional {
    Position position;
    int is_skipped; /* the whole of it, so that it counts only for nesting */
    int was_taken;  /* one of its groups has been read, or none may be */
    int has_else;
    Name *guard; /* of an #ifndef that may enclose the whole file */
    struct Conditional *outer;
} Conditional;

static int evaluate_condition(void); /* in parser/condition.c */

static void skip_line(void)
{
    while (lex() != TOKEN_END)
        continue;
}

static void enter_group(int is_taken)
{
    lexer->skipping = !is_taken;
    lexer->conditionals->was_taken |= is_taken;
}

/* "#if", "#ifdef" and "#ifndef". */
static void open_conditional(void)
{
    int is_negated = is(latest, "ifndef");
    int may_guard = is_negated && lexer->tokens_read == 2; /* the "#" and this word */
    Conditional *conditional = allocate(sizeof(Conditional));
    conditional->position = latest.position;
    conditional->outer = lexer->conditionals;
    lexer->conditionals = conditional;
    if (lexer->skipping) {
        conditional->is_skipped = conditional->was_taken = 1;
        skip_line();
    } else if (is(latest, "if")) {
        enter_group(evaluate_condition());
    } else {
        lex();
        Name *name = latest_macro_name();
        end_directive(lex());
        conditional->guard = may_guard ? name : 0;
        enter_group(is_negated ? !name->macro : name->macro != 0);
    }
}

/* "#elif" and "#else" */
static void continue_conditional(void)
{
    Conditional *conditional = lexer->conditionals;
    require(conditional != 0, latest.position, "#%s without #if", latest.spelling->text);
    require(!conditional->has_else, latest.position, "#%s after #else", latest.spelling->text);
    conditional->has_else = is(latest, "else");
    conditional->guard = 0;
    if (conditional->has_else && !conditional->is_skipped)
        end_directive(lex());
    enter_group(!conditional->was_taken && (conditional->has_else || evaluate_condition()));
    skip_line();
}

/* "#endif". A file that is all one #ifndef need not be read again while that macro is defined. */
static void close_conditional(void)
{
    const Conditional *conditional = lexer->conditionals;
    require(conditional != 0, latest.position, "#endif without #if");
    if (conditional->is_skipped)
        skip_line();
    end_directive(lex());
    lexer->skipping = conditional->is_skipped;
    lexer->conditionals = conditional->outer;
    lexer->in_directive = 0; /* to look past the end of the line */
    if (conditional->guard && !next_character())
        intern(lexer->source.path)->guard = conditional->guard;
}

/* "#line" digit-sequence [string-literal]   (C89 3.8.4) */
static void line_directive(void)
{
    next_expanded();
    const char *digits = latest.spelling->text;
    unsigned long line = read_digits(&digits, 10, ALL_DIGITS);
    require(!*digits && line >= 1 && line <= LARGEST_LINE_NUMBER, latest.position,
            "#line needs a number from 1 to %d", LARGEST_LINE_NUMBER);
    const char *file = place_of(latest.position)->file;
    if (next_expanded() == TOKEN_STRING && !is_wide(&latest)) {
        file = terminated(append_string_value(new_buffer(), &latest));
        next_expanded();
    }
    require(latest.kind == TOKEN_END, latest.position,
            "#line takes a number and a plain string, not '%s'", latest.spelling->text);
    number_lines(latest.position, line - 1, file, latest.position + 1);
}

static void error_directive(void)
{
    Position position = latest.position;
    const char *start = lexer->cursor;
    skip_line();
    fail(position, "#error%s", substring(start, lexer->cursor - start));
}

static void directive(void)
{
    Lexer *reading = lexer; /* #include changes it */
    reading->in_directive = 1;
    lex();
    if (is(latest, "if") || is(latest, "ifdef") || is(latest, "ifndef"))
        open_conditional();
    else if (is(latest, "elif") || is(latest, "else"))
        continue_conditional();
    else if (is(latest, "endif"))
        close_conditional();
    else if (lexer->skipping || latest.kind == TOKEN_END || is(latest, "pragma"))
        skip_line();
    else if (is(latest, "define"))
        define_directive();
    else if (is(latest, "undef"))
        undef_directive();
    else if (is(latest, "include"))
        include_directive();
    else if (is(latest, "line"))
        line_directive();
    else if (is(latest, "error"))
        error_directive();
    else
        fail(latest.position, "'%s' is not a directive", latest.spelling->text);
    reading->in_directive = 0;
}

static int next_source_token(void)
{
    for (;;) {
        int kind = lex();
        if (lexer->in_directive)
            return kind;
        if (kind == '#' && latest.flags & FIRST_ON_LINE)
            directive();
        else if (kind == TOKEN_END && lexer->conditionals)
            fail(lexer->conditionals->position, "#if without #endif");
        else if (kind == TOKEN_END && lexer->includer)
            lexer = lexer->includer;
        else if (!lexer->skipping)
            return kind;
    }
}

/* Carries out some lines that are all directives, as if from a file of this name. */
static void run_directives(const char *origin, const char *text)
{
    begin_source(origin, text, text_length(text), 0);
    next_source_token();
}
