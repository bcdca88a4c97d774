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
    Source source;
    const char *cursor;
    int tokens_read;
    int in_directive; /* then the end of the line gives TOKEN_END */
    int skipping;     /* 1 in a group that is skipped, and 1 more for each #if open within it */
    int depth;        /* of includes */
    struct Conditional *conditionals;
    struct Lexer *includer;
} Lexer;

enum { LETTER = 1, DECIMAL = 2, BLANK = 4, PUNCTUATION = 8, SECOND_OF_PUNCTUATOR = 16 };

static Token latest;
static Lexer *lexer;
static char classes[256];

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
    classify(LETTER, "ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz");
    classify(DECIMAL, "0123456789");
    classify(BLANK, " \t\v\f");
    classify(PUNCTUATION, "[](){}.&*+-~!/%<>^|?:;=,#");
    classify(SECOND_OF_PUNCTUATOR, ".&+-<>|=#");
}

/* Makes this source the one being read, until it ends. */
static void begin_source(const Source *source)
{
    Lexer *inner = allocate(sizeof(Lexer));
    inner->source = *source;
    inner->cursor = source->text;
    inner->includer = source->included_at ? lexer : 0;
    inner->depth = inner->includer ? lexer->depth + 1 : 0;
    lexer = inner;
}

/* Returns the end of the comment that starts here, or 0 if none does. Two slashes and a star keep
 * their C89 meaning: a division, then a comment. */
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
        return 0;
    if (extensions_refused && (lexer->in_directive || lexer->skipping))
        return 0; /* two slashes can be valid C89 there */
    extension(position_of(start), "a // comment");
    return at + offset_of('\n', at);
}

/* Returns where the next token starts, and sets the flags that it gets from what precedes it. */
static const char *skip_space(char *flags)
{
    const char *at = lexer->cursor, *end;
    for (*flags = at == lexer->source.text ? SPACING : 0;; *flags |= AFTER_SPACE) {
        if (is_in(BLANK, *at)) {
            at++;
        } else if (*at == '\n' && !lexer->in_directive) {
            *flags |= FIRST_ON_LINE;
            at++;
        } else if (*at == '/' && (end = skip_comment(at)) != 0) {
            at = end;
        } else {
            return at;
        }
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
    for (; *at != quote; at += *at == '\\' && at[1] && at[1] != '\n' ? 2 : 1)
        if (!*at || *at == '\n')
            return at;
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
    const char *end = text + (*text == 'L');
    if (*end == '"' || *end == '\'') {
        end = scan_quoted(end, token);
    } else if (is_in(LETTER, *text)) {
        token->kind = TOKEN_NAME;
        while (is_in(LETTER | DECIMAL, *end))
            end++;
    } else if (is_in(DECIMAL, text[*text == '.'])) {
        token->kind = TOKEN_NUMBER;
        end = scan_number(text);
    } else if (is_in(PUNCTUATION, *text)) {
        end = scan_punctuator(text, token);
    } else {
        token->kind = *text && *text != '\n' ? TOKEN_OTHER : TOKEN_END;
        end += token->kind != TOKEN_END;
    }
    token->spelling = intern_bytes(text, end - text);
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

/* Unless the condition holds, reports that something else should have come before this token. */
static void require_before(const Token *token, int holds, const char *what)
{
    const char *end = lexer->in_directive ? "line" : "file";
    if (!holds && token->kind == TOKEN_END)
        fail(token->position, "expected %s before the end of the %s", what, end);
    require(holds, token->position, "expected %s before '%s'", what, token->spelling->text);
}
