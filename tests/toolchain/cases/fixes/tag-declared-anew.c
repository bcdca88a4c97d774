#include <stdio.h>

struct node { char small; };

int main(void)
{
    struct node;
    struct list { struct node *first; } list;
    struct node { long large[4]; };
    printf("%zu\n", sizeof *list.first);
    return 0;
}
