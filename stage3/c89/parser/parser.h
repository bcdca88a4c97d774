/* The parser reads tokens and builds the program with tree/. It hands each function to the back end
 * as soon as it has been read. */
#ifndef PARSER_PARSER_H
#define PARSER_PARSER_H
#include "../tree/program.h"

/* Must come first. */
void start_parser(void);

/* Compiles the translation unit that the preprocessor has begun. */
void translation_unit(Owner owner);

/* Reads the rest of the line of an #if or #elif, for the preprocessor, and returns its truth. */
int evaluate_condition(void);

#endif
