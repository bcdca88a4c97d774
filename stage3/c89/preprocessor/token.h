/* Tokens, and the preprocessor that supplies them. Each layer reads from the one before it:
 * lex, next_source_token (directives), next_unexpanded, next_expanded (macros). */
#ifndef TOKEN_H
#define TOKEN_H

#include "../base/base.h"

/* A punctuator of one character is its own kind. */
enum {
    TOKEN_END, /* of the file, of a directive or of a macro's argument */
    TOKEN_NAME,
    TOKEN_NUMBER,
    TOKEN_CHARACTER,
    TOKEN_STRING,
    TOKEN_OTHER,
    TOKEN_PARAMETER, /* in a macro's body */

    TOKEN_ARROW = 128,
    TOKEN_INCREMENT,
    TOKEN_DECREMENT,
    TOKEN_SHIFT_LEFT,
    TOKEN_SHIFT_RIGHT,
    TOKEN_LESS_EQUAL,
    TOKEN_GREATER_EQUAL,
    TOKEN_EQUAL,
    TOKEN_NOT_EQUAL,
    TOKEN_AND_AND,
    TOKEN_OR_OR,
    TOKEN_PASTE,
    TOKEN_ELLIPSIS,

    TOKEN_MULTIPLY_ASSIGN,
    TOKEN_DIVIDE_ASSIGN,
    TOKEN_REMAINDER_ASSIGN,
    TOKEN_ADD_ASSIGN,
    TOKEN_SUBTRACT_ASSIGN,
    TOKEN_SHIFT_LEFT_ASSIGN,
    TOKEN_SHIFT_RIGHT_ASSIGN,
    TOKEN_AND_ASSIGN,
    TOKEN_XOR_ASSIGN,
    TOKEN_OR_ASSIGN,

    FIRST_KEYWORD, /* the parser's kinds follow */
    TOKEN_KINDS = 256
};

enum {
    AFTER_SPACE = 1,
    FIRST_ON_LINE = 2,
    SPACING = AFTER_SPACE | FIRST_ON_LINE,
    ENDS_MACRO = 4,   /* only -E asks */
    NEVER_EXPANDS = 8 /* a macro's name, met within that macro's expansion */
};

typedef struct Token {
    unsigned char kind;
    unsigned char flags;
    short parameter; /* which, from 0 */
    Position position;
    Name *spelling;
} Token;

/* lexer.c */

/* A file that is being read. */
typedef struct Lexer {
    Source *source;
    const char *cursor;
    int in_directive; /* then the end of the line gives TOKEN_END */
    int skipping;     /* 1 in a group that is skipped, and 1 more for each #if open within it */
    int depth;        /* of includes */
    Position first_token;
    struct Conditional *conditionals;
    struct Lexer *includer;
} Lexer;

extern Lexer *lexer;

void start_lexer(void);
void begin_source(Source *source);
int is_digit(int c);
const char *scan_token(const char *text, Token *token);
int next_character(void);
void lex(Token *token);
const char *lex_header_name(Token *bracket);
const char *token_text(const Token *token);
int is_word(const Token *token, const char *word);

/* literal.c */

typedef struct IntegerLiteral {
    unsigned long value;
    int is_decimal;
    int has_u;
    int has_l;
} IntegerLiteral;

enum { WIDE_CHARACTER_SIZE = 4 };

int is_floating_literal(const Token *token);
long floating_literal_length(const Token *token);
void read_integer_literal(const Token *token, IntegerLiteral *literal);
int is_wide(const Token *token);
int character_value(const Token *token);
void append_string_value(Buffer *buffer, const Token *token);
void append_escaped(Buffer *buffer, const char *text);
void make_string(Token *token, const char *text);

/* include.c */

extern Buffer include_directories;
extern Buffer output_paths; /* none may be read, since it is about to be replaced */

void begin_file(const char *path);
void file_text(Token *token);
void include_directive(void);

/* directive.c */

void expect_directive_end(void (*read)(Token *));
void next_source_token(Token *token);
void run_directives(const char *origin, const char *text);

/* condition.c */

int evaluate_condition(void);

/* macro.c */

typedef struct Tokens {
    Token *items;
    int count;
    int capacity;
    struct Tokens *next;     /* the next argument, or the next free list */
    struct Tokens *expanded; /* of an argument, once that is needed */
} Tokens;

typedef struct Macro {
    Name *name;
    int is_function_like;
    int is_variadic;
    int is_active; /* its expansion is being read */
    Tokens parameters;
    Tokens body;
    void (*compute)(Token *token); /* for __FILE__, __LINE__ and __file_text */
    struct Macro *earlier;
} Macro;

void append_token(Tokens *tokens, const Token *token);
Macro *new_macro(Name *name);
Name *read_macro_name(void (*read)(Token *));
void define_directive(void);
void undef_directive(void);
void forget_macros(void);

/* expand.c */

void next_unexpanded(Token *token);
void next_expanded(Token *token);

/* predefined.c */

void set_translation_time(const char *seconds);
void predefine_macros(void);

/* print.c */

void print_tokens(Buffer *output);

#endif
