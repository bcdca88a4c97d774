/* tools gather TARGET PLACE SOURCE [PLACE SOURCE]...
 * Each SOURCE, a file or a folder, is copied to its PLACE within TARGET. */
#include "tools.h"

void gather(char **arguments)
{
    const char *target = arguments[0];

    List tree = {0};
    for (arguments++; arguments[0]; arguments += 2) {
        const char *place = arguments[0], *source = arguments[1];
        require(source != NULL, place, "this place has no source");
        list_files(&tree, place, source, FOLLOW_LINKS);
    }

    load_tree(&tree);
    write_tree(&tree, target);
}
