/* Choosing files by a pattern. One without "*" names a file or a whole folder. */
#include <string.h>

#include "tools.h"

int matches(const char *pattern, const char *path)
{
    for (; *pattern != '*'; pattern++, path++) {
        if (*pattern != *path)
            return 0;
        if (*path == '\0')
            return 1;
    }

    /* The star ends here, or else it takes one more character. */
    if (matches(pattern + 1, path))
        return 1;
    int takes_slash = pattern[1] == '*';
    return *path != '\0' && (*path != '/' || takes_slash) && matches(pattern, path + 1);
}

List *files_matching(const char *folder, const char *pattern, Links links)
{
    const char *star = strchr(pattern, '*');
    const char *top = star ? folder_of(copy(pattern, star - pattern)) : pattern;
    List all = {0};
    list_files(&all, top, join(folder, top), links);

    List found = {0};
    size_t i;
    for (i = 0; i < all.count; i++)
        if (!star || matches(pattern, file_at(&all, i)->name))
            push(&found, file_at(&all, i));

    require(found.count > 0, pattern, "matches no file");
    return copy(&found, sizeof found);
}
