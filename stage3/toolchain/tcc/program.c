/* The tcc program: upstream's, with an allocator of its own. */
#include <stddef.h>

/* In this file's TinyCC, and nowhere else, these three names mean the functions below. */
void *malloc(size_t size) __asm__("pool_malloc");
void *realloc(void *memory, size_t size) __asm__("pool_realloc");
void free(void *memory) __asm__("pool_free");

#include "tcc.c"

/* musl's allocator would take most of TinyCC's time. This one asks it for each block only once: it
 * rounds sizes up to a power of two and keeps a free list for each. */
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
