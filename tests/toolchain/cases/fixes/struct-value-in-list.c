#include <stdio.h>

struct point { int x, y; };
struct mark { struct point at; int weight; };
struct link { struct link *next; int value; } ring[] = {ring + 1, 1, &ring[0], 2};

static struct point make(int x)
{
    return (struct point){x, -x};
}

int main(void)
{
    int calls = 0;
    struct point origin = {7, 8};
    struct point points[] = {origin, make(++calls), 3, 4, (struct point){5, 6}};
    struct mark marks[] = {origin, 1, 2, 3, 4, make(++calls)};
    printf("%zu %zu %d\n", sizeof points / sizeof *points, sizeof marks / sizeof *marks, calls);
    printf("%d %d %d %d\n", points[1].y, points[3].x, marks[1].weight, marks[2].at.y);
    printf("%zu %d\n", sizeof ring / sizeof *ring, ring->next->value);
    return 0;
}
