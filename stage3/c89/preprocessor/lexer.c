/* Text to preprocessing tokens.   (C89 3.1) */
#include "internal.h"

/* The classes of characters. */
enum { LETTER = 1, DECIMAL = 2, BLANK = 4, PUNCTUATION = 8, SECOND_OF_PUNCTUATOR = 16 };

typedef struct Punctuator {
    const char *text;
    int kind;
} Punctuator;

/* Those of several characters, the longest first. */
static const Punctuator punctuators[] = {{"<<=", TOKEN_SHIFT_LEFT_ASSIGN},
                                         {">>=", TOKEN_SHIFT_RIGHT_ASSIGN},
                                         {"...", TOKEN_ELLIPSIS},
                                         {"->", TOKEN_ARROW},
                                         {"==", TOKEN_EQUAL},
                                         {"!=", TOKEN_NOT_EQUAL},
                                         {"&&", TOKEN_LOGICAL_AND},
                                         {"||", TOKEN_LOGICAL_OR},
                                         {"++", TOKEN_INCREMENT},
                                         {"--", TOKEN_DECREMENT},
                                         {"<<", TOKEN_SHIFT_LEFT},
                                         {">>", TOKEN_SHIFT_RIGHT},
                                         {"<=", TOKEN_LESS_EQUAL},
                                         {">=", TOKEN_GREATER_EQUAL},
                                         {"##", TOKEN_PASTE},
                                         {"*=", TOKEN_MULTIPLY_ASSIGN},
                                         {"/=", TOKEN_DIVIDE_ASSIGN},
                                         {"%=", TOKEN_REMAINDER_ASSIGN},
                                         {"+=", TOKEN_ADD_ASSIGN},
                                         {"-=", TOKEN_SUBTRACT_ASSIGN},
                                         {"&=", TOKEN_AND_ASSIGN},
                                         {"^=", TOKEN_XOR_ASSIGN},
                                         {"|=", TOKEN_OR_ASSIGN},
                                         {0, 0}};

Token latest;
Lexer *lexer;

static char classes[256];
static Name *one_byte_names[256]; /* half of all tokens are these, so they are not looked up */

static void classify(int class, const char *characters)
{
    for (; *characters; characters++)
        classes[(unsigned char)*characters] |= class;
}

void start_lexer(void)
{
    int byte;

    classify(LETTER, "ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz");
    classify(DECIMAL, "0123456789");
    classify(BLANK, " \t\v\f");
    classify(PUNCTUATION, "[](){}.&*+-~!/%<>^|?:;=,#");
    classify(SECOND_OF_PUNCTUATOR, ".&+-<>|=#");

    for (byte = 1; byte < COUNT(one_byte_names); byte++)
        one_byte_names[byte] = intern(format("%c", byte));
}

static int is_in(int class, unsigned char character)
{
    return classes[character] & class;
}

static Position position_of(const char *at)
{
    return lexer->source->start + (at - lexer->source->text);
}

void begin_source(const char *path, const char *text, long length, Position included_at)
{
    Lexer *inner = allocate(sizeof(Lexer));

    inner->source = new_source(path, text, length, included_at);
    inner->cursor = inner->source->text;
    if (included_at) {
        inner->includer = lexer;
        inner->depth = lexer->depth + 1;
    }
    lexer = inner;
}

static const char *skip_block_comment(const char *start)
{
    const char *at = start + 2;

    while (*at && (at[0] != '*' || at[1] != '/'))
        at++;
    require(*at != '\0', position_of(start), "the comment is not closed");
    return at + 2;
}

/* Two slashes and a star keep their C89 meaning: a division, then a comment. In a directive or a
 * skipped group, two slashes alone can be valid C89 too. */
static int starts_line_comment(const char *at)
{
    if (at[1] != '/' || at[2] == '*')
        return 0;
    return !options.refuses_extensions || !(lexer->in_directive || lexer->is_skipping);
}

static const char *skip_line_comment(const char *start)
{
    extension(position_of(start), "a // comment");
    return start + offset_of('\n', start);
}

/* Returns where the next token starts, and sets the flags that it gets from what precedes it. */
static const char *skip_space(unsigned char *flags)
{
    const char *at = lexer->cursor;

    *flags = at == lexer->source->text ? SPACING : 0;
    for (;;) {
        if (classes[(unsigned char)*at] & BLANK) {
            at++;
        } else if (*at == '\n' && !lexer->in_directive) {
            *flags |= FIRST_ON_LINE;
            at++;
        } else if (*at == '/' && at[1] == '*') {
            at = skip_block_comment(at);
        } else if (*at == '/' && starts_line_comment(at)) {
            at = skip_line_comment(at);
        } else {
            return at;
        }
        *flags |= AFTER_SPACE;
    }
}

int next_character(void)
{
    unsigned char flags;

    return *skip_space(&flags);
}

/* identifier   (C89 3.1.2) */
static const char *scan_name(const char *at)
{
    while (classes[(unsigned char)*at] & (LETTER | DECIMAL))
        at++;
    return at;
}

static int is_exponent_sign(const char *at)
{
    return (*at == '+' || *at == '-') && (at[-1] == 'e' || at[-1] == 'E');
}

/* pp-number   (C89 3.1.8) */
static const char *scan_number(const char *at)
{
    while (is_in(LETTER | DECIMAL, *at) || *at == '.' || is_exponent_sign(at))
        at++;
    return at;
}

/* A quote that is not closed is an error only if it reaches the parser. */
static const char *scan_quoted(const char *at, Token *token)
{
    int quote = *at;

    for (at++; *at != quote; at++) {
        if (*at == '\\')
            at++;
        if (!*at || *at == '\n') {
            token->kind = TOKEN_OTHER;
            return at;
        }
    }

    token->kind = quote == '"' ? TOKEN_STRING : TOKEN_CHARACTER;
    return at + 1;
}

static const char *scan_punctuator(const char *at, Token *token)
{
    const Punctuator *each;

    if (classes[(unsigned char)at[1]] & SECOND_OF_PUNCTUATOR) {
        for (each = punctuators; each->text; each++) {
            if (*at == each->text[0] && starts_with(at, each->text)) {
                token->kind = each->kind;
                return at + text_length(each->text);
            }
        }
    }

    token->kind = *at;
    return at + 1;
}

const char *scan_token(const char *text, Token *token)
{
    unsigned char first = *text;
    int class = classes[first];
    const char *end;

    if (first == 'L' && (text[1] == '"' || text[1] == '\'')) {
        end = scan_quoted(text + 1, token);
    } else if (class & LETTER) {
        token->kind = TOKEN_NAME;
        end = scan_name(text);
    } else if ((class & DECIMAL) || (first == '.' && is_in(DECIMAL, text[1]))) {
        token->kind = TOKEN_NUMBER;
        end = scan_number(text);
    } else if (class & PUNCTUATION) {
        end = scan_punctuator(text, token);
    } else if (first == '"' || first == '\'') {
        end = scan_quoted(text, token);
    } else if (first == '\0' || first == '\n') {
        token->kind = TOKEN_END;
        end = text;
    } else {
        token->kind = TOKEN_OTHER;
        end = text + 1;
    }

    token->spelling = end == text + 1 ? one_byte_names[first] : intern_bytes(text, end - text);
    return end;
}

int lex(void)
{
    const char *start = skip_space(&latest.flags);

    latest.position = position_of(start);
    lexer->cursor = scan_token(start, &latest);
    lexer->tokens_read++;
    return latest.kind;
}

int is_spelled(const Token *token, const char *text)
{
    return same_text(token->spelling->text, text);
}

void fail_before(const Token *token, const char *what)
{
    if (token->kind != TOKEN_END)
        fail(token->position, "expected %s before '%s'", what, token->spelling->text);
    else if (lexer->in_directive)
        fail(token->position, "expected %s before the end of the line", what);
    else
        fail(token->position, "expected %s before the end of the file", what);
}

void require_before(const Token *token, int holds, const char *what)
{
    if (!holds)
        fail_before(token, what);
}
