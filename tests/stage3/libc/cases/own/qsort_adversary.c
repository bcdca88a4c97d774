/* McIlroy's adversary fixes the items' values as late as it can, to make a quicksort quadratic. */
#include "../cases.h"

enum { ITEMS = 1 << 15, UNFIXED = ITEMS };
static int items[ITEMS], values[ITEMS], fixed, candidate;
static long comparisons;

static int compare(const void *left, const void *right)
{
    int a = *(const int *)left, b = *(const int *)right;

    comparisons++;
    if (values[a] == UNFIXED && values[b] == UNFIXED)
        values[a == candidate ? a : b] = fixed++;
    candidate = values[a] == UNFIXED ? a : values[b] == UNFIXED ? b : candidate;
    return values[a] - values[b];
}

int main(void)
{
    int i;

    for (i = 0; i < ITEMS; i++)
        items[i] = i, values[i] = UNFIXED;
    qsort(items, ITEMS, sizeof *items, compare);
    CHECK(comparisons < 3L * 15 * ITEMS);
    for (i = 1; i < ITEMS; i++)
        CHECK(values[items[i - 1]] <= values[items[i]]);
    return 0;
}
