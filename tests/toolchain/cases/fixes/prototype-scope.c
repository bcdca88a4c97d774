#include <stdio.h>

enum { SIZE = 1 };
struct box { char small; };
long width;

void declared(enum { SIZE = 2 } size, struct box { int large[8]; } *box, union later *later);
struct later { short member; };

static int defined(enum { SIZE = 3 } size, struct box { int large[5]; } *box)
{
    struct box own, *same = 1 ? &own : box;
    return SIZE + sizeof *same;
}

static int old_style(size) enum { SIZE = 4 } size;
{
    return SIZE;
}

static int row_size(char width, char (*rows)[sizeof width])
{
    return sizeof *rows;
}

int main(void)
{
    void inner(enum { SIZE = 5 } size);
    printf("%d %zu %zu\n", SIZE, sizeof(struct box), sizeof(struct later));
    printf("%d %d %d\n", defined(0, 0), old_style(0), row_size(0, 0));
    return 0;
}
