/* The parser's view of the tokens: preprocessing is done, and keywords are told from names. */
#include "parser.h"

static const char *const keywords[] = {
    "typedef",  "extern",  "static", "auto",  "register",     "const",  "volatile",
    "void",     "char",    "short",  "int",   "float",        "double", "signed",
    "unsigned", "long",    "struct", "union", "enum",         "break",  "case",
    "continue", "default", "do",     "else",  "for",          "goto",   "if",
    "return",   "sizeof",  "switch", "while", "__attribute__"};

Token token;
static Token peeked;
static int has_peeked;

void start_keywords(void)
{
    int i;

    for (i = 0; i < COUNT(keywords); i++)
        intern(keywords[i])->keyword = FIRST_KEYWORD + i;
}

/* __attribute__ and the parentheses after it mean nothing to c89. */
static void skip_attribute(Token *next)
{
    Position start = next->position;
    int depth = 0;

    do {
        next_expanded(next);
        if (next->kind == TOKEN_END || (!depth && next->kind != '('))
            fail(start, "'__attribute__' needs a list in parentheses");
        depth += (next->kind == '(') - (next->kind == ')');
    } while (depth);
}

static NORETURN void refuse_stray(const Token *stray)
{
    int first = (unsigned char)stray->spelling->text[is_wide(stray)];

    if (first == '"' || first == '\'')
        fail(stray->position, "the closing %c is missing", first);
    if (first < ' ' || first > '~')
        fail(stray->position, "the byte 0x%x can only be in a comment or a string", first);
    fail(stray->position, "'%c' can only be in a comment or a string", first);
}

static void read_token(Token *next)
{
    for (;; skip_attribute(next)) {
        next_expanded(next);
        if (next->kind == TOKEN_OTHER)
            refuse_stray(next);
        if (next->kind == TOKEN_NAME && next->spelling->keyword)
            next->kind = (unsigned char)next->spelling->keyword;
        if (next->kind != KEYWORD_ATTRIBUTE)
            return;
    }
}

/* Passes one token, and returns where it was. */
Position advance(void)
{
    Position passed = token.position;

    if (has_peeked)
        token = peeked;
    else
        read_token(&token);
    has_peeked = 0;
    return passed;
}

/* The token after the next. */
const Token *peek(void)
{
    if (!has_peeked)
        read_token(&peeked);
    has_peeked = 1;
    return &peeked;
}

int accept(int kind)
{
    if (token.kind != kind)
        return 0;
    advance();
    return 1;
}

void fail_expecting(const char *what)
{
    fail(token.position, "expected %s before %s", what, token_text(&token));
}

/* Passes a keyword, or a punctuator of one character. */
Position expect(int kind)
{
    if (token.kind != kind)
        fail_expecting(kind >= FIRST_KEYWORD ? format("'%s'", keywords[kind - FIRST_KEYWORD])
                                             : format("'%c'", kind));
    return advance();
}

Name *expect_name(void)
{
    Name *name = token.spelling;

    if (!accept(TOKEN_NAME))
        fail_expecting("a name");
    return name;
}
