/* What the parser's files share. It is recursive descent, with one token of look-ahead and two in a
 * few places. A function with the name of a grammar rule reads what that rule matches. */
#ifndef PARSER_INTERNAL_H
#define PARSER_INTERNAL_H
#include "../preprocessor/preprocessor.h"
#include "../tree/tree.h"
#include "parser.h"

/* ---- reader.c: the parser's view of the tokens. ---- */

/* Each keyword is a kind of token. */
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
    KEYWORD_LONG,
    KEYWORD_FLOAT,
    KEYWORD_DOUBLE,
    KEYWORD_SIGNED,
    KEYWORD_UNSIGNED,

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

    FIRST_STORAGE_CLASS = KEYWORD_TYPEDEF,
    LAST_STORAGE_CLASS = KEYWORD_REGISTER,
    FIRST_TYPE_WORD = KEYWORD_VOID,
    LAST_TYPE_WORD = KEYWORD_UNSIGNED,
    FIRST_SPECIFIER = KEYWORD_TYPEDEF,
    LAST_SPECIFIER = KEYWORD_ENUM,
    TOKEN_KINDS = KEYWORD_WHILE + 1
};

/* A storage class is the kind of its keyword, or else this. */
enum { NO_STORAGE };

/* What the tokens are read as. In an #if, every operand is an integer, and as wide as long. */
typedef enum Mode { MODE_PROGRAM, MODE_CONDITION } Mode;

extern Mode parser_mode;
extern Token token; /* the next one to be parsed */

/* Passes one token, and returns where it was. */
Position advance(void);
/* The token after the next. */
const Token *peek(void);
/* Passes the next token if it is of this kind, and tells whether it was. */
int accept(int kind);
/* Passes a punctuator of one character, which has to be there. */
void expect(int kind);
/* Passes a name, which has to be there, and returns it. */
Name *expect_name(void);

/* ---- scope.c: what names mean. ---- */

/* SPACE_LINKED has one binding for each name with linkage in the translation unit, whether or not a
 * declaration of it is visible. The others are the standard's name spaces. */
typedef enum Space { SPACE_ORDINARY, SPACE_TAG, SPACE_LABEL, SPACE_LINKED, SPACE_COUNT } Space;

/* What an ordinary identifier is. A function counts as a variable. */
typedef enum BindingKind { BOUND_VARIABLE, BOUND_TYPEDEF, BOUND_CONSTANT } BindingKind;

typedef enum Linkage { NO_LINKAGE, INTERNAL_LINKAGE, EXTERNAL_LINKAGE } Linkage;

typedef struct Scope {
    struct Binding *first; /* in the order of their declarations */
    struct Binding *last;
    struct Scope *outer;
} Scope;

/* What a name means, in one name space and one scope. */
typedef struct Binding {
    Name *name;
    Space space;
    BindingKind kind;
    Linkage linkage;
    SymbolState state; /* of a label, or in SPACE_LINKED: within this translation unit */
    Position position;
    Type *type;
    Local *local;   /* of an automatic variable or a parameter */
    Symbol *symbol; /* of any other variable */
    Label *label;
    long value; /* of an enumeration constant */
    Scope *scope;
    struct Binding *hidden; /* the one that this hides */
    struct Binding *next;   /* in its scope */
} Binding;

extern Scope *scope; /* the innermost */
extern Scope *file_scope;

/* An empty scope, in scratch memory. */
Scope *new_scope(void);
/* Makes a scope the innermost. One that was closed brings its bindings back. */
void open_scope(Scope *inner);
/* Opens a new file scope. */
void open_file_scope(void);
/* Closes the innermost scope. */
void close_scope(void);
/* The visible meaning of a name, or null. */
Binding *find_binding(Space space, const Name *name);
/* What the innermost scope itself says of a name, or null. */
Binding *find_here(Space space, const Name *name);
/* Adds a binding to an open scope, for the caller to fill in. */
Binding *bind_in(Scope *where, Space space, Name *name, Position position);
/* Declares an ordinary identifier, which has to be new to the innermost scope. */
Binding *declare(BindingKind kind, Name *name, Type *type, Position position);
/* The type that a token stands for, if it is a typedef name, or else null. */
Type *typedef_named(const Token *name);

/* ---- linkage.c: names with linkage. ---- */

/* Says whose external names the translation unit uses. */
void begin_linkage(Owner owner);
/* Declares a function, an extern object or an object at file scope. */
Binding *declare_linked(Name *name, Type *type, int storage, Position position);
/* Notes a tentative definition. */
void define_tentatively(const Binding *binding);
/* Notes the one definition that a name may have in the whole program. */
void claim_definition(const Binding *binding, Position position);
/* Fails unless an object of this name and type has a size. */
void check_complete(const Name *name, const Type *type, Position position);
/* Gives a static object its size and its section, once any initializer has been read. */
void define_object(Symbol *symbol, Type *type, Position position);
/* At the end of the translation unit, defines what is still tentative. */
void end_linkage(void);

/* ---- specifier.c and declarator.c: the two halves of a declaration. ---- */

typedef struct Declaration {
    Position start;
    Type *type;
    int storage;
    int words;        /* the keywords of its basic type, as a set of bits */
    int is_empty;     /* it has no specifier at all */
    int declares_tag; /* or enumeration constants */
    int has_members;  /* a struct or union is written out here */

    /* The declarator adds these, and changes the type. */
    Name *name;
    Position position;
    Scope *parameters; /* if it could begin a function's definition */
    int has_identifier_list;
    struct Derivation *derivations;
} Declaration;

typedef enum DeclaratorForm { NAMED, ABSTRACT, NAMED_OR_ABSTRACT } DeclaratorForm;

/* Whether a token is a specifier or a qualifier. */
int is_specifier(const Token *first);
/* Whether the next token starts declaration specifiers. */
int at_specifiers(void);
/* Reads any qualifiers, and returns them together with those already given. */
int qualifier_list(int already);
/* Reads the specifiers of a declaration, which may be none. */
Declaration *declaration_specifiers(void);
/* Reads those of a member or a type name. */
Declaration *specifier_qualifier_list(void);
/* Reads those of a parameter. */
Declaration *parameter_specifiers(void);
/* Whether a struct or union with no tag has just been written out, and no declarator follows. */
int is_unnamed_member(const Declaration *specifiers);
/* Reports that the next token, a name, stands where a type should. */
void fail_unknown_type(void);

/* Reads a declarator. Returns a copy of the specifiers, with that added. */
Declaration *declarator(const Declaration *specifiers, DeclaratorForm form);
/* Fails if a declarator has parameters without types, as only a definition may. */
void refuse_identifier_list(const Declaration *declared);
/* The local for a declared parameter. */
Local *new_parameter(const Declaration *declared);
/* These tell whether a type name in parentheses comes next, and read one. */
int at_type_in_parentheses(void);
Type *type_in_parentheses(void);

/* ---- record.c and tag.c: structs, unions and enums. ---- */

/* Reads the members of a struct or union, up to the "}", and completes its type. */
void member_list(Type *type);
/* Makes the members of such a type known by name. */
void name_members(const Type *record);
/* The member with this name, or null. */
const Member *find_member(const Type *record, const Name *name);
/* Reads a specifier that starts with "struct", "union" or "enum". */
Type *tagged_specifier(Declaration *specifiers);

/* ---- primary.c, postfix.c and expression.c: expressions. ---- */

/* Fills the tables of binary operators. */
void start_operators(void);
/* Whether a number is written as a floating constant. */
int is_floating_number(const char *text);
/* These enclose the operand of a sizeof. A name there is not used, and need not be defined. */
void enter_sizeof(void);
void leave_sizeof(void);
/* What a function of this type returns, which has to be complete or void. */
Type *result_type(const Type *function, Position position);

/* The rules, from the one that binds tightest. */
Node *parenthesized(void);
Node *primary_expression(void);
Node *postfix_expression(void);
Node *assignment_expression(void);
Node *expression(void);
/* Reads an expression that has to fold to an integer. `what` names it in a message. */
Node *integer_constant_expression(const char *what);

/* ---- initializer.c, statement.c, function.c and declaration.c ---- */

/* Reads the initializer of a variable, whose type that may complete. */
void initializer(Binding *variable);
/* Adds a step that evaluates an expression, unless that is null. */
void evaluate(Node *node, Position position);
/* Reads a function's outermost block, in the scope of its parameters. */
void function_block(Scope *parameters);
/* Reads the rest of a function's definition, after the declarator, and generates its code. */
void function_definition(const Declaration *function);
/* Reads a declaration, which at file scope may turn out to be a function's definition. */
void declaration(void);

#endif
