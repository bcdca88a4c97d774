/* The smaller utilities (C89 4.10): random numbers, searching, sorting, integer arithmetic. */

typedef int (*Comparison)(const void *, const void *);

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

void *bsearch(const void *key, const void *items, size_t count, size_t size, Comparison compare)
{
    if (count == 0)
        return NULL;
    char *middle = (char *)items + count / 2 * size;
    int order = compare(key, middle);
    if (order < 0)
        return bsearch(key, items, count / 2, size, compare);
    return order == 0 ? middle : bsearch(key, middle + size, (count - 1) / 2, size, compare);
}

static void swap(char *a, char *b, size_t size)
{
    while (size-- > 0) {
        char byte = a[size];
        a[size] = b[size];
        b[size] = byte;
    }
}

/* Moves an item down the heap until no child is greater. */
static void sift(char *heap, size_t parent, size_t count, size_t size, Comparison compare)
{
    while (2 * parent + 1 < count) {
        size_t child = 2 * parent + 1;
        if (child + 1 < count && compare(heap + child * size, heap + (child + 1) * size) < 0)
            child++;
        if (compare(heap + parent * size, heap + child * size) >= 0)
            break;
        swap(heap + parent * size, heap + child * size, size);
        parent = child;
    }
}

/* Heapsort: it needs no memory, and no input makes it slow. */
void qsort(void *items, size_t count, size_t size, Comparison compare)
{
    size_t parent = count / 2;
    while (parent-- > 0)
        sift(items, parent, count, size, compare);
    while (count-- > 1) {
        swap(items, (char *)items + count * size, size);
        sift(items, 0, count, size, compare);
    }
}

int abs(int value)
{
    return MAX(value, -value);
}

long labs(long value)
{
    return MAX(value, -value);
}

div_t div(int dividend, int divisor)
{
    div_t result = {dividend / divisor, dividend % divisor};
    return result;
}

ldiv_t ldiv(long dividend, long divisor)
{
    ldiv_t result = {dividend / divisor, dividend % divisor};
    return result;
}
