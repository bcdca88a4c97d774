/* Blocks are aligned, never overlap and keep their bytes; what cannot be had is refused. */
#include "../cases.h"

static struct {
    unsigned char *bytes;
    size_t size;
} blocks[2000];

static void check_bytes(int index, size_t size, int byte)
{
    CHECK((size_t)blocks[index].bytes % 16 == 0);
    CHECK(size == 0 || blocks[index].bytes[0] == byte);
    CHECK(size == 0 || memcmp(blocks[index].bytes, blocks[index].bytes + 1, size - 1) == 0);
}

int main(void)
{
    size_t huge;
    char *kept = malloc(8);
    int round;

    for (round = 0; round < 200000; round++) {
        int i = below(COUNT(blocks)), scale = below(500) ? 4 + round / 5000 % 10 : 21;
        size_t size = 1 + below(1 << scale), old = blocks[i].size;

        check_bytes(i, old, i % 256);
        if (below(2)) {
            blocks[i].bytes = realloc(blocks[i].bytes, size);
            check_bytes(i, size < old ? size : old, i % 256);
        } else {
            free(blocks[i].bytes);
            blocks[i].bytes = round % 2 ? malloc(size) : calloc(size, 1);
            check_bytes(i, round % 2 ? 0 : size, 0);
        }
        memset(blocks[i].bytes, i, blocks[i].size = size);
    }
    strcpy(kept, "kept");
    for (huge = ~(size_t)0; huge > 1L << 30; huge /= 2) {
        errno = 0;
        CHECK(!malloc(huge) && errno == ENOMEM && !malloc(huge - 8) && !realloc(kept, huge));
        CHECK(!calloc(huge, huge) && !calloc(huge / 2 + 1, 2));
    }
    CHECK(strcmp(kept, "kept") == 0 && realloc(kept, 0) == NULL);
    CHECK(malloc(0) != malloc(0) && calloc(0, 0) != NULL);
    return 0;
}
