/* The allocator (C89 4.10.3).

   The heap is a row of blocks. Sizes are rounded up to a class, and each class has a list of free
   blocks, so that malloc and free are mostly a pop and a push. When a list is empty, the block is
   cut from the span: a stretch of the heap that is in no block yet. Free neighbours are merged only
   when the heap would otherwise grow, and only if enough has been freed to pay for the walk.

   The classes are 16 bytes apart up to 256 bytes. From there on, each doubling of the size has
   eight: 288, 320, ... 512, then 576, 640, ... 1024, and so on. */
#include "library.h"
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <target/kernel.h>

typedef struct Block {
    size_t size;        /* counting this header; plus FREE while the block is on a list */
    struct Block *next; /* on that list; in a block in use, the caller's bytes start here */
} Block;

enum {
    HEADER = sizeof(size_t),
    ALIGNMENT = 16,         /* of the caller's bytes, and of every size */
    FREE = 1,               /* a flag, in a bit that a size does not need */
    SPARE_GROWTH = 4 << 20, /* what the heap takes beyond a request, so that it grows seldom */
    CLASSES_PER_DOUBLING = 8,
    CLASSES = ADDRESS_BITS * CLASSES_PER_DOUBLING
};

#define MAX_BLOCK ((size_t)1 << ADDRESS_BITS) /* the whole address space, so never to be had */

static Block *free_lists[CLASSES];
static char *heap, *heap_end;
static char *span, *span_end;
static long freed_since_merge; /* in bytes */

/* The size of the smallest class that serves the request. One too large stays too large. */
static size_t block_size(size_t request)
{
    if (request > MAX_BLOCK - HEADER)
        return MAX_BLOCK;

    size_t size = request + HEADER;
    size_t step = ALIGNMENT; /* between the classes near this size */
    while (size > 2 * CLASSES_PER_DOUBLING * step)
        step *= 2;
    return (size + step - 1) & ~(step - 1);
}

/* The list of the largest class that a block of this size can serve. */
static Block **list_for(size_t size)
{
    Block **list = free_lists;
    size_t steps = size / ALIGNMENT;

    while (steps >= 2 * CLASSES_PER_DOUBLING) {
        steps /= 2;
        list += CLASSES_PER_DOUBLING;
    }
    return list + steps;
}

/* Makes a free block of this memory, if there is any. */
static void release(void *start, size_t size)
{
    if (size == 0)
        return;

    Block *block = start;
    Block **list = list_for(size);
    block->size = size + FREE;
    block->next = *list;
    *list = block;
}

/* Takes the first block off a list that is not empty. */
static Block *pop(Block **list)
{
    Block *block = *list;
    *list = block->next;
    block->size -= FREE;
    return block;
}

/* What is left of the old span becomes a free block. */
static void replace_span(void *start, size_t size)
{
    release(span, span_end - span);
    span = start;
    span_end = span + size;
}

/* Moves the end of the heap, and of the span that lies there. Returns whether the kernel agreed. */
static int move_heap_end(char *end)
{
    if (__quiet_call(SYS_brk, (long)end, 0, 0) != (long)end)
        return 0;
    heap_end = end;
    span_end = end;

    /* A hint, which may fail. Faults are most of what memory costs, and one will now map 2 MB. */
    long first_page = (long)heap / PAGE_SIZE * PAGE_SIZE;
    __quiet_call(SYS_madvise, first_page, end - heap, MADV_HUGEPAGE);
    return 1;
}

/* Makes the end of the heap a span of at least this size. Returns whether it could. */
static int grow_heap(size_t size)
{
    if (!heap) {
        long start = __quiet_call(SYS_brk, 0, 0, 0);
        long aligned = (start + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
        heap = (char *)aligned + HEADER; /* so that the bytes after each header are aligned */
        heap_end = heap;
    }
    if (span_end != heap_end)
        replace_span(heap_end, 0);

    /* Near a limit such as that of ulimit -v, there may be room for the request but no spare. */
    return move_heap_end(span + size + SPARE_GROWTH) || move_heap_end(span + size + PAGE_SIZE);
}

/* Lists each run of free blocks as one. The run at the end of the heap becomes the span. */
static void merge_free_blocks(void)
{
    replace_span(heap_end, 0);
    memset(free_lists, 0, sizeof free_lists);

    char *run = heap; /* where the free blocks before `next` start */
    char *next = heap;
    while (next < heap_end) {
        size_t size = ((Block *)next)->size;
        if (size & FREE) {
            next += size - FREE;
        } else {
            release(run, next - run);
            next += size;
            run = next;
        }
    }

    span = run;
    freed_since_merge = 0;
}

/* Finds a span of at least this size: in a free block, by growing the heap, or by merging. */
static int find_span(size_t size)
{
    Block **list;
    for (list = list_for(size); list < free_lists + CLASSES; list++) {
        if (*list) {
            Block *block = pop(list);
            replace_span(block, block->size);
            return 1;
        }
    }

    int worth_merging = freed_since_merge > (heap_end - heap) / 4;
    if (!worth_merging && grow_heap(size))
        return 1;
    if (freed_since_merge == 0)
        return 0;

    merge_free_blocks();
    return span + size <= span_end || find_span(size);
}

void *malloc(size_t request)
{
    size_t size = block_size(request);
    Block **list = list_for(size);
    if (*list)
        return (char *)pop(list) + HEADER;

    if (span + size > span_end && !find_span(size)) {
        errno = ENOMEM;
        return NULL;
    }

    Block *block = (Block *)span;
    block->size = size;
    span += size;
    return (char *)block + HEADER;
}

void free(void *memory)
{
    if (!memory)
        return;

    Block *block = (Block *)((char *)memory - HEADER);
    freed_since_merge += block->size;
    release(block, block->size);
}

void *calloc(size_t count, size_t size)
{
    if (size > 0 && count > MAX_BLOCK / size) {
        errno = ENOMEM;
        return NULL;
    }

    void *memory = malloc(count * size);
    if (memory)
        memset(memory, 0, count * size);
    return memory;
}

/* Gives up the block's surplus over this size, if that is half of it or more. */
static void shrink_block(Block *block, size_t size)
{
    if (size > block->size / 2)
        return;

    size_t surplus = block->size - size;
    freed_since_merge += surplus;
    release((char *)block + size, surplus);
    block->size = size;
}

/* A block can grow where it lies if the span follows it. Returns whether it did. */
static int extend_block(Block *block, size_t size)
{
    if ((char *)block + block->size != span)
        return 0;

    size_t more = size - block->size;
    if (span + more > span_end) {
        if (span_end != heap_end || !grow_heap(more))
            return 0;
    }

    span += more;
    block->size = size;
    return 1;
}

void *realloc(void *memory, size_t request)
{
    if (!memory)
        return malloc(request);
    if (request == 0) {
        free(memory);
        return NULL;
    }

    Block *block = (Block *)((char *)memory - HEADER);
    size_t size = block_size(request);
    if (size <= block->size) {
        shrink_block(block, size);
        return memory;
    }
    if (extend_block(block, size))
        return memory;

    void *moved = malloc(request);
    if (moved) {
        memcpy(moved, memory, block->size - HEADER);
        free(memory);
    }
    return moved;
}
