/* Carries out directives, and passes the other tokens on. Each directive's function starts with its
 * word in `latest`.   (C89 3.8) */

enum { LARGEST_LINE_NUMBER = 2000000000 };

/* An #if whose #endif is still to come. */
typedef struct Conditional {
    Position position;
    int was_taken; /* one of its groups has been read */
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

/* "#if", "#ifdef" and "#ifndef". Within a skipped group they count only for nesting. */
static void open_conditional(void)
{
    int is_negated = is(latest, "ifndef");
    int may_guard = is_negated && lexer->tokens_read == 2; /* the "#" and this word */
    Conditional *conditional = allocate(sizeof(Conditional));
    conditional->position = latest.position;
    conditional->outer = lexer->conditionals;
    lexer->conditionals = conditional;
    if (lexer->skipping) {
        lexer->skipping++;
        skip_line();
    } else if (is(latest, "if")) {
        enter_group(evaluate_condition());
    } else {
        Name *name = macro_name(lex());
        end_directive(lex());
        conditional->guard = may_guard ? name : 0;
        enter_group(is_negated == !name->macro);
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
    if (lexer->skipping <= 1 && conditional->has_else)
        end_directive(lex());
    if (lexer->skipping <= 1)
        enter_group(!conditional->was_taken && (conditional->has_else || evaluate_condition()));
    skip_line();
}

/* "#endif". A file that is all one #ifndef need not be read again while that macro is defined. */
static void close_conditional(void)
{
    const Conditional *conditional = lexer->conditionals;
    require(conditional != 0, latest.position, "#endif without #if");
    if (lexer->skipping > 1)
        skip_line();
    end_directive(lex());
    lexer->skipping -= lexer->skipping > 0;
    lexer->conditionals = conditional->outer;
    lexer->in_directive = 0;
    if (conditional->guard && !next_character())
        intern(lexer->source.path)->guard = conditional->guard;
}

/* The value of a text of decimal digits, or -1 if it is anything else or too large. */
static long decimal_value(const char *text, long largest)
{
    long value = 0;
    for (; is_in(DECIMAL, *text) && value <= largest; text++)
        value = 10 * value + *text - '0';
    return *text || value > largest ? -1 : value;
}

/* "#line" digit-sequence [string-literal]   (C89 3.8.4) */
static void line_directive(void)
{
    next_expanded();
    long line = decimal_value(latest.spelling->text, LARGEST_LINE_NUMBER);
    require(line > 0, latest.position, "#line needs a number from 1 to %d", LARGEST_LINE_NUMBER);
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
    fail(position, "#error%s", intern_bytes(start, lexer->cursor - start)->text);
}

static void directive(void)
{
    static const struct {
        const char *word;
        void (*obey)(void);
        int counts_when_skipped;
    } directives[] = {{"define", define_directive, 0},   {"if", open_conditional, 1},
                      {"ifdef", open_conditional, 1},    {"ifndef", open_conditional, 1},
                      {"elif", continue_conditional, 1}, {"else", continue_conditional, 1},
                      {"endif", close_conditional, 1},   {"include", include_directive, 0},
                      {"undef", undef_directive, 0},     {"line", line_directive, 0},
                      {"error", error_directive, 0},     {"pragma", skip_line, 0}};
    Lexer *reading = lexer; /* #include changes it */
    int i = 0;
    reading->in_directive = 1;
    for (lex(); i < COUNT(directives) && !is(latest, directives[i].word);)
        i++;
    if (i < COUNT(directives) && (!lexer->skipping || directives[i].counts_when_skipped))
        directives[i].obey();
    else if (lexer->skipping || latest.kind == TOKEN_END)
        skip_line();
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
    begin_source(new_source(origin, text, text_length(text), 0));
    next_source_token();
}
