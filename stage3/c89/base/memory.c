/* Two arenas of zeroed memory. Nothing is freed singly: scratch memory lasts for one external
 * declaration or one macro's replacement and is then reused, and the rest stays. */

enum { BLOCK_SIZE = 2 << 20, WORD = 8 };
enum { MAP_READ_WRITE = 3, MAP_PRIVATE_ZEROS = 0x22, ADVISE_HUGE_PAGES = 14 };

typedef struct Arena {
    char *block;
    unsigned long used, size;
} Arena;

static Arena lasting, scratch;

static void *take(Arena *arena, long size)
{
    static const char message[] = "c89: error: out of memory\n"; /* fail would need some */
    size = (size + WORD - 1) & -WORD;
    if (arena->used + size > arena->size) {
        arena->used = 0;
        arena->size = (size + BLOCK_SIZE - 1) & -BLOCK_SIZE;
        long block = __syscall(SYS_MMAP, 0, arena->size, MAP_READ_WRITE, MAP_PRIVATE_ZEROS, -1, 0);
        if (block < 0) {
            write_all(STANDARD_ERROR, message, sizeof message - 1);
            quit(1);
        }
        system_call(SYS_MADVISE, block, arena->size, ADVISE_HUGE_PAGES); /* fewer page faults */
        arena->block = (char *)block;
    }
    arena->used += size;
    return arena->block + arena->used - size;
}

#define allocate(size) take(&lasting, size)
#define allocate_scratch(size) take(&scratch, size)

/* Gives back this allocation and all later ones, as far as they are in the present block. Null
 * stands for the very first. */
static void release_scratch(const void *first)
{
    unsigned long offset = (unsigned long)first - (unsigned long)scratch.block;
    long kept = offset <= scratch.used ? offset : 0;
    long *word = (long *)(scratch.block + kept), *end = (long *)(scratch.block + scratch.used);
    for (; word != end; word++)
        *word = 0;
    scratch.used = kept;
}
