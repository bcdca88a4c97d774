/* Two arenas, each of which hands out one block from start to end and then maps another. */
#include "base.h"

enum { BLOCK_SIZE = 2 << 20, ALLOCATION_ALIGNMENT = 8 };

typedef struct Arena {
    char *block;
    unsigned long used;
    unsigned long size;
} Arena;

static Arena lasting_arena;
static Arena scratch_arena;

static void write_error_text(const char *text)
{
    write_all(STANDARD_ERROR, text, text_length(text));
}

/* Says whose limit was met. It cannot call `fail`, which needs memory. */
static void fail_without_memory(void)
{
    write_error_text("c89: error: out of memory: ");
    if (is_limited(RESOURCE_ADDRESS_SPACE))
        write_error_text("the host limits address space (ulimit -v)\n");
    else if (is_limited(RESOURCE_DATA))
        write_error_text("the host limits data size (ulimit -d)\n");
    else
        write_error_text("the host has no more to give\n");
    quit(1);
}

static void start_block(Arena *arena, long least_size)
{
    arena->used = 0;
    arena->size = align_up(least_size, BLOCK_SIZE);
    arena->block = map_zeros(arena->size);
    if (!arena->block)
        fail_without_memory();
}

static void *take(Arena *arena, long size)
{
    size = (size + ALLOCATION_ALIGNMENT - 1) & -ALLOCATION_ALIGNMENT;
    if (arena->used + size > arena->size)
        start_block(arena, size);

    arena->used += size;
    return arena->block + arena->used - size;
}

void *allocate(long size)
{
    return take(&lasting_arena, size);
}

void *allocate_scratch(long size)
{
    return take(&scratch_arena, size);
}

/* Only the present block is used again. If `first` is not in it, all of that block is free. */
void release_scratch(const void *first)
{
    unsigned long kept = (unsigned long)first - (unsigned long)scratch_arena.block;
    if (kept > scratch_arena.used)
        kept = 0;

    long *word = (long *)(scratch_arena.block + kept);
    const long *end = (long *)(scratch_arena.block + scratch_arena.used);
    for (; word != end; word++)
        *word = 0;
    scratch_arena.used = kept;
}
