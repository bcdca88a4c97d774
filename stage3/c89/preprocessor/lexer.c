/* Text to preprocessing tokens.   (C89 3.1) */
#include "token.h"

enum { LETTER = 1, DECIMAL = 2, BLANK = 4 };

/* In the order of their kinds, from TOKEN_ARROW. */
static const char *const long_punctuators[] = {
    "->",  "++", "--", "<<", ">>", "<=", ">=",  "==",  "!=", "&&", "||", "##",
    "...", "*=", "/=", "%=", "+=", "-=", "<<=", ">>=", "&=", "^=", "|="};

Lexer *lexer;
static char classes[256];
static Name *punctuator_spellings[TOKEN_KINDS];
static unsigned char longer[TOKEN_KINDS][256]; /* what a punctuator and one more character make */

static void classify(const char *characters, int class)
{
    for (; *characters; characters++)
        classes[(int)*characters] = (char)class;
}

void start_lexer(void)
{
    const char *text;
    int kind;

    classify("ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz", LETTER);
    classify("0123456789", DECIMAL);
    classify(" \t\v\f", BLANK);
    for (text = "[](){}.&*+-~!/%<>^|?:;=,#"; *text; text++)
        punctuator_spellings[(int)*text] = intern_bytes(text, 1);
    for (kind = TOKEN_ARROW; kind < FIRST_KEYWORD; kind++) {
        text = long_punctuators[kind - TOKEN_ARROW];
        punctuator_spellings[kind] = intern(text);
        if (!text[2])
            longer[(int)text[0]][(int)text[1]] = (unsigned char)kind;
        else if (kind != TOKEN_ELLIPSIS) /* two dots are no token on the way to three */
            longer[longer[(int)text[0]][(int)text[1]]][(int)text[2]] = (unsigned char)kind;
    }
}

int is_digit(int c)
{
    return c >= '0' && c <= '9';
}

static Position position_of(const char *at)
{
    return lexer->source->start + (int)(at - lexer->source->text);
}

/* Returns the end of the comment that starts here, or 0 if none does. Two slashes and a star keep
 * their C89 meaning: a division, then a comment. */
static const char *skip_comment(const char *start)
{
    const char *at = start + 2;

    if (start[1] == '*') {
        for (; at[0] != '*' || at[1] != '/'; at++)
            if (!*at)
                fail(position_of(start), "the comment is not closed");
        return at + 2;
    }
    if (start[1] != '/' || *at == '*')
        return 0;
    if (extensions_refused && (lexer->in_directive || lexer->skipping))
        return 0; /* two slashes can be valid C89 there */
    extension(position_of(start), "a // comment");
    while (*at && *at != '\n')
        at++;
    return at;
}

/* Moves to the next token, and returns the flags that it gets from what was passed. */
static int skip_space(void)
{
    const char *at = lexer->cursor;
    const char *end;
    int flags = at == lexer->source->text ? SPACING : 0;

    for (;; flags |= AFTER_SPACE) {
        while (classes[(unsigned char)*at] == BLANK) {
            flags |= AFTER_SPACE;
            at++;
        }
        if (*at == '\n' && !lexer->in_directive) {
            flags |= FIRST_ON_LINE;
            at++;
        } else if (*at == '/' && (end = skip_comment(at)) != 0) {
            at = end;
        } else {
            lexer->cursor = at;
            return flags;
        }
    }
}

/* Makes this source the one being read, until it ends. */
void begin_source(Source *source)
{
    Lexer *inner = allocate(sizeof(Lexer));

    inner->source = source;
    inner->cursor = source->text;
    inner->includer = source->included_at ? lexer : 0;
    inner->depth = inner->includer ? lexer->depth + 1 : 0;
    lexer = inner;
    skip_space();
    inner->first_token = position_of(inner->cursor);
    inner->cursor = source->text;
}

/* pp-number   (C89 3.1.8) */
static const char *scan_number(const char *at)
{
    for (at++;; at++) {
        int is_sign = (*at == '+' || *at == '-') && (at[-1] == 'e' || at[-1] == 'E');

        if (!is_sign && *at != '.' && !(classes[(unsigned char)*at] & (LETTER | DECIMAL)))
            return at;
    }
}

/* A quote that is not closed is an error only if it reaches the parser. */
static const char *scan_quoted(const char *at, Token *token)
{
    int quote = *at++;

    for (; *at && *at != '\n'; at++) {
        if (*at == quote) {
            token->kind = quote == '"' ? TOKEN_STRING : TOKEN_CHARACTER;
            return at + 1;
        }
        if (*at == '\\' && at[1] && at[1] != '\n')
            at++;
    }
    token->kind = TOKEN_OTHER;
    return at;
}

static const char *scan_punctuator(const char *at, Token *token)
{
    int kind = *at++;

    if (kind == '.' && at[0] == '.' && at[1] == '.') {
        kind = TOKEN_ELLIPSIS;
        at += 2;
    }
    while (longer[kind][(unsigned char)*at])
        kind = longer[kind][(unsigned char)*at++];
    token->kind = (unsigned char)kind;
    token->spelling = punctuator_spellings[kind];
    return at;
}

/* Sets the kind and spelling of the longest token that the text starts with. Returns its end. */
const char *scan_token(const char *text, Token *token)
{
    int first = (unsigned char)*text;
    const char *end = text + 1;

    if (first == 'L' && (*end == '"' || *end == '\'')) {
        end = scan_quoted(end, token);
    } else if (classes[first] == LETTER) {
        token->kind = TOKEN_NAME;
        while (classes[(unsigned char)*end] & (LETTER | DECIMAL))
            end++;
    } else if (classes[first] == DECIMAL || (first == '.' && is_digit(*end))) {
        token->kind = TOKEN_NUMBER;
        end = scan_number(text);
    } else if (first < TOKEN_ARROW && punctuator_spellings[first]) {
        return scan_punctuator(text, token);
    } else if (first == '"' || first == '\'') {
        end = scan_quoted(text, token);
    } else {
        token->kind = TOKEN_OTHER;
    }
    token->spelling = intern_bytes(text, end - text);
    return end;
}

/* The first character of the next token, which stays unread. */
int next_character(void)
{
    const char *saved = lexer->cursor;
    int next;

    skip_space();
    next = *lexer->cursor;
    lexer->cursor = saved;
    return next;
}

void lex(Token *token)
{
    const char *at;

    token->flags = (unsigned char)skip_space();
    at = lexer->cursor;
    token->position = position_of(at);
    if (*at && *at != '\n') {
        lexer->cursor = scan_token(at, token);
    } else {
        token->kind = TOKEN_END;
        token->spelling = 0;
    }
}

/* header-name: "<" h-char-sequence ">"   (C89 3.1.7) */
const char *lex_header_name(Token *bracket)
{
    const char *start, *end;

    skip_space();
    bracket->kind = '<';
    bracket->position = position_of(lexer->cursor);
    for (start = end = lexer->cursor; *end != '>'; end++)
        if (!*end || *end == '\n')
            fail(bracket->position, "the header name has no closing '>'");
    lexer->cursor = end + 1;
    return intern_bytes(start + 1, end - start - 1)->text;
}

/* A token as an error message names it. */
const char *token_text(const Token *token)
{
    if (token->kind == TOKEN_END)
        return lexer->in_directive ? "the end of the line" : "the end of the file";
    return format("'%s'", token->spelling->text);
}

int is_word(const Token *token, const char *word)
{
    return token->kind == TOKEN_NAME && same_text(token->spelling->text, word);
}
