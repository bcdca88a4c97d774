#include <stdio.h>

static struct { int x; } small_from = {1}, small_to;
static struct { int x[5000]; } large_from = {{2}}, large_to, *to = &large_to;

static int change_sources(void)
{
    small_from.x = large_from.x[0] = 9;
    return 0;
}

int main(void)
{
    int value = (small_to = small_from).x + change_sources();
    printf("%d\n", value == small_to.x);
    large_from.x[0] = 2;
    value = (*to = large_from).x[0] + change_sources();
    printf("%d\n", value == large_to.x[0]);
    return 0;
}
