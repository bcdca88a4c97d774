/* How c89 represents a program: types, expression trees, the steps of a function, and symbols.
 * This is all that a back end gets. tree.h has the functions that make and examine them. */
#ifndef TREE_PROGRAM_H
#define TREE_PROGRAM_H
#include "../base/base.h"

typedef struct Type Type;
typedef struct Symbol Symbol;

/* ---- Types ---- */

/* The arithmetic types come in order of rank: the usual conversions prefer the later one. */
typedef enum TypeKind {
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
    TYPE_UNION,

    FIRST_INTEGER_TYPE = TYPE_CHAR,
    LAST_INTEGER_TYPE = TYPE_UNSIGNED_LONG,
    FIRST_NARROW_TYPE = TYPE_CHAR, /* those that are promoted to int */
    LAST_NARROW_TYPE = TYPE_UNSIGNED_SHORT,
    FIRST_FLOATING_TYPE = TYPE_FLOAT,
    LAST_FLOATING_TYPE = TYPE_LONG_DOUBLE,
    FIRST_ARITHMETIC_TYPE = FIRST_INTEGER_TYPE,
    LAST_ARITHMETIC_TYPE = LAST_FLOATING_TYPE,
    BASIC_TYPE_COUNT = LAST_ARITHMETIC_TYPE + 1 /* void and the arithmetic types */
} TypeKind;

enum { CONST = 1, VOLATILE = 2, QUALIFIER_SETS = 4 };

/* What a function's type says of its parameters. The later the style, the more it says. */
typedef enum ParameterStyle {
    PARAMETERS_UNKNOWN,
    PARAMETERS_OLD_STYLE,
    PARAMETERS_FIXED,
    PARAMETERS_VARIADIC
} ParameterStyle;

/* A parameter in a function's type. It is unqualified, and promoted if it is old-style. */
typedef struct Parameter {
    Type *type;
    struct Parameter *next;
} Parameter;

/* A member of a struct or union. */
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
    const Name *keyword;
    const Name *name; /* null if it has no tag */
    int is_defined;   /* from its opening brace on */
    int has_const_member;
    Member *members;
    Table members_by_name; /* with those of its unnamed members */
} Tagged;

struct Type {
    TypeKind kind; /* an enum has that of its integer type */
    int qualifiers;
    int is_unsigned; /* pointers are */
    int alignment;
    long size;   /* 0 unless it is a complete object type */
    int parts;   /* how many derivations it takes to write out */
    Type *base;  /* what is pointed to, held or returned */
    long length; /* of an array, or 0 if it is not known */
    Tagged *tagged;
    ParameterStyle style;
    Parameter *parameters;
    Type *unqualified;
    Type *variants[QUALIFIER_SETS]; /* of an unqualified type, as far as they have been made */
    Type *pointer;                  /* to this type, likewise */
};

/* ---- Expressions ----
 *
 * Every conversion is explicit in the tree. Members, subscripts, bit-fields, pointer scaling, ++
 * and the compound assignments have all been spelled out in these simpler terms. */

typedef enum NodeKind {
    NODE_NONE,    /* no node has this kind */
    NODE_INTEGER, /* value; it may have a pointer's type */
    NODE_REAL,    /* bytes, as the program will hold them */
    NODE_LOCAL,   /* the object at value bytes into local */
    NODE_GLOBAL,  /* the object or function at value bytes into symbol */
    NODE_AT,      /* the object or function at value bytes past the pointer left */
    NODE_BITS,    /* the bit-field member within left; the back end never sees one */
    NODE_ADDRESS, /* of left, which may be any struct or union */
    NODE_CONVERT, /* left to the node's type */
    NODE_NEGATE,  /* the floating value left */
    NODE_CALL,    /* of the pointer left; local takes a struct result */
    NODE_ASSIGN,  /* left = right */
    NODE_COMMA,   /* left, right */
    NODE_CHOICE,  /* condition ? left : right */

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
    NODE_LOGICAL_OR,

    FIRST_TRUTH_NODE = NODE_EQUAL,
    LAST_TRUTH_NODE = NODE_LOGICAL_OR
} NodeKind;

/* A node's flags. It inherits the first five from its operands. */
enum {
    HAS_EFFECT = 1,     /* it calls, assigns, or reads something volatile */
    IS_VARIABLE = 2,    /* something in it is not allowed in a constant expression */
    HAS_OVERFLOWED = 4, /* in folding */
    DIVIDES_BY_ZERO = 8,
    IS_IMPURE = 16, /* folded from a pointer or floating arithmetic: no null pointer constant */
    INHERITED_FLAGS = HAS_EFFECT | IS_VARIABLE | HAS_OVERFLOWED | DIVIDES_BY_ZERO | IS_IMPURE,
    IS_LVALUE = 32,
    IS_OLD_VALUE = 64 /* of the object that the enclosing assignment changes */
};

/* A parameter, an automatic variable or a temporary. */
typedef struct Local {
    Type *type;
    int is_parameter;
    int is_declared_register;
    int is_addressed;
    long weight;      /* an estimate of how often it is used */
    int reg;          /* the back end sets this */
    int frame_offset; /* and this */
    struct Local *next;
} Local;

typedef struct Node {
    unsigned char kind; /* a NodeKind */
    unsigned char flags;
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
        const Member *member;
        struct Node *condition;
    } as;
    struct Node *next; /* a call's arguments are a list from right, the last one first */
} Node;

/* ---- Functions, whose statements have been flattened to a list of steps ---- */

typedef enum StepKind {
    STEP_EVALUATE,    /* node, for its effects */
    STEP_CLEAR,       /* the whole of the local in node */
    STEP_LABEL,       /* label is here */
    STEP_JUMP,        /* to label */
    STEP_JUMP_IF,     /* node is true */
    STEP_JUMP_UNLESS, /* node is true */
    STEP_SWITCH,      /* on node, to one of the cases, or else to label */
    STEP_RETURN       /* node, which may be null */
} StepKind;

/* Only the back end uses its fields. */
typedef struct Label {
    int is_placed;
    int offset;
} Label;

typedef struct Case {
    long value;
    Label *label;
    struct Case *next;
} Case;

typedef struct Step {
    StepKind kind;
    Position position;
    Node *node;
    Label *label;
    Case *cases;
    struct Step *next;
} Step;

typedef struct Function {
    Symbol *symbol;
    Type *result;
    Position position;
    Local *locals; /* the parameters come in their order */
    Step *steps;
    int has_calls;
    int calls_setjmp;
} Function;

/* ---- Symbols: functions, and objects with static storage ---- */

/* The program and the library each have their own external names. */
typedef enum Owner { OWNER_PROGRAM, OWNER_LIBRARY, OWNER_COUNT } Owner;

/* The sections, in the order that they have in the executable. */
enum { SECTION_CONSTANT, SECTION_CODE, SECTION_DATA, SECTION_ZERO, SECTION_COUNT };

typedef enum SymbolState { SYMBOL_UNDEFINED, SYMBOL_TENTATIVE, SYMBOL_DEFINED } SymbolState;

/* The kinds of reference. Data holds only pointers; a back end adds kinds for code. */
enum { REFERENCE_POINTER, FIRST_CODE_REFERENCE };

/* A place in a symbol's contents that is to hold another's address. */
typedef struct Reference {
    int kind;
    int offset;
    Symbol *target;
    long addend;
    struct Reference *next;
} Reference;

/* Where the code for a piece of source starts within its function. */
typedef struct Origin {
    int offset;
    Position position;
} Origin;

struct Symbol {
    Name *name; /* null for a literal */
    SymbolState state;
    int section;
    int size;
    int alignment;
    Buffer contents; /* zeros make up the size */
    Reference *references;
    Buffer origins; /* of a function, if a map is wanted */
    Position first_use;

    /* Linking sets these. */
    Symbol *definition; /* once it is reached: itself, or the library's of this name */
    Symbol *next_reached;
    int address;
};

#endif
