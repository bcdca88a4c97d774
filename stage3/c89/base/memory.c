/* Two arenas. Nothing is freed singly: scratch memory is reused whole, and the rest stays. */
#include "base.h"

enum { BLOCK_SIZE = 2 << 20, WORD = 8 };

typedef struct Arena {
    char *block;
    char *next;
    long room;
} Arena;

static Arena lasting;
static Arena scratch;

static void *take(Arena *arena, long size)
{
    size = (size + WORD - 1) & -WORD;
    if (size > arena->room) {
        arena->room = align_up(size, BLOCK_SIZE);
        arena->block = arena->next = map_memory(arena->room);
    }
    arena->room -= size;
    arena->next += size;
    return arena->next - size;
}

void *allocate(long size)
{
    return take(&lasting, size);
}

void *allocate_scratch(long size)
{
    return take(&scratch, size);
}

void release_scratch(void)
{
    long *word = (long *)scratch.block;
    long *end = (long *)scratch.next;

    for (; word != end; word++)
        *word = 0;
    scratch.room += scratch.next - scratch.block;
    scratch.next = scratch.block;
}
