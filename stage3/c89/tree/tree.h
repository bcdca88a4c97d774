/* The meaning of C: the functions that make, check and fold the types and trees of program.h.
 * One that makes a node may change the nodes that it is given, but not those nodes' operands. */
#ifndef TREE_TREE_H
#define TREE_TREE_H
#include "program.h"

/* ---- kinds.c: questions about types, nodes and operators. ---- */

/* The standard's classes of types. A record is a struct or a union. */
int is_integer(const Type *type);
int is_floating(const Type *type);
int is_arithmetic(const Type *type);
int is_pointer(const Type *type);
int is_integer_or_pointer(const Type *type);
int is_scalar(const Type *type);
int is_record(const Type *type);

/* Whether a node is a number. */
int is_constant(const Node *node);
/* Whether it is a local or a global, or a part of one. */
int is_named(const Node *node);
/* Whether it is the address of such a one. */
int is_named_address(const Node *node);
/* Whether it is the address of a global, or of a part of one. */
int is_static_address(const Node *node);

/* Whether an operator is << or >>. */
int is_shift(NodeKind kind);
/* Whether it is && or ||. */
int is_logical(NodeKind kind);
/* Whether it is one of those or a comparison. */
int gives_truth(NodeKind kind);
/* How a binary operator is written. */
const char *operator_spelling(NodeKind kind);

/* ---- type.c: making types. ---- */

extern Type *basic_types[BASIC_TYPE_COUNT];
extern Type *void_type, *char_type, *wchar_type, *int_type, *unsigned_type;
extern Type *long_type, *unsigned_long_type, *double_type;

/* Makes the types above, which never change afterwards. */
void start_types(void);
/* A new struct, union or enum, as yet incomplete. */
Type *new_tagged_type(TypeKind kind, const Name *keyword, const Name *tag);
/* Gives such a type its size. */
void complete_type(Type *type, long size, int alignment);
/* The type of a pointer to this one. */
Type *pointer_to(Type *base);
/* An array type. A length of 0 means that it is not known. */
Type *array_of(Type *element, long length, Position position);
/* A function type. */
Type *function_returning(Type *result, ParameterStyle style, Parameter *parameters,
                         Position position);
/* Puts a parameter at this end of a list, and returns the new end. */
Parameter **append_parameter(Parameter **end, Type *type);
/* The type with these qualifiers added. */
Type *qualified(Type *type, int qualifiers);
/* What an array holds, through all its dimensions. Any other type is returned as it is. */
Type *element_type(Type *type);
/* A type after the integral promotions. */
Type *promoted_type(Type *type);
/* A type after the default argument promotions. */
Type *argument_type(Type *type);

/* ---- compatible.c and type_text.c: comparing and describing types. ---- */

/* Whether two types are compatible. */
int compatible(const Type *a, const Type *b);
/* All that two compatible types say between them. */
Type *composite(Type *a, Type *b, Position position);
/* Appends a type in words. It is what %T prints. */
void print_type(Buffer *text, const void *type);
/* Words to add to a message that names two types, if they differ but read the same. */
const char *namesake_note(const Type *a, const Type *b);

/* ---- symbol.c ---- */

/* An undefined symbol that cannot be found by its name. */
Symbol *new_symbol(Name *name);
/* The one symbol that has this external name in the program, or in the library. */
Symbol *external_symbol(Name *name, Owner owner);
/* Defines a symbol as these bytes. */
void define_symbol(Symbol *symbol, int section, const char *bytes, int size, int alignment);
/* A constant without a name, which holds these bytes. */
Symbol *new_literal(const char *bytes, int size, int alignment);
/* Notes that a symbol is to hold the target's address, plus the addend, at this offset. */
void add_reference(Symbol *symbol, int kind, int offset, Symbol *target, long addend);

/* ---- body.c: the function that is being built, in scratch memory. ---- */

extern Function *current_function;

/* Starts one with no locals and no steps. */
void begin_function(void);
/* A local that is not yet part of a function. */
Local *new_local(Type *type);
/* Makes a local part of the function, and returns it. */
Local *add_local(Local *local);
/* A label that is not yet placed. */
Label *new_label(void);
/* Adds a step to the function, and returns it. */
Step *add_step(StepKind kind, Node *node, Label *label, Position position);
/* These enclose what a loop repeats. */
void enter_loop(void);
void leave_loop(void);
/* Adds to a local's weight, and more within a loop. */
void count_use(Local *local);

/* ---- integer.c and real.c: arithmetic on constants. ---- */

/* What an object of this integer type holds once the value is stored in it. */
long wrap(const Type *type, unsigned long value);
/* Compares two values of this integer type. */
int is_less(const Type *type, long a, long b);
/* Which power of two this is, or -1. */
int exact_log2(long value);
/* The result of a comparison, given how its operands stand. Beside a NaN, all three are false. */
int comparison_holds(NodeKind kind, int less, int equal, int greater);
/* Sets the result's value from a binary operator and two integer constants. */
void fold_integer(Node *result, NodeKind kind, const Node *left, const Node *right);
/* The same if the operands or the result are floating. A lone operand is given as both. */
void fold_real(Node *result, NodeKind kind, const Node *left, const Node *right);
/* Sets a floating constant from its text. Returns the end of the number. */
const char *parse_real(Node *result, const char *text);

/* ---- node.c: nodes from operands that already have the right types. ---- */

/* A node just as described, with nothing folded. Either operand may be null. */
Node *new_node(NodeKind kind, Type *type, Node *left, Node *right, Position position);
/* Gives a parent the flags and the depth that it gets from a child. */
void adopt(Node *parent, const Node *child);
/* A copy that shares the operands. */
Node *copy_node(const Node *node);
/* A number of any scalar type. A floating one is always zero. */
Node *constant(Type *type, long value, Position position);
/* These are the whole of a local, and of a global, as lvalues. */
Node *local_node(Local *local, Position position);
Node *global_node(Symbol *symbol, Type *type, Position position);
/* A value converted to a type. */
Node *convert(Node *node, Type *type);
/* The negation of a floating value. */
Node *negate_floating(Node *node, Position position);
/* A binary operation, whose result has this type. */
Node *combine(NodeKind kind, Type *type, Node *left, Node *right, Position position);
/* A binary operation on an integer or a pointer, and a number. */
Node *apply(NodeKind kind, Node *left, long value, Position position);
/* Evaluates the first, unless it is null, and then the second. */
Node *sequence(Node *first, Node *second);
/* condition ? left : right, for branches of one type. */
Node *choose(Node *condition, Node *left, Node *right, Position position);
/* Fails if folding overflowed or divided by zero, where the standard asks for a constant. */
void check_folding(const Node *node);

/* ---- access.c: objects, their parts, and reading and writing them. ---- */

/* The address of an object, a function, or any struct or union. */
Node *address_of(Node *node, Position position);
/* What a pointer points to. */
Node *dereference(Node *pointer, Position position);
/* The object of this type at this offset within another. If the member is a bit-field, its bits. */
Node *part_of(Node *whole, Type *type, long offset, const Member *member);
/* The value of an expression: arrays and functions become pointers, and objects are read. */
Node *rvalue(Node *node);
/* The bits that a bit-field takes within its unit. */
unsigned long bit_field_mask(const Member *member);
/* Stores a value of the target's type. A bit-field target must have no side effects. */
Node *store(Node *target, Node *value, Position position);
/* Replaces a value with a new temporary, and returns the code that sets that. */
Node *save(Node **value);

/* ---- operator.c: C's operators, with their constraints and conversions. ---- */

/* Whether a value is a null pointer constant. */
int is_null_pointer(const Node *node);
/* Whether pointers to these two types may meet although they differ. */
int may_mix(const Type *a, const Type *b, Position position);
/* The value of an expression, after the integral promotions. */
Node *promote(Node *node);
/* An expression as a condition. */
Node *truth(Node *node);
/* The prefix operator '+', '-', '~' or '!'. */
Node *unary_operation(int symbol, Node *operand, Position position);
/* Any binary operator but the assignments and the comma. */
Node *binary_operation(NodeKind kind, Node *left, Node *right, Position position);
/* "?:", of a condition that has been through `truth`. */
Node *conditional_operation(Node *condition, Node *left, Node *right, Position position);
/* A cast. */
Node *cast_operation(Type *type, Node *operand, Position position);

/* ---- assign.c ---- */

typedef enum Fixity { PREFIX, POSTFIX } Fixity;

/* Converts as an assignment does. The occasion is for the message, such as "a return". */
Node *convert_as_if_assigned(Node *value, Type *type, const char *occasion);
/* "=" */
Node *assignment(Node *target, Node *value, Position position);
/* "+=" and its like, given the kind of "+". */
Node *compound_assignment(NodeKind kind, Node *target, Node *value, Position position);
/* "++" for a step of 1, and "--" for a step of -1. */
Node *increment(int step, Node *target, Fixity fixity, Position position);

#endif
