/* limited WAY KILOBYTES: asks for that much memory in "one" block, in "many", or by "growing" one. */
#include "../cases.h"

/* Each doubling of the size has eight classes, so this leaves nothing to round up. */
static size_t largest_class_within(size_t size)
{
    size_t step = 16;

    while (size > 16 * step)
        step *= 2;
    return size / step * step;
}

static void *needed(void *block)
{
    if (!block) {
        puts(strerror(errno));
        exit(1);
    }
    return block;
}

int main(int argc, char **argv)
{
    size_t left = atol(argv[2]) * 1024, size = largest_class_within(left), header = sizeof(size_t);
    void *block = NULL;

    if (strcmp(argv[1], "one") == 0) {
        needed(malloc(size - header));
        left -= size;
    } else if (strcmp(argv[1], "growing") == 0) {
        size_t part;

        for (part = 1024; part <= 1024 * 1024 * 128; part *= 2)
            block = needed(realloc(block, part - header));
        needed(realloc(block, size - header));
        left -= size;
    }
    for (; left >= 16384; left -= 16384)
        needed(malloc(16384 - header));
    puts("got it");
    return 0;
}
