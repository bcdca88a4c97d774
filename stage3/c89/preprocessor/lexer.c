/* Text to preprocessing tokens.   (C89 3.1)
 *
 * The preprocessor has four layers, each of which reads from the one before: lex, next_source_token
 * (directives), next_unexpanded and next_expanded (macros). Each leaves a token in `latest`, and
 * returns its kind. */

/* A punctuator of one character is its own kind. */
enum {
    TOKEN_END, /* of the file, of a directive or of a macro's argument */
    TOKEN_NAME,
    TOKEN_NUMBER,
    TOKEN_CHARACTER,
    TOKEN_STRING,
    TOKEN_PUNCTUATOR, /* of several characters */
    TOKEN_OTHER,
    TOKEN_MACRO_END, /* follows a macro's replacement */
    FIRST_KEYWORD    /* the parser's kinds follow */
};

enum {
    AFTER_SPACE = 1,
    FIRST_ON_LINE = 2,
    SPACING = AFTER_SPACE | FIRST_ON_LINE,
    ENDS_MACRO = 4,    /* only -E asks */
    NEVER_EXPANDS = 8, /* a macro's name, met within that macro's replacement */
    AFTER_HASH = 16,   /* in a macro's body, flags stand for the operators # and ## */
    AFTER_PASTE = 32
};

typedef struct Token {
    char kind, flags;
    short parameter; /* in a macro's body: which it is, from 1 */
    Position position;
    Name *spelling;
    struct Token *next;
} Token;

/* A file that is being read. */
typedef struct Lexer {
    Source source; /* a copy, since `sources` moves as it grows */
    const char *cursor;
    int tokens_read;
    int in_directive; /* then the end of the line gives TOKEN_END */
    int skipping;     /* a group that an #if leaves out */
    int depth;        /* of includes */
    struct Conditional *conditionals;
    struct Lexer *includer;
} Lexer;

enum { LETTER = 1, DECIMAL = 2, BLANK = 4, PUNCTUATION = 8, SECOND_OF_PUNCTUATOR = 16 };

static Token latest;
static Lexer *lexer;
static char classes[256];
static Name *one_byte_names[256]; /* half of all tokens are these, so they are not looked up */

#define is_in(class, character) (classes[(unsigned char)(character)] & (class))
#define is(token, word) same_text((token).spelling->text, word)
#define position_of(at) (lexer->source.start + (int)((at)-lexer->source.text))

static void classify(int class, const char *characters)
{
    for (; *characters; characters++)
        classes[(int)*characters] |= class;
}

static void start_lexer(void)
{
    int byte;
    for (byte = 1; byte < COUNT(one_byte_names); byte++)
        one_byte_names[byte] = intern(format("%c", byte));
    classify(LETTER, "ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz");
    classify(DECIMAL, "0123456789");
    classify(BLANK, " \t\v\f");
    classify(PUNCTUATION, "[](){}.&*+-~!/%<>^|?:;=,#");
    classify(SECOND_OF_PUNCTUATOR, ".&+-<>|=#");
}

/* Makes this text, which has a zero after it, the one being read until it ends. */
static void begin_source(const char *path, const char *text, long length, Position included_at)
{
    Lexer *inner = allocate(sizeof(Lexer));
    inner->source = *new_source(path, text, length, included_at);
    inner->cursor = inner->source.text;
    inner->includer = included_at ? lexer : 0;
    inner->depth = included_at ? lexer->depth + 1 : 0;
    lexer = inner;
}

/* Returns the end of the comment that this slash starts, or else the slash. Two slashes and a star
 * keep their C89 meaning: a division, then a comment. */
static const char *skip_comment(const char *start)
{
    const char *at = start + 2;
    if (start[1] == '*') {
        while (*at && (at[0] != '*' || at[1] != '/'))
            at++;
        require(*at, position_of(start), "the comment is not closed");
        return at + 2;
    }
    if (start[1] != '/' || *at == '*')
        return start;
    if (extensions_refused && (lexer->in_directive || lexer->skipping))
        return start; /* two slashes can be valid C89 there */
    extension(position_of(start), "a // comment");
    return at + offset_of('\n', at);
}

/* Returns where the next token starts, and sets the flags that it gets from what precedes it. */
static const char *skip_space(char *flags)
{
    const char *at = lexer->cursor;
    *flags = at == lexer->source.text ? SPACING : 0;
    for (;;) {
        const char *start = at;
        if (is_in(BLANK, *at)) {
            at++;
        } else if (*at == '\n' && !lexer->in_directive) {
            *flags |= FIRST_ON_LINE;
            at++;
        } else if (*at == '/') {
            at = skip_comment(at);
        }
        if (at == start)
            return at;
        *flags |= AFTER_SPACE;
    }
}

/* The first character of the next token, which stays unread. */
static int next_character(void)
{
    char flags;
    return *skip_space(&flags);
}

/* pp-number   (C89 3.1.8) */
static const char *scan_number(const char *at)
{
    while (is_in(LETTER | DECIMAL, *at) || *at == '.' ||
           ((*at == '+' || *at == '-') && (at[-1] == 'e' || at[-1] == 'E')))
        at++;
    return at;
}

/* A quote that is not closed is an error only if it reaches the parser. */
static const char *scan_quoted(const char *at, Token *token)
{
    int quote = *at++;
    token->kind = TOKEN_OTHER;
    for (; *at != quote; at++) {
        if (*at == '\\')
            at++;
        if (!*at || *at == '\n')
            return at;
    }
    token->kind = quote == '"' ? TOKEN_STRING : TOKEN_CHARACTER;
    return at + 1;
}

static const char *scan_punctuator(const char *at, Token *token)
{
    static const char *const longest_first[] = {"<<=", ">>=", "...", "->", "++", "--", "<<", ">>",
                                                "<=",  ">=",  "==",  "!=", "&&", "||", "##", "*=",
                                                "/=",  "%=",  "+=",  "-=", "&=", "^=", "|=", 0};
    const char *const *text;
    token->kind = TOKEN_PUNCTUATOR;
    for (text = longest_first; is_in(SECOND_OF_PUNCTUATOR, at[1]) && *text; text++)
        if (*at == **text && starts_with(at, *text))
            return at + text_length(*text);
    token->kind = *at;
    return at + 1;
}

/* Sets the kind and spelling of the longest token that the text starts with. Returns its end. */
static const char *scan_token(const char *text, Token *token)
{
    const char *end = *text == 'L' ? text + 1 : text; /* which may start a wide literal */
    if (*end == '"' || *end == '\'') {
        end = scan_quoted(end, token);
    } else if (is_in(LETTER, *text)) {
        token->kind = TOKEN_NAME;
        while (is_in(LETTER | DECIMAL, *end))
            end++;
    } else if (is_in(DECIMAL, *text == '.' ? text[1] : *text)) {
        token->kind = TOKEN_NUMBER;
        end = scan_number(text);
    } else if (is_in(PUNCTUATION, *text)) {
        end = scan_punctuator(text, token);
    } else if (*text && *text != '\n') {
        token->kind = TOKEN_OTHER;
        end++;
    } else {
        token->kind = TOKEN_END;
    }
    token->spelling =
        end == text + 1 ? one_byte_names[*text & 0xff] : intern_bytes(text, end - text);
    return end;
}

static int lex(void)
{
    const char *start = skip_space(&latest.flags);
    latest.position = position_of(start);
    lexer->cursor = scan_token(start, &latest);
    lexer->tokens_read++;
    return latest.kind;
}

/* Reports that something else should have come before this token. */
static void fail_before(const Token *token, const char *what)
{
    const char *end = lexer->in_directive ? "line" : "file";
    if (token->kind == TOKEN_END)
        fail(token->position, "expected %s before the end of the %s", what, end);
    fail(token->position, "expected %s before '%s'", what, token->spelling->text);
}

#define require_before(token, holds, what) ((holds) ? (void)0 : fail_before(token, what))
