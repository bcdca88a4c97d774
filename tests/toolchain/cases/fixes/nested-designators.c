#include <stdio.h>

struct shape {
    struct { int x, y; } corner;
    struct { int width, height; };
    int grid[2][2], colour;
};

static void show(struct shape s)
{
    printf("%d %d %d %d ", s.corner.x, s.corner.y, s.width, s.height);
    printf("%d %d %d %d %d\n", s.grid[0][0], s.grid[0][1], s.grid[1][0], s.grid[1][1], s.colour);
}

int main(void)
{
    static struct shape kept = {.corner.x = 1, 2, 3, .grid[0][1] = 4, 5, 6, 7};
    int rows[][2] = {1, [2][1] = 2, 3, [1] = 4, 5};
    show(kept);
    show((struct shape){1, .height = 2, 3, .colour = 4,});
    show((struct shape){.grid = 1, 2, .width = 3, 4, 5});
    for (int i = 0; i < sizeof rows / sizeof *rows; i++)
        printf("%d %d\n", rows[i][0], rows[i][1]);
    return 0;
}
