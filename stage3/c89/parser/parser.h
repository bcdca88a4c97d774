/* The parser: recursive descent with one token of look-ahead, and two in a few places. */
#ifndef PARSER_H
#define PARSER_H

#include "../tree/tree.h"

/* In the order of their spellings in reader.c. */
enum {
    KEYWORD_TYPEDEF = FIRST_KEYWORD,
    KEYWORD_EXTERN,
    KEYWORD_STATIC,
    KEYWORD_AUTO,
    KEYWORD_REGISTER,

    KEYWORD_CONST,
    KEYWORD_VOLATILE,

    KEYWORD_VOID,
    KEYWORD_CHAR,
    KEYWORD_SHORT,
    KEYWORD_INT,
    KEYWORD_FLOAT,
    KEYWORD_DOUBLE,
    KEYWORD_SIGNED,
    KEYWORD_UNSIGNED,
    KEYWORD_LONG,

    KEYWORD_STRUCT,
    KEYWORD_UNION,
    KEYWORD_ENUM,

    KEYWORD_BREAK,
    KEYWORD_CASE,
    KEYWORD_CONTINUE,
    KEYWORD_DEFAULT,
    KEYWORD_DO,
    KEYWORD_ELSE,
    KEYWORD_FOR,
    KEYWORD_GOTO,
    KEYWORD_IF,
    KEYWORD_RETURN,
    KEYWORD_SIZEOF,
    KEYWORD_SWITCH,
    KEYWORD_WHILE,
    KEYWORD_ATTRIBUTE
};

/* reader.c */

extern Token token; /* the next one to be parsed */

void start_keywords(void);
Position advance(void);
const Token *peek(void);
int accept(int kind);
Position expect(int kind);
Name *expect_name(void);
NORETURN void fail_expecting(const char *what);

/* scope.c */

enum { BOUND_VARIABLE, BOUND_TYPEDEF, BOUND_CONSTANT }; /* a variable may be a function */
enum { NO_LINKAGE, INTERNAL_LINKAGE, EXTERNAL_LINKAGE };

typedef struct Scope {
    struct Binding *bindings; /* in the order of their declarations */
    struct Binding **end;
    struct Scope *outer;
} Scope;

/* What a name means, in one name space and one scope. SPACE_LINKED has one binding for each name
 * with linkage in the translation unit, whether or not a declaration of it is visible. */
typedef struct Binding {
    Name *name;
    int space;
    int kind;
    Position position;
    Type *type;
    Local *local;
    Symbol *symbol;
    Label *label;
    long value;
    int linkage;
    int state; /* a SYMBOL_ state, within this translation unit; labels use it too */
    Scope *scope;
    struct Binding *hidden; /* the one that this hides */
    struct Binding *next;   /* in its scope */
} Binding;

extern Scope file_scope;
extern Scope *scope;

void open_scope(void);
Scope *close_scope(void);
void reopen_scope(Scope *closed);
Binding *bind_in(Scope *where, int space, Name *name, Position position);
Binding *find_here(int space, const Name *name);
Binding *declare(int kind, Name *name, Type *type, Position position);
void check_complete(const Name *name, const Type *type, Position position);
Type *typedef_named(const Token *name);

/* specifier.c */

typedef struct Specifiers {
    Type *type;
    int storage; /* a keyword, or 0 */
    int is_empty;
    int declares_tag; /* or enumeration constants */
    Position position;
} Specifiers;

int starts_declaration(const Token *first);
int qualifier_list(int already);
void declaration_specifiers(Specifiers *specifiers);
void specifier_qualifier_list(Specifiers *specifiers);

/* record.c */

Member *find_member(const Type *record, const Name *name);
Type *tagged_specifier(Specifiers *specifiers);

/* declarator.c */

enum { NAMED, ABSTRACT, NAMED_OR_ABSTRACT };

typedef struct Declarator {
    Name *name;
    Type *type;
    Position position;
    Scope *parameters; /* if it could begin a function's definition */
    int has_identifier_list;
    struct Derivation *derivations;
} Declarator;

void read_declarator(Declarator *declarator, Type *base, int form);
void refuse_identifier_list(const Declarator *declarator);
void parameter_specifiers(Specifiers *specifiers);
Local *new_parameter(const Specifiers *specifiers, const Declarator *declarator);
Type *type_name(void);

/* primary.c */

extern int sizeof_depth;

int is_string_literal(const Node *node);
Node *primary_expression(void);

/* expression.c */

Node *assignment_expression(void);
Node *expression(void);
Node *integer_constant_expression(const char *what);

/* initializer.c */

Type *initializer(Symbol *symbol, Local *local, Type *type);

/* statement.c */

void breakable_body(Label *end);
void function_body(Position position);

/* switch.c */

void switch_statement(void);
void case_label(void);

/* linkage.c */

extern int compiling_library;

Binding *declare_linked(Name *name, Type *type, int storage, Position position);
void claim_definition(Binding *binding, Position position);
void define_object(Symbol *symbol, Type *type, Position position);
void define_tentatively(const Binding *binding);
void finish_linkage(void);

/* function.c */

void function_definition(const Specifiers *specifiers, Declarator *declarator);

/* declaration.c */

void declaration(void);
void translation_unit(void);

#endif
