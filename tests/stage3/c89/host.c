/* What c89's source needs in order to be built by another compiler: its two built-ins, and, in
 * place of base/memory.c, allocations that the address sanitizer can tell apart.
 * C89_BASE is the path of stage3/c89/base. */
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

enum { LARGEST_LIBRARY_FILE = 100000 };

struct scratch {
    struct scratch *earlier;
    long bytes[];
};

static struct scratch *latest_scratch;

const char *__asan_default_options(void)
{
    return "detect_leaks=0:exitcode=99:allocator_may_return_null=1";
}

const char *__ubsan_default_options(void)
{
    return "halt_on_error=1:exitcode=99";
}

long __syscall(long number, long a, long b, long c, long d, long e, long f)
{
    long result = syscall(number, a, b, c, d, e, f);

    return result < 0 ? -errno : result;
}

void *allocate(long size)
{
    void *memory = calloc(size, 1);

    if (!memory) {
        fputs("c89: error: out of memory\n", stderr);
        exit(1);
    }
    return memory;
}

void *allocate_scratch(long size)
{
    struct scratch *block = allocate(sizeof(struct scratch) + size);

    block->earlier = latest_scratch;
    latest_scratch = block;
    return block->bytes;
}

void release_scratch(const void *first)
{
    int is_done = 0;

    while (latest_scratch && !is_done) {
        struct scratch *earlier = latest_scratch->earlier;

        is_done = latest_scratch->bytes == first;
        free(latest_scratch);
        latest_scratch = earlier;
    }
}

const char *__file_text(const char *name)
{
    char *text = allocate(LARGEST_LIBRARY_FILE + 1);
    char path[4096];
    FILE *file;

    snprintf(path, sizeof path, "%s/%s", C89_BASE, name);
    file = fopen(path, "r");
    if (!file || fread(text, 1, LARGEST_LIBRARY_FILE, file) == LARGEST_LIBRARY_FILE)
        abort();
    fclose(file);
    return text;
}
