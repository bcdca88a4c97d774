/* The machine's memory: the stack of values, the constants, and allocated blocks. */
#include <stdlib.h>
#include <string.h>

#include "ppcil.h"

#define STACK_SIZE (4UL << 20)
#define HEAP_SIZE (64UL << 20)
#define MAX_BLOCKS 1000000UL

typedef struct {
    Span span;        /* with no bytes once it is freed */
    size_t next_free; /* if it is freed: the region that was freed before it, or 0 */
} Region;

static Region *regions;
static size_t region_count, region_capacity, last_freed, heap_used;

/*
 * The values lie end to end in the stack's region. Their bounds are kept apart, where no store
 * can reach them: value i is from bounds[i] up to bounds[i + 1].
 */
static Byte *stack;
static size_t *bounds, bounds_capacity, value_count;
static size_t frame; /* the value that is variable 0 of the present call */

static size_t add_region(Byte *bytes, size_t size)
{
    size_t number = last_freed;

    if (number) {
        last_freed = regions[number].next_free;
    } else {
        regions = make_room(regions, &region_capacity, region_count + 1, sizeof *regions);
        number = region_count++;
    }

    regions[number].span.bytes = bytes;
    regions[number].span.size = size;
    return number;
}

void start_memory(Cursor constants)
{
    size_t size = constants.end - constants.position;

    stack = allocate(STACK_SIZE);
    bounds = make_room(bounds, &bounds_capacity, 1, sizeof *bounds);
    bounds[0] = 0;

    add_region(NULL, 0);
    add_region(memcpy(allocate(size), constants.file + constants.position, size), size);
    add_region(stack, 0);
}

static Span value_at(size_t index)
{
    Span value;

    value.bytes = stack + bounds[index];
    value.size = bounds[index + 1] - bounds[index];
    return value;
}

static void set_value_count(size_t count)
{
    value_count = count;
    regions[REGION_STACK].span.size = bounds[count];
}

/* The new value's bytes are left as they are, so those of values just popped can be reused. */
Span push(Word size)
{
    if (size == 0)
        fault("a value cannot have 0 bytes");
    if (size > STACK_SIZE - bounds[value_count])
        fault("stack overflow: more than %lu bytes", STACK_SIZE);

    bounds = make_room(bounds, &bounds_capacity, value_count + 2, sizeof *bounds);
    bounds[value_count + 1] = bounds[value_count] + size;
    set_value_count(value_count + 1);
    return top();
}

void push_bytes(const Byte *bytes, Word size)
{
    memmove(push(size).bytes, bytes, size);
}

void push_word(Word word)
{
    put_number(push(WORD_SIZE).bytes, word, WORD_SIZE);
}

Span top(void)
{
    if (value_count == frame)
        fault("stack underflow");
    return value_at(value_count - 1);
}

Span pop(void)
{
    Span value = top();

    set_value_count(value_count - 1);
    return value;
}

void widen(Byte *into, size_t size, Span value, Signedness signedness)
{
    int is_negative = signedness == SIGNED && (value.bytes[value.size - 1] & 0x80);
    size_t kept = value.size < size ? value.size : size;

    memmove(into, value.bytes, kept);
    memset(into + kept, is_negative ? 0xff : 0, size - kept);
}

Word pop_word(Signedness signedness)
{
    Byte bytes[WORD_SIZE];

    widen(bytes, WORD_SIZE, pop(), signedness);
    return get_number(bytes, WORD_SIZE);
}

void pad(Span value, Word size)
{
    widen(push(size).bytes, size, value, UNSIGNED);
}

int exit_status(void)
{
    return value_count > 0 ? *value_at(value_count - 1).bytes : 0;
}

Word variable_address(Word index)
{
    if (index >= value_count - frame)
        fault("there is no variable %lu", index);
    return address_of(REGION_STACK, bounds[frame + index]);
}

/* Makes the top values the first variables of a new frame. */
size_t enter_frame(Word parameter_count)
{
    size_t outer_frame = frame;

    if (parameter_count > value_count - frame)
        fault("stack underflow: too few values for %lu parameters", parameter_count);
    frame = value_count - parameter_count;
    return outer_frame;
}

void leave_frame(size_t outer_frame)
{
    Span result = pop();

    set_value_count(frame);
    frame = outer_frame;
    push_bytes(result.bytes, result.size);
}

Word address_of(size_t region, Word offset)
{
    return region * REGION_SIZE + offset;
}

static size_t region_of(Word address)
{
    return address / REGION_SIZE;
}

static size_t offset_of(Word address)
{
    return address % REGION_SIZE;
}

Span memory_at(Word address)
{
    size_t number = region_of(address) < region_count ? region_of(address) : REGION_NULL;
    Span rest = regions[number].span;

    if (offset_of(address) >= rest.size)
        fault("address 0x%lx is out of bounds", address);

    rest.bytes += offset_of(address);
    rest.size -= offset_of(address);
    return rest;
}

/* The size of the value that starts at this offset in the stack, or a word's if none does. */
static size_t size_of_value_at(size_t offset)
{
    size_t low = 0, high = value_count;

    while (high - low > 1) {
        size_t middle = (low + high) / 2;

        if (bounds[middle] <= offset)
            low = middle;
        else
            high = middle;
    }
    return bounds[low] == offset ? value_at(low).size : WORD_SIZE;
}

void load_value(Word address)
{
    Span source = memory_at(address);
    int in_stack = region_of(address) == REGION_STACK;

    pad(source, in_stack ? size_of_value_at(offset_of(address)) : WORD_SIZE);
}

void store_value(Word address, Span value)
{
    Span target = memory_at(address);

    if (value.size > target.size)
        fault("%lu bytes at address 0x%lx are out of bounds", (Word)value.size, address);
    memmove(target.bytes, value.bytes, value.size);
}

Word allocate_block(Word size)
{
    if (size > HEAP_SIZE - heap_used || (!last_freed && region_count == FIRST_BLOCK + MAX_BLOCKS))
        return 0;

    heap_used += size;
    return address_of(add_region(allocate(size), size), 0);
}

void free_block(Word address)
{
    size_t number = region_of(address);
    Region *block;

    if (address == 0)
        return;
    if (number < FIRST_BLOCK || number >= region_count || offset_of(address) != 0 ||
        !regions[number].span.bytes)
        fault("no allocated block starts at 0x%lx", address);

    block = &regions[number];
    heap_used -= block->span.size;
    free(block->span.bytes);

    block->span.bytes = NULL;
    block->span.size = 0;
    block->next_free = last_freed;
    last_freed = number;
}
