/* What the parser hands to the back end: types, expression trees, the steps of a function, and
 * symbols. The last lines are all that a back end has to supply. */
#ifndef PROGRAM_H
#define PROGRAM_H

#include "../base/base.h"

/* type.c */

/* The arithmetic types come in the order in which the usual conversions prefer them. */
enum {
    TYPE_VOID,
    TYPE_CHAR,
    TYPE_SIGNED_CHAR,
    TYPE_UNSIGNED_CHAR,
    TYPE_SHORT,
    TYPE_UNSIGNED_SHORT,
    TYPE_INT,
    TYPE_UNSIGNED,
    TYPE_LONG,
    TYPE_UNSIGNED_LONG,
    TYPE_FLOAT,
    TYPE_DOUBLE,
    TYPE_LONG_DOUBLE,
    TYPE_POINTER,
    TYPE_ARRAY,
    TYPE_FUNCTION,
    TYPE_STRUCT,
    TYPE_UNION
};

enum { CONST = 1, VOLATILE = 2, QUALIFIER_SETS = 4 };
enum { POINTER_SIZE = 8 };

typedef struct Type Type;

typedef struct Member {
    Name *name; /* null for an unnamed struct or union */
    Type *type;
    Position position;
    long offset;
    int bit_offset; /* within the object of its type at that offset */
    int bit_width;  /* 0 unless it is a bit-field */
    struct Member *next;
} Member;

/* What makes one struct, union or enum differ from every other. */
typedef struct Tagged {
    const char *keyword;
    Name *name;
    int is_defined; /* from its opening brace on */
    int has_const_member;
    Member *members; /* in the order of their initializers */
    Member **table;  /* by name, with those of unnamed members: an open hash table */
    unsigned table_size;
} Tagged;

typedef struct Parameter {
    Type *type;
    struct Parameter *next;
} Parameter;

/* How much a function's type says of its parameters. */
enum { PARAMETERS_UNKNOWN, PARAMETERS_OLD_STYLE, PARAMETERS_FIXED, PARAMETERS_VARIADIC };

struct Type {
    int kind;
    int qualifiers;
    int is_unsigned; /* pointers are */
    int alignment;
    long size;   /* 0 unless it is a complete object type */
    int parts;   /* how many derivations it takes to write out */
    Type *base;  /* what is pointed to, held or returned */
    long length; /* of an array, or 0 if it is not known */
    Tagged *tagged;
    int style; /* a PARAMETERS_ value */
    Parameter *parameters;
    Type *unqualified;
    Type *variants[QUALIFIER_SETS]; /* of an unqualified type, as far as they have been made */
    Type *pointer;                  /* to this type, likewise */
};

extern Type *basic_types[TYPE_POINTER];

#define void_type basic_types[TYPE_VOID]
#define char_type basic_types[TYPE_CHAR]
#define int_type basic_types[TYPE_INT]
#define unsigned_type basic_types[TYPE_UNSIGNED]
#define long_type basic_types[TYPE_LONG]
#define unsigned_long_type basic_types[TYPE_UNSIGNED_LONG]
#define double_type basic_types[TYPE_DOUBLE]

#define IS_INTEGER(type) ((type)->kind >= TYPE_CHAR && (type)->kind <= TYPE_UNSIGNED_LONG)
#define IS_FLOATING(type) ((type)->kind >= TYPE_FLOAT && (type)->kind <= TYPE_LONG_DOUBLE)
#define IS_ARITHMETIC(type) ((type)->kind >= TYPE_CHAR && (type)->kind <= TYPE_LONG_DOUBLE)
#define IS_SCALAR(type) ((type)->kind >= TYPE_CHAR && (type)->kind <= TYPE_POINTER)
#define IS_POINTER(type) ((type)->kind == TYPE_POINTER)
#define IS_RECORD(type) ((type)->kind >= TYPE_STRUCT)
#define IS_INTEGRAL(type) (IS_INTEGER(type) || IS_POINTER(type)) /* wider than in the standard */

/* Expressions. Every conversion is explicit in the tree. Members, subscripts, bit-fields, pointer
 * scaling, ++ and the compound assignments have all been spelled out in these simpler terms. */

enum {
    NODE_INTEGER, /* value; it may have a pointer's type */
    NODE_REAL,    /* bytes */
    NODE_LOCAL,   /* the object at value bytes into local */
    NODE_GLOBAL,  /* the object or function at value bytes into symbol */
    NODE_AT,      /* the object or function at value bytes past the pointer left */
    NODE_BITS,    /* the bit-field member within left; the back end never sees one */
    NODE_ADDRESS, /* of left, which may be any struct or union */
    NODE_CONVERT,
    NODE_NEGATE,
    NODE_CALL, /* of the pointer left; arguments are the last first; local takes a struct result */
    NODE_ASSIGN,
    NODE_COMMA,
    NODE_CHOICE, /* condition ? left : right */

    /* Both operands have one type, but for a shift's count and a long added to a pointer. */
    NODE_ADD,
    NODE_SUBTRACT,
    NODE_AND,
    NODE_OR,
    NODE_XOR,
    NODE_MULTIPLY,
    NODE_DIVIDE,
    NODE_REMAINDER,
    NODE_SHIFT_LEFT,
    NODE_SHIFT_RIGHT,

    /* These give the int 0 or 1. The tests of logical operators and choices are of these kinds, or
     * are constants. */
    NODE_EQUAL,
    NODE_NOT_EQUAL,
    NODE_LESS,
    NODE_GREATER_EQUAL,
    NODE_GREATER,
    NODE_LESS_EQUAL,
    NODE_LOGICAL_AND,
    NODE_LOGICAL_OR
};

#define GIVES_TRUTH(kind) ((kind) >= NODE_EQUAL)

enum {
    HAS_EFFECT = 1,
    IS_VARIABLE = 2,    /* something in it is not allowed in a constant expression */
    HAS_OVERFLOWED = 4, /* in folding */
    DIVIDES_BY_ZERO = 8,
    IS_IMPURE = 16, /* folded from a pointer or floating arithmetic: no null pointer constant */
    INHERITED_FLAGS = HAS_EFFECT | IS_VARIABLE | HAS_OVERFLOWED | DIVIDES_BY_ZERO | IS_IMPURE,
    IS_LVALUE = 32,
    IS_OLD_VALUE = 64 /* of the object that the enclosing assignment changes */
};

typedef struct Symbol Symbol;

/* A parameter, an automatic variable or a temporary. */
typedef struct Local {
    Type *type;
    int is_parameter;
    int is_declared_register;
    int is_addressed;
    long weight;    /* an estimate of how often it is used */
    int born, dies; /* two locals whose spans do not meet may share a register */
    struct Local *next;
    struct Local *outer; /* the one before it among those alive */
    int reg;             /* these two are the back end's */
    long frame_offset;
} Local;

typedef struct Node {
    char kind;
    char flags;
    short depth; /* of the tree below it */
    Position position;
    Type *type;
    struct Node *left;
    struct Node *right;
    long value;
    union {
        char *bytes;
        Local *local;
        Symbol *symbol;
        Member *member;
        struct Node *condition;
    } is;
    struct Node *next; /* a call's list of arguments starts at right */
} Node;

/* Functions. Statements have been flattened to a list of steps. */

enum {
    STEP_EVALUATE,
    STEP_CLEAR, /* the whole of the local in node */
    STEP_LABEL,
    STEP_JUMP,
    STEP_JUMP_IF,
    STEP_JUMP_UNLESS,
    STEP_SWITCH, /* to one of the cases, or else to the label */
    STEP_RETURN  /* node may be null */
};

typedef struct Label {
    int is_placed; /* these are the back end's */
    long offset;
} Label;

Label *new_label(void);

typedef struct Case {
    long value;
    Label *label;
    Position position;
    struct Case *next;
} Case;

typedef struct Step {
    int kind;
    Position position;
    Node *node;
    Label *label;
    Case **cases; /* ascending */
    int case_count;
    struct Step *next;
} Step;

typedef struct Function {
    Symbol *symbol;
    Type *result;
    Position position;
    Local *locals; /* in order of birth, the parameters first */
    Step *steps;
    int has_labels;
    int has_calls;
    int calls_setjmp;
} Function;

/* link.c */

enum { SECTION_CONSTANT, SECTION_CODE, SECTION_DATA, SECTION_ZERO, SECTION_COUNT };
enum { SYMBOL_UNDEFINED, SYMBOL_TENTATIVE, SYMBOL_DEFINED };
enum { REFERENCE_POINTER }; /* a back end adds its own kinds */

/* A place in a symbol's contents that is to hold another's address. */
typedef struct Reference {
    int kind;
    int offset;
    long addend;
    Symbol *target;
    struct Reference *next;
} Reference;

/* Where the code for a piece of source starts within its function. */
typedef struct Origin {
    int offset;
    Position position;
} Origin;

/* A function or an object with static storage. */
struct Symbol {
    Name *name; /* null for a literal */
    int state;
    int section;
    int alignment;
    long size;
    Buffer contents; /* zeros make up the size */
    Reference *references;
    Buffer origins;
    Position first_use;
    Symbol *definition; /* set once it is reached: itself, or the library's of this name */
    Symbol *next_reached;
    long address;
};

extern int origins_wanted;

Symbol *new_symbol(Name *name);
Symbol *new_constant(const char *bytes, long size, int alignment);
Symbol *external_symbol(Name *name, int in_library);
void add_reference(Symbol *symbol, int kind, long offset, Symbol *target, long addend);
Symbol *reach_from(Symbol *entry, int (*compile_more_library)(void));
void write_map(const Symbol *reached, Buffer *map);

/* The back end */

void generate_function(Function *function);
Symbol *define_primitives(void);
void write_executable(Symbol *reached, Buffer *image);

#endif
