/* The preprocessor turns source text into tokens, with directives carried out and macros replaced.
 * Each function that reads a token leaves it in `latest`, and returns its kind. */
#ifndef PREPROCESSOR_PREPROCESSOR_H
#define PREPROCESSOR_PREPROCESSOR_H
#include "../base/base.h"

/* The kinds of token. A punctuator of one character has that character as its kind. */
enum {
    TOKEN_END, /* of the file, of a directive or of a macro's argument */
    TOKEN_NAME,
    TOKEN_NUMBER,
    TOKEN_CHARACTER,
    TOKEN_STRING,
    TOKEN_OTHER,     /* a stray character, or a quote that is not closed */
    TOKEN_MACRO_END, /* follows a macro's replacement, and never leaves the preprocessor */

    TOKEN_ARROW = 128,
    TOKEN_INCREMENT,
    TOKEN_DECREMENT,
    TOKEN_SHIFT_LEFT,
    TOKEN_SHIFT_RIGHT,
    TOKEN_LESS_EQUAL,
    TOKEN_GREATER_EQUAL,
    TOKEN_EQUAL,
    TOKEN_NOT_EQUAL,
    TOKEN_LOGICAL_AND,
    TOKEN_LOGICAL_OR,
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
    TOKEN_ELLIPSIS,
    TOKEN_PASTE,

    FIRST_KEYWORD /* the parser's own kinds start here */
};

typedef struct Token {
    unsigned char kind;
    unsigned char flags; /* these and the parameter are explained in internal.h */
    short parameter;
    Position position;
    Name *spelling;
    struct Token *next; /* in a list */
} Token;

extern Token latest;

/* Must come first. The evaluator reads the rest of an #if's line, and returns its truth. */
void start_preprocessor(int (*evaluator)(void));

/* Starts a translation unit of the program: it has the predefined macros, and those of -D. */
void begin_program_file(const char *path);
/* Starts one of the library, which -D and -U do not affect. */
void begin_library_file(const char *path);

/* Reads the next token. */
int next_expanded(void);
/* For the evaluator of an #if: turns the name in `latest` into the number that it counts as. */
void replace_name_in_condition(void);
/* For -E: reads the rest of the translation unit, and appends it as text. */
void print_tokens(Buffer *output);

/* Whether a token is written so. */
int is_spelled(const Token *token, const char *text);
/* Reports that something else should have come before this token. */
void fail_before(const Token *token, const char *what);
/* The same, unless the condition holds. */
void require_before(const Token *token, int holds, const char *what);

/* Whether a string or a character constant starts with L. */
int is_wide(const Token *token);
/* The value of a character constant. */
int character_value(const Token *token);
/* Appends the characters of a string, without a final zero. */
void append_string_value(Buffer *buffer, const Token *token);

#endif
