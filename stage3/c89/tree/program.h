/* What the parser hands to the back end: types, expression trees, the steps of a function, and
 * symbols. The last lines are all that a back end has to supply. */

/* Types. The arithmetic ones come in the order in which the usual conversions prefer them. */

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
enum { POINTER_SIZE = 8, REAL_SIZE = 16 /* of the largest floating type */ };

/* How much a function's type says of its parameters. */
enum { PARAMETERS_UNKNOWN, PARAMETERS_OLD_STYLE, PARAMETERS_FIXED, PARAMETERS_VARIADIC };

/* A member of a struct or union, or a parameter in a function's type, which has only a type. */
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
    Member *members;
} Tagged;

struct Type {
    int kind, qualifiers;
    int is_unsigned; /* pointers are */
    int alignment;
    long size;   /* 0 unless it is a complete object type */
    int parts;   /* how many derivations it takes to write out */
    Type *base;  /* what is pointed to, held or returned */
    long length; /* of an array, or 0 if it is not known */
    Tagged *tagged;
    int style; /* a PARAMETERS_ value */
    Member *parameters;
    Type *unqualified;
    Type *variants[QUALIFIER_SETS]; /* of an unqualified type, as far as they have been made */
    Type *pointer;                  /* to this type, likewise */
};

#define IS_INTEGER(type) ((type)->kind >= TYPE_CHAR && (type)->kind <= TYPE_UNSIGNED_LONG)
#define IS_FLOATING(type) ((type)->kind >= TYPE_FLOAT && (type)->kind <= TYPE_LONG_DOUBLE)
#define IS_ARITHMETIC(type) ((type)->kind >= TYPE_CHAR && (type)->kind <= TYPE_LONG_DOUBLE)
#define IS_SCALAR(type) ((type)->kind >= TYPE_CHAR && (type)->kind <= TYPE_POINTER)
#define IS_POINTER(type) ((type)->kind == TYPE_POINTER)
#define IS_RECORD(type) ((type)->kind >= TYPE_STRUCT)
#define IS_INTEGRAL(type) (IS_INTEGER(type) || IS_POINTER(type)) /* wider than in the standard */

/* Expressions. Every conversion is explicit in the tree. Members, subscripts, bit-fields, pointer
 * scaling, ++ and the compound assignments have all been spelled out in these simpler terms. The
 * order of the kinds matters: code tests for ranges of them, and indexes tables by them. */

enum {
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
    NODE_LOGICAL_OR
};

#define GIVES_TRUTH(kind) ((kind) >= NODE_EQUAL)
#define IS_SHIFT(kind) ((kind) == NODE_SHIFT_LEFT || (kind) == NODE_SHIFT_RIGHT)
#define IS_NAMED(node) ((node)->kind == NODE_LOCAL || (node)->kind == NODE_GLOBAL)
#define IS_NAMED_ADDRESS(node) ((node)->kind == NODE_ADDRESS && IS_NAMED((node)->left))
#define IS_STATIC_ADDRESS(node) ((node)->kind == NODE_ADDRESS && (node)->left->kind == NODE_GLOBAL)
#define IS_CONSTANT(node) ((node)->kind == NODE_INTEGER || (node)->kind == NODE_REAL)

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

typedef struct Symbol Symbol;

/* A parameter, an automatic variable or a temporary. */
typedef struct Local {
    Type *type;
    int is_parameter, is_declared_register, is_addressed;
    long weight;           /* an estimate of how often it is used */
    int reg, frame_offset; /* the back end's */
    struct Local *next;
} Local;

typedef struct Node {
    char kind, flags;
    short depth; /* of the tree below it */
    Position position;
    Type *type;
    struct Node *left, *right;
    long value;
    union {
        char *bytes;
        Local *local;
        Symbol *symbol;
        Member *member;
        struct Node *condition;
    } as;
    struct Node *next; /* a call's arguments are a list from right, the last one first */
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
    int is_placed, offset; /* the back end's */
} Label;

typedef struct Case {
    long value;
    Label *label;
    struct Case *next;
} Case;

typedef struct Step {
    int kind;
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
    int has_calls, calls_setjmp;
} Function;

/* Symbols: functions, and objects with static storage. */

enum { SECTION_CONSTANT, SECTION_CODE, SECTION_DATA, SECTION_ZERO, SECTION_COUNT };
enum { SYMBOL_UNDEFINED, SYMBOL_TENTATIVE, SYMBOL_DEFINED };
enum { REFERENCE_POINTER }; /* a back end adds its own kinds */

/* A place in a symbol's contents that is to hold another's address. */
typedef struct Reference {
    int kind, offset;
    long addend;
    Symbol *target;
    struct Reference *next;
} Reference;

/* Where the code for a piece of source starts within its function. */
typedef struct Origin {
    int offset;
    Position position;
} Origin;

struct Symbol {
    Name *name; /* null for a literal */
    int state, section;
    int address, size, alignment;
    Buffer contents; /* zeros make up the size */
    Reference *references;
    Buffer origins; /* of a function, if a map is wanted */
    Position first_use;
    Symbol *definition; /* set once it is reached: itself, or the library's of this name */
    Symbol *next_reached;
};

static void generate_function(const Function *function);
static Symbol *define_primitives(void); /* returns the program's entry */
static Buffer *make_executable(Symbol *reached);
