/* gather TARGET PLACE SOURCE [PLACE SOURCE]...
 * Makes the folder TARGET out of copies: each SOURCE, a file or a folder, goes to its PLACE. */
#include "tree.h"

int main(int argc, char **argv)
{
    List tree = {0};
    int i;
    if (argc < 4 || argc % 2)
        fail("usage", "gather TARGET PLACE SOURCE [PLACE SOURCE]...");
    for (i = 2; i < argc; i += 2)
        read_tree(&tree, argv[i], argv[i + 1]);
    write_tree(&tree, argv[1]);
    return 0;
}
