/* The allocator (C89 4.10.3).

   The heap is a row of blocks. Sizes are rounded up to a class, and each class has a list of free
   blocks, so that malloc and free are mostly a pop and a push. When a list is empty, the block is
   cut from the span: a stretch of the heap that is in no block yet. Free neighbours are merged only
   when the heap would otherwise grow, and only if enough has been freed to pay for the walk. */

typedef struct Block {
    size_t size;        /* counting this header; plus FREE while the block is on a list */
    struct Block *next; /* on that list; in a block in use, the caller's bytes start here */
} Block;

enum { HEADER = sizeof(size_t), ALIGNMENT = 16, FREE = 1, SPARE_GROWTH = 4 << 20 };
enum { PAGE_SIZE = 4096, ADVISE_HUGE_PAGES = 14 };
enum { SIZE_BITS = 47, CLASSES_PER_DOUBLING = 8, CLASSES = SIZE_BITS * CLASSES_PER_DOUBLING };
#define MAX_REQUEST ((size_t)1 << SIZE_BITS) /* the whole address space */
#define BLOCK_OF(memory) ((Block *)((char *)(memory)-HEADER))

static Block *free_lists[CLASSES];
static char *heap, *heap_end, *span, *span_end;
static long freed_since_merge;

/* The size of the smallest class that serves the request. One too large stays too large. */
static size_t block_size(size_t request)
{
    size_t size = MIN(request, MAX_REQUEST - HEADER) + HEADER;
    size_t step = ALIGNMENT; /* between the classes near this size */
    while (size > 2 * CLASSES_PER_DOUBLING * step)
        step *= 2;
    return (size + step - 1) & -step;
}

/* The list of the largest class that a block of this size can serve. */
static Block **list_for(size_t size)
{
    Block **list = free_lists;
    for (size /= ALIGNMENT; size >= 2 * CLASSES_PER_DOUBLING; size /= 2)
        list += CLASSES_PER_DOUBLING;
    return list + size;
}

/* Makes a free block of this memory, if there is any. */
static void release(void *start, size_t size)
{
    if (size > 0) {
        Block *block = start, **list = list_for(size);
        block->size = size + FREE;
        block->next = *list;
        *list = block;
    }
}

static Block *pop(Block **list)
{
    Block *block = *list;
    *list = block->next;
    block->size -= FREE;
    return block;
}

static void replace_span(void *start, size_t size)
{
    release(span, span_end - span);
    span = start;
    span_end = span + size;
}

/* Makes the end of the heap a span of at least this size, if the kernel allows. */
static int grow_heap(size_t size)
{
    if (!heap) /* what must be aligned is the memory after a header */
        heap = heap_end = (char *)((syscall(SYS_BRK, 0L) + ALIGNMENT - 1) & -ALIGNMENT) + HEADER;
    if (span_end != heap_end)
        replace_span(heap_end, 0);
    char *end = span + size + SPARE_GROWTH;
    if (syscall(SYS_BRK, end) != (long)end)
        return 0;
    /* A hint, which may fail. Faults are most of what memory costs, and one will now map 2 MB. */
    __syscall(SYS_MADVISE, (long)heap & -PAGE_SIZE, end - heap, ADVISE_HUGE_PAGES, 0, 0, 0);
    heap_end = span_end = end;
    return 1;
}

/* Lists each run of free blocks as one. The run at the end of the heap becomes the span. */
static void merge_free_blocks(void)
{
    replace_span(heap_end, 0);
    memset(free_lists, 0, sizeof free_lists);
    char *next = span = heap;
    for (; next < heap_end; next += ((Block *)next)->size & ~FREE)
        if (!(((Block *)next)->size & FREE)) {
            release(span, next - span);
            span = next + ((Block *)next)->size;
        }
    freed_since_merge = 0;
}

/* Finds a span of at least this size: in a free block, by merging, or by growing the heap. */
static int find_span(size_t size)
{
    Block **list = list_for(size);
    for (; list < free_lists + CLASSES; list++)
        if (*list) {
            Block *block = pop(list);
            replace_span(block, block->size);
            return 1;
        }
    if (freed_since_merge <= (heap_end - heap) / 4 && grow_heap(size))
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
    if (memory) {
        freed_since_merge += BLOCK_OF(memory)->size;
        release(BLOCK_OF(memory), BLOCK_OF(memory)->size);
    }
}

void *calloc(size_t count, size_t size)
{
    size_t total = size > 0 && count > MAX_REQUEST / size ? MAX_REQUEST : count * size;
    void *memory = malloc(total);
    return memory ? memset(memory, 0, total) : NULL;
}

/* Gives the block at least this size, if that can be done where it lies: it gives up a large
   surplus, and it grows into the span if that follows it. */
static int resize(Block *block, size_t size)
{
    char *end = (char *)block + block->size, *new_end = (char *)block + size;
    if (size <= block->size / 2) {
        freed_since_merge += end - new_end;
        release(new_end, end - new_end);
        block->size = size;
    } else if (size > block->size && end == span) {
        if (new_end > span_end && (span_end != heap_end || !grow_heap(new_end - end)))
            return 0;
        span = new_end;
        block->size = size;
    }
    return size <= block->size;
}

void *realloc(void *memory, size_t request)
{
    if (!memory)
        return malloc(request);
    if (request == 0) {
        free(memory);
        return NULL;
    }
    if (resize(BLOCK_OF(memory), block_size(request)))
        return memory;
    void *moved = malloc(request);
    if (moved) {
        memcpy(moved, memory, BLOCK_OF(memory)->size - HEADER);
        free(memory);
    }
    return moved;
}
