/* Linking: from the symbols of all translation units to an executable file. */
#ifndef LINK_LINK_H
#define LINK_LINK_H
#include "../tree/program.h"

/* Lists, through next_reached, the entry and all that it leads to. While a name is undefined, it
 * calls the function, which compiles more of the library or else returns 0. */
void reach_from(Symbol *entry, int (*compile_more_library)(void));

/* Gives each listed symbol its address, and returns the contents of the executable. */
Buffer *make_executable(Symbol *entry);

/* After that: the text for --map. */
Buffer *make_map(const Symbol *entry);

#endif
