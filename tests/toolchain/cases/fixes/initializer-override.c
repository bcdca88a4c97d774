#include <stdio.h>

struct pair { int x, y; };
struct all {
    int number, bits : 4, more : 4;
    char *address, text[4];
    struct pair whole, part;
    union { struct pair first, second; } either;
};

#define VALUES                                                                          \
    {1, 1, 1, "old", "abc", {1, 2}, {3, 4}, .either.first.x = 5,                        \
     .number = 2, .bits = 2, .address = 0, .text = "z", .whole = {6}, .part.x = 7,      \
     .either.second.y = 8}

static void show(struct all *a)
{
    printf("%d %d %d %d %d", a->number, a->bits, a->more, !a->address, a->text[2]);
    printf(" %d %d %d %d", a->whole.x, a->whole.y, a->part.x, a->part.y);
    printf(" %d %d\n", a->either.second.x, a->either.second.y);
}

int main(void)
{
    static struct all kept = VALUES;
    static char *names[] = {[2] = "c", [1] = "x", [0] = "y", [1] = "b", [0] = "a"};
    struct all automatic = VALUES;
    show(&kept);
    show(&automatic);
    printf("%s%s%s\n", names[0], names[1], names[2]);
    return 0;
}
