/* Carries out directives, and passes the other tokens on.   (C89 3.8) */
#include "token.h"

enum { LARGEST_LINE_NUMBER = 2000000000 };

/* An #if whose #endif is still to come. */
typedef struct Conditional {
    Position position;
    int was_taken; /* one of its groups has been read */
    int has_else;
    Name *guard; /* of an #ifndef that may enclose the whole file */
    struct Conditional *outer;
} Conditional;

void expect_directive_end(void (*read)(Token *))
{
    Token token;

    read(&token);
    if (token.kind != TOKEN_END)
        fail(token.position, "unexpected %s at the end of the directive", token_text(&token));
}

static void skip_line(void)
{
    Token token;

    do
        lex(&token);
    while (token.kind != TOKEN_END);
}

static void enter_group(int is_taken)
{
    lexer->skipping = !is_taken;
    lexer->conditionals->was_taken |= is_taken;
}

/* "#if", "#ifdef" and "#ifndef". Within a skipped group they count only for nesting. */
static void open_conditional(const Token *hash, const Token *word)
{
    Conditional *conditional = allocate(sizeof(Conditional));
    Name *name;

    conditional->position = word->position;
    conditional->outer = lexer->conditionals;
    lexer->conditionals = conditional;
    if (lexer->skipping) {
        conditional->was_taken = 1;
        lexer->skipping++;
        skip_line();
    } else if (is_word(word, "if")) {
        enter_group(evaluate_condition());
    } else {
        name = read_macro_name(lex);
        expect_directive_end(lex);
        if (is_word(word, "ifndef") && hash->position == lexer->first_token)
            conditional->guard = name;
        enter_group(is_word(word, "ifdef") == (name->macro != 0));
    }
}

static Conditional *innermost_conditional(const Token *word)
{
    if (!lexer->conditionals)
        fail(word->position, "#%s without #if", word->spelling->text);
    return lexer->conditionals;
}

/* "#elif" and "#else" */
static void continue_conditional(const Token *word)
{
    Conditional *conditional = innermost_conditional(word);

    if (conditional->has_else)
        fail(word->position, "#%s after #else", word->spelling->text);
    conditional->has_else = is_word(word, "else");
    conditional->guard = 0;
    if (lexer->skipping > 1) {
        skip_line();
    } else if (conditional->has_else) {
        expect_directive_end(lex);
        enter_group(!conditional->was_taken);
    } else {
        enter_group(!conditional->was_taken && evaluate_condition());
        skip_line();
    }
}

/* "#endif". A file that is all one #ifndef need not be read again while that macro is defined. */
static void close_conditional(const Token *word)
{
    const Conditional *conditional = innermost_conditional(word);

    if (lexer->skipping > 1)
        skip_line();
    expect_directive_end(lex);
    if (lexer->skipping)
        lexer->skipping--;
    lexer->conditionals = conditional->outer;
    lexer->in_directive = 0;
    if (conditional->guard && !next_character())
        intern(lexer->source->path)->guard = conditional->guard;
}

static int line_number(const Token *token)
{
    const char *digit = token->kind == TOKEN_NUMBER ? token->spelling->text : "";
    long line = 0;

    for (; is_digit(*digit) && line <= LARGEST_LINE_NUMBER; digit++)
        line = 10 * line + *digit - '0';
    if (*digit || line < 1 || line > LARGEST_LINE_NUMBER)
        fail(token->position, "#line needs a number from 1 to %d", LARGEST_LINE_NUMBER);
    return (int)line;
}

/* "#line" digit-sequence [string-literal]   (C89 3.8.4) */
static void line_directive(void)
{
    Token token;
    Place place;
    int line;

    next_expanded(&token);
    line = line_number(&token);
    find_place(token.position, &place);
    next_expanded(&token);
    if (token.kind == TOKEN_STRING && !is_wide(&token)) {
        Buffer *name = allocate(sizeof(Buffer));

        append_string_value(name, &token);
        place.file = terminated(name);
        next_expanded(&token);
    }
    if (token.kind != TOKEN_END)
        fail(token.position, "#line takes a number and a plain string, not %s", token_text(&token));
    renumber_after(token.position, line, place.file);
}

static void error_directive(const Token *word)
{
    const char *start = lexer->cursor;

    skip_line();
    fail(word->position, "#error%s", intern_bytes(start, lexer->cursor - start)->text);
}

static void directive(const Token *hash)
{
    Lexer *reading = lexer; /* #include changes it */
    Token word;

    reading->in_directive = 1;
    lex(&word);
    if (is_word(&word, "if") || is_word(&word, "ifdef") || is_word(&word, "ifndef"))
        open_conditional(hash, &word);
    else if (is_word(&word, "elif") || is_word(&word, "else"))
        continue_conditional(&word);
    else if (is_word(&word, "endif"))
        close_conditional(&word);
    else if (lexer->skipping || word.kind == TOKEN_END || is_word(&word, "pragma"))
        skip_line();
    else if (is_word(&word, "define"))
        define_directive();
    else if (is_word(&word, "undef"))
        undef_directive();
    else if (is_word(&word, "include"))
        include_directive();
    else if (is_word(&word, "line"))
        line_directive();
    else if (is_word(&word, "error"))
        error_directive(&word);
    else
        fail(word.position, "%s is not a directive", token_text(&word));
    reading->in_directive = 0;
}

void next_source_token(Token *token)
{
    for (;;) {
        lex(token);
        if (lexer->in_directive)
            return;
        if (token->kind == '#' && token->flags & FIRST_ON_LINE) {
            directive(token);
        } else if (token->kind != TOKEN_END) {
            if (!lexer->skipping)
                return;
        } else if (lexer->conditionals) {
            fail(lexer->conditionals->position, "#if without #endif");
        } else if (lexer->includer) {
            lexer = lexer->includer;
        } else {
            return;
        }
    }
}

/* Carries out some lines that are all directives, as if from a file of this name. */
void run_directives(const char *origin, const char *text)
{
    Token end;

    begin_source(new_source(origin, text, text_length(text), 0));
    next_source_token(&end);
}
