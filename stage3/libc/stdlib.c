/* The smaller utilities (C89 4.10): random numbers, searching, sorting, integer arithmetic. */
#include <stdlib.h>

/* --- Random numbers --- */

static unsigned long random_state = 1;

/* A linear congruential generator with Knuth's multiplier. Its top 31 bits are the good ones. */
int rand(void)
{
    random_state = random_state * 6364136223846793005UL + 1;
    return (int)(random_state >> 33);
}

void srand(unsigned seed)
{
    random_state = seed;
}

/* --- Searching and sorting --- */

typedef int (*Comparison)(const void *, const void *);

void *bsearch(const void *key, const void *items, size_t count, size_t size, Comparison compare)
{
    size_t low = 0;
    size_t high = count;

    while (low < high) {
        size_t middle = low + (high - low) / 2;
        char *item = (char *)items + middle * size;
        int order = compare(key, item);
        if (order == 0)
            return item;

        if (order < 0)
            high = middle;
        else
            low = middle + 1;
    }
    return NULL;
}

static void swap(char *a, char *b, size_t size)
{
    size_t i;
    for (i = 0; i < size; i++) {
        char byte = a[i];
        a[i] = b[i];
        b[i] = byte;
    }
}

/* Moves an item down a heap until no child is greater. Item n's children are 2n + 1 and 2n + 2. */
static void sift(char *items, size_t parent, size_t count, size_t size, Comparison compare)
{
    while (2 * parent + 1 < count) {
        size_t child = 2 * parent + 1;
        if (child + 1 < count && compare(items + child * size, items + (child + 1) * size) < 0)
            child++;
        if (compare(items + parent * size, items + child * size) >= 0)
            break;

        swap(items + parent * size, items + child * size, size);
        parent = child;
    }
}

/* Heapsort: it needs no memory, and no input makes it slow. */
void qsort(void *items, size_t count, size_t size, Comparison compare)
{
    size_t i;

    /* Make a heap, whose first item is the greatest. */
    for (i = count / 2; i > 0; i--)
        sift(items, i - 1, count, size, compare);

    /* Move the greatest to the end, and mend the heap of those before it. */
    for (i = count; i > 1; i--) {
        swap(items, (char *)items + (i - 1) * size, size);
        sift(items, 0, i - 1, size, compare);
    }
}

/* --- Arithmetic --- */

int abs(int value)
{
    return value < 0 ? -value : value;
}

long labs(long value)
{
    return value < 0 ? -value : value;
}

div_t div(int dividend, int divisor)
{
    div_t result;
    result.quot = dividend / divisor;
    result.rem = dividend % divisor;
    return result;
}

ldiv_t ldiv(long dividend, long divisor)
{
    ldiv_t result;
    result.quot = dividend / divisor;
    result.rem = dividend % divisor;
    return result;
}
