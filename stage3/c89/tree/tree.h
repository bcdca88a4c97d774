/* Making types and typed trees. Each constructor checks its constraints and folds constants. */
#ifndef TREE_H
#define TREE_H

#include "../preprocessor/token.h"
#include "program.h"

/* type.c */

void start_types(void);
Type *qualified(Type *type, int qualifiers);
Type *pointer_to(Type *base);
Type *array_of(Type *element, long length, Position position);
Type *function_returning(Type *result, int style, Parameter *parameters, Position position);
void check_type_parts(const Type *type, Position position);
Type *new_tagged_type(int kind, const char *keyword, Name *name);
void complete_type(Type *type, long size, int alignment);
Type *element_type(Type *type);
Type *promoted_type(Type *type);
Type *argument_type(Type *type);
int compatible(Type *a, Type *b);
Type *composite(Type *a, Type *b, Position position);
const char *type_text(const Type *type);
const char *namesake_note(const Type *a, const Type *b);

/* integer.c */

typedef struct Operator {
    const char *spelling;
    int token;
    int assigning_token;
    int precedence;
    int node;
} Operator;

extern const Operator *binary_operators[TOKEN_KINDS];
extern const Operator *assigning_operators[TOKEN_KINDS];

void start_operators(void);
const char *operator_spelling(int kind);
long wrap(const Type *type, long value);
int exact_log2(long value);
int comparison_holds(int kind, int is_less, int is_equal, int is_greater);
void fold_integer(Node *result, int kind, const Node *left, const Node *right);

/* real.c. A floating constant is kept as the bytes that the program will hold. */

enum { REAL_SIZE = 16 };

void parse_real(Node *result, const char *text);
void fold_real(Node *result, int kind, const Node *left, const Node *right);

/* body.c */

extern Function current_function;
extern Local *youngest_local; /* of those alive */
extern int loop_depth;

void begin_function(Symbol *symbol, Type *result, Position position);
Local *new_local(Type *type);
void add_local(Local *local);
Local *new_temporary(Type *type);
void end_locals(const Local *survivor);
void count_use(Local *local);
Step *add_step(int kind, Node *node, Label *label, Position position);

/* node.c */

Node *new_node(int kind, Type *type, Node *left, Node *right, Position position);
void adopt(Node *parent, const Node *child);
Node *integer_node(Type *type, long value, Position position);
Node *zero_node(Type *type, Position position);
Node *local_node(Local *local, Position position);
Node *global_node(Symbol *symbol, Type *type, Position position);
Node *copy_node(const Node *node);
int is_address_constant(const Node *node);
void check_folding(const Node *constant);
Node *convert(Node *node, Type *type);
Node *negate(Node *operand, Position position);
Node *combine(int kind, Type *type, Node *left, Node *right, Position position);
Node *shift_by(int kind, Node *value, int count);
Node *sequence(Node *first, Node *second);
Node *choose(Node *condition, Node *left, Node *right, Position position);

/* access.c */

Node *rvalue(Node *node);
Node *address_of(Node *node, Position position);
Node *dereference(Node *pointer, Position position);
Node *part_of(Node *whole, Type *type, long offset, Member *member);
Node *store(Node *target, Node *value, Position position);

/* operator.c */

extern int any_pointers_mix;

int is_null_pointer(const Node *node);
Node *promote(Node *node);
Node *truth(Node *node);
Node *unary_operation(int token, Node *operand, Position position);
Node *binary_operation(int kind, Node *left, Node *right, Position position);
Node *conditional_operation(Node *condition, Node *left, Node *right, Position position);
Node *cast_operation(Type *type, Node *operand, Position position);

/* assign.c */

Node *convert_as_if_assigned(Node *value, Type *type, const char *occasion);
Node *assignment(Node *target, Node *value, Position position);
Node *compound_assignment(int kind, Node *target, Node *value, Position position);
Node *increment(int kind, Node *target, int is_postfix, Position position);

#endif
