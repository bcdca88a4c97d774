/* Libraries of objects: Lists of Files, kept in the ar format of System V and GNU. */
#include "support.h"

void list_symbols(List *names, const File *object);
void read_archive(List *members, const char *path);
void write_archive(const List *members, const char *path);
