/* What a back end supplies, beside the facts in its target.h. x86/ is the only one. */
#ifndef BACKEND_H
#define BACKEND_H
#include "tree/program.h"

/* Defines the function's symbol, with its machine code and the references in that. */
void generate_function(const Function *function);

/* Defines the library's routines that C cannot express. Returns the program's entry. */
Symbol *define_primitives(void);

/* Writes an address into the field that a reference describes, which is at field_address. */
void fill_reference(int kind, char *field, long field_address, long address);

#endif
