/* Carries out directives, and passes the other tokens on.   (C89 3.8) */
#include "internal.h"

enum { LARGEST_LINE_NUMBER = 2000000000 };

void skip_line(void)
{
    while (lex() != TOKEN_END)
        continue;
}

void end_directive(int kind)
{
    require(kind == TOKEN_END, latest.position, "unexpected '%s' at the end of the directive",
            latest.spelling->text);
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
        Buffer *name = new_buffer();
        append_string_value(name, &latest);
        file = terminated(name);
        next_expanded();
    }
    require(latest.kind == TOKEN_END, latest.position,
            "#line takes a number and a plain string, not '%s'", latest.spelling->text);

    number_lines(latest.position, line - 1, file, latest.position + 1); /* it is the next line's */
}

/* "#error" [pp-tokens]   (C89 3.8.5) */
static void error_directive(void)
{
    Position position = latest.position;
    const char *start = lexer->cursor;

    skip_line();
    fail(position, "#error%s", substring(start, lexer->cursor - start));
}

/* Starts after the "#". In a skipped group, only the conditional directives count. */
static void directive(void)
{
    Lexer *its_lexer = lexer; /* #include changes `lexer` */

    its_lexer->in_directive = 1;
    lex();
    const char *word = latest.spelling->text;

    if (same_text(word, "if") || same_text(word, "ifdef") || same_text(word, "ifndef"))
        open_conditional();
    else if (same_text(word, "elif") || same_text(word, "else"))
        continue_conditional();
    else if (same_text(word, "endif"))
        close_conditional();
    else if (lexer->is_skipping || latest.kind == TOKEN_END || same_text(word, "pragma"))
        skip_line();
    else if (same_text(word, "define"))
        define_directive();
    else if (same_text(word, "undef"))
        undef_directive();
    else if (same_text(word, "include"))
        include_directive();
    else if (same_text(word, "line"))
        line_directive();
    else if (same_text(word, "error"))
        error_directive();
    else
        fail(latest.position, "'%s' is not a directive", word);

    its_lexer->in_directive = 0;
}

int next_source_token(void)
{
    for (;;) {
        int kind = lex();
        if (lexer->in_directive)
            return kind;

        if (kind == '#' && (latest.flags & FIRST_ON_LINE)) {
            directive();
        } else if (kind == TOKEN_END) {
            check_conditionals_closed();
            if (!lexer->includer)
                return kind;
            lexer = lexer->includer;
        } else if (!lexer->is_skipping) {
            return kind;
        }
    }
}

void run_directives(const char *origin, const char *text)
{
    begin_source(origin, text, text_length(text), 0);
    next_source_token();
}
