/* Members through . and ->, unions, and their common initial sequences. */
#include <stddef.h>

#include "check.h"

struct node { int value; struct node *next; struct { short a[3]; char *name; } inner; };
union shape {
    struct { int kind; } any;
    struct { int kind; double radius; } circle;
    unsigned char bytes[16];
};
static struct node nodes[2] = {{1, nodes + 1, {{1, 2, 3}, "one"}}, {2, nodes, {{4, 5, 6}, "two"}}};
static struct node *first(void) { return nodes; }
static char sized_by_offset[offsetof(struct node, inner.a[2])];

int main(void)
{
    struct node *p = nodes;
    const struct node *constant = p;
    register struct { int a; char b; } in_register;
    union shape shape;

    CHECK(p->next->next->next->inner.a[2] == 6 && (*p).inner.name[1] == 'n');
    CHECK(nodes->value == 1 && (nodes + 1)->value == 2 && (&nodes[1].inner)->a[0] == 4);
    CHECK(p++->value == 1 && p->value == 2 && (--p)->value == 1);
    CHECK(++p->value == 2 && *p->inner.name++ == 'o' && *constant->inner.name == 'n');
    first()->next->value = 9;
    constant->next->value++;
    CHECK(nodes[1].value == 10);
    in_register.a = 1;
    in_register.b = 2;
    CHECK(in_register.a + in_register.b == 3);
    shape.circle.kind = 0x01020304;
    CHECK(shape.any.kind == 0x01020304 && shape.bytes[0] == 4);
    CHECK((void *)&shape == &shape.circle && (void *)p == &p->value);
    CHECK(sizeof sized_by_offset == 20 && offsetof(union shape, circle.radius) == 8);
    switch (8) {
    case offsetof(struct node, next):
        CHECK(sizeof p->inner.a == 6 && sizeof((struct node *)0)->inner == 16);
    }
    return report();
}
