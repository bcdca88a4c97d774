/* A tree is a List of Files, each named by its path within the tree. Folders are implied. */
#include "support.h"

void list_files(List *paths, const char *path);
void read_tree(List *tree, const char *place, const char *path);
void make_parents(const char *path, List *made);
void write_tree(const List *tree, const char *target);
