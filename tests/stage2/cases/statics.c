#include "show.h"

struct point { char name[3]; int x; short rest[2]; long far; };
extern int later[], once;
static int tentative, tentative, zeros[5];
static int next(void);
static struct point *first(void);

static struct point points[] = {{"ab", -1, {2}}, {"abc"}, {{'x'}, 3, {4, 5}, 1L << 40}, {"e", 6,},};
static struct point blank = {{0}};
static union { short small; long large; } either[2] = {{-1}, {2}};
static char grid[][2][3] = {{"a", "bc"}, {{1, 2, 3}}, {{4}}};
static unsigned char text[] = "a\377" "b", padded[6] = "cd";
static long scalars[] = {-7 / 2, -7 % 2, -7 >> 1, ~0u >> 1, sizeof points / sizeof *points, sizeof next()};
static const char *const words[] = {"zero", "one" + 1, &"two"[2], 0};
static struct { int (*call)(void); int *inside; short *deep; } table = {next, later + 2, &points[2].rest[1]};
static struct ring { struct ring *self; } ring = {&ring};
static int tentative = 9;
typedef char Open[];
static Open two = "2", three = "33";

static int next(void)
{
    static int count = 10, calls;
    extern int once;
    return count++ + calls++ + once;
}

int main(int argc, char **argv, char **envp)
{
    static int count;
    SHOW_BYTES(points), SHOW_BYTES(blank), SHOW_BYTES(either), SHOW_BYTES(grid), SHOW_BYTES(text);
    SHOW_BYTES(padded), SHOW_BYTES(scalars), SHOW_BYTES(zeros), SHOW_BYTES(two), SHOW_BYTES(three);
    SHOW(*words[0]), SHOW(*words[1]), SHOW(*words[2]), SHOW(words[3]), SHOW(tentative), SHOW(count);
    SHOW(next()), SHOW(table.call()), SHOW(*table.inside), SHOW(*table.deep), SHOW(ring.self == &ring);
    SHOW(argc), SHOW(argv[argc]), SHOW(envp - argv);
    return 0;
}

int later[] = {1, 2, 3}, once;
