/* The tcc program: upstream's, with its own allocator, more care for its output, and -Wl,-E. */
#include <stddef.h>

/* In this file's TinyCC, and nowhere else, these three names mean the functions below. */
void *malloc(size_t size) __asm__("pool_malloc");
void *realloc(void *memory, size_t size) __asm__("pool_realloc");
void free(void *memory) __asm__("pool_free");

#define unlink start_output
#define fclose finish_output
#define main tcc_main
#include "tcc.c"
#undef main
#undef fclose
#include <sys/stat.h>
int fclose(FILE *file);

static const char *unfinished_output;

/* TinyCC removes whatever has its output's name, and would not spare /dev/null. */
int start_output(const char *path)
{
    struct stat status;
    if (stat(path, &status) == 0 && !S_ISREG(status.st_mode))
        return 0;
    unfinished_output = path;
    return remove(path);
}

/* It also overlooks a failed write, so that make would trust a truncated file. */
int finish_output(FILE *file)
{
    if (fflush(file) != 0 || ferror(file) || fclose(file) != 0) {
        perror("tcc: error: could not write the output");
        if (unfinished_output)
            remove(unfinished_output);
        exit(1);
    }
    unfinished_output = NULL;
    return 0;
}

/* musl's allocator would take most of TinyCC's time. This one asks it for each block only once: it
 * rounds sizes up to a power of two and keeps a free list for each. It never touches a freed
 * block's contents, so the atexit handlers of a program under -run are there when tcc exits. */
typedef struct Block {
    struct Block *next_free;
    size_t size_class; /* 1 << size_class bytes follow this header */
} Block;

enum { SMALLEST_CLASS = 4, CLASS_COUNT = 40 };

static Block *free_lists[CLASS_COUNT];

void *pool_malloc(size_t size)
{
    size_t size_class = SMALLEST_CLASS;
    while (size > 1UL << size_class)
        if (++size_class == CLASS_COUNT)
            return NULL;
    Block *reused = free_lists[size_class];
    Block *block = reused ? reused : calloc(1, sizeof *block + (1UL << size_class));
    if (!block)
        return NULL;
    free_lists[size_class] = block->next_free;
    block->size_class = size_class;
    return block + 1;
}

void pool_free(void *memory)
{
    if (memory) {
        Block *block = (Block *)memory - 1;
        block->next_free = free_lists[block->size_class];
        free_lists[block->size_class] = block;
    }
}

void *pool_realloc(void *memory, size_t size)
{
    size_t room = memory ? 1UL << ((Block *)memory - 1)->size_class : 0;
    if (memory && size <= room)
        return memory;
    void *larger = pool_malloc(size);
    if (larger && memory) {
        memcpy(larger, memory, room);
        pool_free(memory);
    }
    return larger;
}

/* Makefiles such as Lua's use ld's short form of --export-dynamic, which TinyCC refuses. */
int main(int argc, char **argv)
{
    int i;
    for (i = 1; i < argc && strncmp(argv[i], "-run", 4); i++)
        if (!strcmp(argv[i], "-Wl,-E"))
            argv[i] = "-rdynamic";
    return tcc_main(argc, argv);
}
