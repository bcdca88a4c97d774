#include <stdio.h>

struct options { int mode : 3, level : 9; char tag; unsigned rest : 20; };

static void soil(void)
{
    volatile char bytes[400];
    for (int i = 0; i < 400; i++)
        bytes[i] = -1;
}

static void show(struct options o)
{
    printf("%d %d %d %d\n", o.mode, o.level, o.tag, o.rest);
}

static void initialize(void)
{
    struct options plain = {1}, named = {.level = 2}, many[3] = {[2].tag = 3, [0].rest = 4};
    char text[6] = "ab";
    show(plain), show(named), show(many[0]), show(many[1]), show(many[2]);
    show((struct options){.rest = 5});
    printf("%d\n", text[5]);
}

int main(void)
{
    soil();
    initialize();
    return 0;
}
