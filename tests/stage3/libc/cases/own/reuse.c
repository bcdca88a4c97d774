/* Each part asks for several times the 512 MB that the test allows, a little at a time. */
#include "../cases.h"

#define MB (1L << 20)

/* What one size has freed serves the next. */
static void changing_sizes(void)
{
    size_t size, total;

    for (size = 100; size < 8 * MB; size += size / 4) {
        void **list = NULL, **block;

        for (total = 0; total < 30 * MB; total += size) {
            CHECK(block = malloc(size));
            *block = list;
            list = block;
        }
        for (; list; list = block) {
            block = *list;
            free(list);
        }
    }
}

int main(void)
{
    char *block = NULL;
    long size;

    changing_sizes();
    for (size = MB; size < 400 * MB; size += MB) {
        CHECK(block = malloc(size));
        free(block);
    }
    for (block = NULL, size = 1; size < 400 * MB; size += 1000)
        CHECK(block = realloc(block, size));
    CHECK(realloc(block, 1) && (block = malloc(400 * MB)));
    free(block);
    while ((block = malloc(MB)) != NULL)
        size = (long)block;
    free((void *)size);
    CHECK(malloc(MB / 2));
    return 0;
}
