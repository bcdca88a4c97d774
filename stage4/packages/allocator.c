/* The memory of GCC's compilers, cc1 and cc1plus. They make millions of small allocations, for
 * which musl's malloc is slow, and they touch so much new memory that huge pages pay. Both programs
 * have one thread and a short life, so a freed block is only kept for the next request of its size.
 */
#define _GNU_SOURCE
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/syscall.h>
#include <unistd.h>

enum {
    ALIGNMENT = 16,
    PAGE = 4 << 10,
    HUGE_PAGE = 2 << 20,
    REGION = 32 << 20,     /* what is asked of the kernel at once */
    LARGEST_KEPT = 4 << 20 /* a larger block has a mapping of its own, and goes back when freed */
};

/* It stands before the memory that the caller gets, and has the size of ALIGNMENT. */
typedef struct Header {
    size_t size; /* with the header */
    struct Header *next_free;
} Header;

typedef struct {
    char *next;
    size_t left;
} Region;

static Header *free_blocks[LARGEST_KEPT / ALIGNMENT + 1]; /* a list for each size */
static Region for_blocks, for_collector;

/* --- New memory --- */

static size_t round_up(size_t number, size_t power_of_two)
{
    return (number + power_of_two - 1) & ~(power_of_two - 1);
}

static void *kernel_mmap(void *address, size_t size, long access, long flags, long file,
                         off_t offset)
{
    return (void *)syscall(SYS_mmap, address, size, access, flags, file, offset);
}

static void *map(size_t size)
{
    void *memory = kernel_mmap(0, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (memory == MAP_FAILED)
        return 0;

    madvise(memory, size, MADV_HUGEPAGE); /* only a hint: a kernel may have none */
    return memory;
}

static void *take(Region *region, size_t size)
{
    if (size > region->left) {
        void *memory = map(REGION + HUGE_PAGE);
        if (!memory)
            return 0;
        region->next = (char *)round_up((size_t)memory, HUGE_PAGE);
        region->left = REGION;
    }

    region->next += size;
    region->left -= size;
    return region->next - size;
}

/* GCC's garbage collector does not use malloc. It maps at most a huge page at a time, unless one
 * object is larger. So this takes the place of musl's mmap. */
void *mmap(void *address, size_t size, int access, int flags, int file, off_t offset)
{
    void *memory = 0;
    if (!address && size <= HUGE_PAGE && size % PAGE == 0 && access == (PROT_READ | PROT_WRITE) &&
        flags == (MAP_PRIVATE | MAP_ANONYMOUS))
        memory = take(&for_collector, size);

    return memory ? memory : kernel_mmap(address, size, access, flags, file, offset);
}

/* --- Blocks --- */

/* Adds the header, and then up to an eighth, so that there are few sizes and blocks are reused. */
static size_t block_size(size_t wanted)
{
    size_t size = wanted + sizeof(Header), step = ALIGNMENT;
    while (step < size / 16)
        step *= 2;
    return round_up(size, step);
}

void *malloc(size_t wanted)
{
    if (wanted > (size_t)-1 / 2)
        return 0;

    size_t size = block_size(wanted);
    Header *block;
    if (size > LARGEST_KEPT)
        block = map(size);
    else if ((block = free_blocks[size / ALIGNMENT]))
        free_blocks[size / ALIGNMENT] = block->next_free;
    else
        block = take(&for_blocks, size);

    if (!block)
        return 0;
    block->size = size;
    return block + 1;
}

void free(void *memory)
{
    if (!memory)
        return;

    Header *block = (Header *)memory - 1;
    if (block->size > LARGEST_KEPT) {
        munmap(block, block->size);
    } else {
        block->next_free = free_blocks[block->size / ALIGNMENT];
        free_blocks[block->size / ALIGNMENT] = block;
    }
}

void *calloc(size_t count, size_t size)
{
    if (size && count > (size_t)-1 / size)
        return 0;

    void *memory = malloc(count * size);
    return memory ? memset(memory, 0, count * size) : 0;
}

void *realloc(void *memory, size_t wanted)
{
    if (!memory)
        return malloc(wanted);

    size_t room = ((Header *)memory - 1)->size - sizeof(Header);
    if (wanted <= room)
        return memory;

    void *larger = malloc(wanted);
    if (larger) {
        memcpy(larger, memory, room);
        free(memory);
    }
    return larger;
}
