/* What the preprocessor's files share. It has four layers, and each reads from the one before:
 *
 *     lex                 the tokens of one file
 *     next_source_token   the same, with directives carried out
 *     next_unexpanded     the same, but the tokens that macros have made come first
 *     next_expanded       the same, with macros replaced */
#ifndef PREPROCESSOR_INTERNAL_H
#define PREPROCESSOR_INTERNAL_H
#include "preprocessor.h"

/* A token's flags. In a macro's body, the last two stand for the operators # and ##. There, the
 * token's `parameter` also tells which parameter it names, from 1, or is 0. */
enum {
    AFTER_SPACE = 1,
    FIRST_ON_LINE = 2,
    SPACING = AFTER_SPACE | FIRST_ON_LINE,
    ENDS_MACRO = 4,    /* the last token of a replacement; only -E asks */
    NEVER_EXPANDS = 8, /* a macro's name, met within that macro's replacement */
    AFTER_HASH = 16,
    AFTER_PASTE = 32
};

/* ---- lexer.c ---- */

/* A file that is being read. */
typedef struct Lexer {
    const Source *source;
    const char *cursor;
    int tokens_read;
    int in_directive;                 /* then the end of the line gives TOKEN_END */
    int is_skipping;                  /* a group that an #if leaves out */
    int depth;                        /* of includes */
    struct Conditional *conditionals; /* those that are open, the innermost first */
    struct Lexer *includer;
} Lexer;

extern Lexer *lexer; /* the innermost */

/* Fills the lexer's tables. */
void start_lexer(void);
/* Makes this text, which has a zero after it, the one being read until it ends. */
void begin_source(const char *path, const char *text, long length, Position included_at);
/* Reads a token from the file. */
int lex(void);
/* The first character of the file's next token, which stays unread. */
int next_character(void);
/* Sets the kind and spelling of the longest token that the text starts with. Returns its end. */
const char *scan_token(const char *text, Token *token);

/* ---- list.c ---- */

/* It is empty if its first is null. */
typedef struct TokenList {
    Token *first;
    Token *last;
} TokenList;

/* Adds a copy of a token to a list, and returns the copy. */
Token *append_token(TokenList *list, const Token *original);
/* Adds copies of a token and of all that follow it. */
void append_tokens(TokenList *list, const Token *first);
/* Puts a list's own tokens in front of a chain. Returns the first of them all. */
Token *put_before(const TokenList *list, Token *chain);
/* These give a token, or a list's tokens, back to be used again. */
void recycle_token(Token *token);
void recycle_tokens(const TokenList *list);

/* ---- macro.c ---- */

typedef struct Macro {
    Name *name;
    int is_function_like;
    int is_variadic;
    int is_expanding; /* its replacement is being read */
    int parameter_count;
    TokenList parameters;
    TokenList body;
    const Name *definition; /* as text, with one space for any, to compare it with another */
    void (*compute)(void);  /* for __FILE__, __LINE__ and __file_text: changes `latest` */
} Macro;

/* The macro with this name, or null. */
Macro *find_macro(const Name *name);
/* Defines a macro, as yet empty. */
Macro *new_macro(Name *name);
/* Undefines all macros. */
void forget_macros(void);
/* The name in `latest`, where a macro's name has to be. */
Name *latest_macro_name(void);
/* These carry out a directive. Like all that do, they start with its word in `latest`. */
void define_directive(void);
void undef_directive(void);

/* ---- spelling.c ---- */

/* Gives a token the kind and spelling of a text. Tells whether that is exactly one valid token. */
int respell(Token *token, const char *text);
/* Turns a token into the string literal that stands for a text. */
void spell_as_string(Token *token, const char *text);
/* The # operator: turns the result into a string that spells a chain of tokens. */
void stringize(const Token *first, Token *result);
/* The ## operator: joins two tokens, into the left. Tells whether they make one. */
int paste(Token *left, const Token *right);

/* ---- expand.c ---- */

/* Reads a token without replacing it. */
int next_unexpanded(void);
/* Counts a token of this length towards LIMIT_MACRO_WORK. */
void count_work(long bytes);

/* ---- include.c ---- */

/* Starts reading a translation unit's own file. */
void begin_main_file(const char *path);
/* Notes that the file being read gives nothing while this macro is defined. */
void note_guard(Name *macro_name);
/* Carries out an #include. */
void include_directive(void);

/* ---- conditional.c ---- */

/* These carry out #if, #ifdef and #ifndef; #elif and #else; and #endif. */
void open_conditional(void);
void continue_conditional(void);
void close_conditional(void);
/* At the end of a file, fails if an #if is still open. */
void check_conditionals_closed(void);

/* ---- directive.c ---- */

/* Reads a token from the source, after carrying out the directives before it. */
int next_source_token(void);
/* Passes the rest of a directive's line. */
void skip_line(void);
/* Takes the kind of the token that should end a directive. */
void end_directive(int kind);
/* Carries out some lines that are all directives, as if from a file of this name. */
void run_directives(const char *origin, const char *text);

#endif
