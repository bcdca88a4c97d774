/* Braces written and elided, strings, unions and zero filling: all static, then all automatic. */
#include <stddef.h>

#include "check.h"

struct point { int x, y; };
struct shape { char name[4]; struct point corners[2]; double scale; };
union number { struct point point; double d; char c[24]; };
struct gaps { int : 3; int a : 4; int : 0; unsigned b : 2; int : 5; char c; };

#define OBJECTS(storage) \
    storage int scalar = {3}, comma = {4,}, converted = 2.9; \
    storage char *braced_pointer = {"p"}; \
    storage int unsized[] = {1, 2, 3,}, partial[5] = {1}, braced_elements[2] = {{1}, {2,}}; \
    storage int rows[4][3] = {{1, 3, 5}, {2}, {3, 5,},}, flat[][3] = {1, 3, 5, 2}; \
    storage int mixed[][2] = {1, 2, {3}, 4, 5, {6, 7}}; \
    storage short cube[4][3][2] = {{1}, {2, 3}, {4, 5, 6}}, half[][2][2] = {1, 2, {3}, {4, 5, {6}}}; \
    storage struct { int a[3], b; } records[] = {{1}, 2}, elided[] = {1, 2, 3, 4, 5}; \
    storage char text[] = "abc", exact[3] = "abc", roomy[8] = "ab", braced[] = {"ab"}; \
    storage char empty[] = "", nul[] = "a\0b", listed[] = {'a', 98}, trailing[4] = {"a" "b",}; \
    storage unsigned char high[] = "\377"; \
    storage signed char negative[] = "\377"; \
    storage char words[][3] = {"a", "bcd", {"e"}, {'f'}, 'g', 'h'}, *pointers[] = {"a", "bc"}; \
    storage char deep[2][2][3] = {"a", "b", "c"}, *pointer_rows[][2] = {"a", "b", "c"}; \
    storage wchar_t wide[] = L"ab", wide_exact[2] = L"ab", wide_rows[][3] = {L"a", {L"\x100"}}; \
    storage struct shape full = {"sq", {{1, 2}, {3, 4}}, 0.5}, bare = {"four", 1, 2, 3, 4, 5}; \
    storage struct shape some = {{'a'}, {1, 2, {3}}}, shapes[] = {"a", 1, 2, 3, 4, 5, "b"}; \
    storage struct { char *p; char a[2]; } strings[] = {"p", "a", "q", 'b'}; \
    storage struct { struct { char s[3]; } in; int n; } leading = {"ab", 1}; \
    storage union number first = {{1, 2}}, unions[] = {1, 2, {3}, 4}; \
    storage struct { union { char c; long l; } u; int after; } around = {1, 2}; \
    storage union { int : 4; int named; } skips = {6}; \
    storage struct gaps gaps = {-3, 7, 'c'}, gap_rows[2] = {1, 2, 3, 4}; \
    storage struct { float f; long double l; void *p; double d; } reals[2] = {1, 2}; \
    storage long large[1000] = {1, -1};

#define CHECKS \
    CHECK(scalar == 3 && comma == 4 && converted == 2 && *braced_pointer == 'p'); \
    CHECK(sizeof unsized == 12 && partial[0] == 1 && !partial[4] && braced_elements[1] == 2); \
    CHECK(rows[1][0] == 2 && !rows[1][1] && rows[2][1] == 5 && !rows[3][2]); \
    CHECK(sizeof flat == 24 && flat[1][0] == 2 && !flat[1][2]); \
    CHECK(sizeof mixed == 32 && !mixed[1][1] && mixed[2][1] == 5 && mixed[3][0] == 6); \
    CHECK(cube[1][0][1] == 3 && cube[2][1][0] == 6 && !cube[0][0][1] && !cube[3][2][1]); \
    CHECK(sizeof half == 16 && half[0][1][0] == 3 && !half[0][1][1] && half[1][1][0] == 6); \
    CHECK(sizeof records == 32 && records[1].a[0] == 2 && !records[0].b); \
    CHECK(sizeof elided == 32 && elided[0].b == 4 && elided[1].a[0] == 5); \
    CHECK(sizeof text == 4 && !memcmp(exact, "abc", 3) && !roomy[7] && sizeof braced == 3); \
    CHECK(sizeof empty == 1 && nul[2] == 'b' && sizeof listed == 2 && trailing[1] == 'b'); \
    CHECK(*high == 255 && *negative == -1 && ++text[0] == 'b' && *"abc" == 'a'); \
    CHECK(sizeof words == 15 && !memcmp(words, "a\0\0bcde\0\0f\0\0gh", 15)); \
    CHECK(pointers[1][1] == 'c' && *deep[1][0] == 'c' && *pointer_rows[1][0] == 'c'); \
    CHECK(sizeof wide == 12 && wide_exact[1] == 'b' && wide_rows[1][0] == 256 && !wide_rows[1][2]); \
    CHECK(full.corners[1].x == 3 && full.scale == 0.5 && bare.name[3] == 'r' && bare.scale == 5); \
    CHECK(bare.corners[0].x == 1 && some.corners[1].x == 3 && !some.corners[1].y && !some.scale); \
    CHECK(sizeof shapes == 2 * sizeof full && *shapes[1].name == 'b'); \
    CHECK(*strings[1].p == 'q' && *strings[1].a == 'b' && leading.in.s[1] == 'b' && leading.n); \
    CHECK(first.point.y == 2 && sizeof unions == 72 && unions[2].point.x == 4); \
    CHECK(around.u.c == 1 && around.after == 2 && skips.named == 6); \
    CHECK(gaps.a == -3 && gaps.b == 3 && gaps.c == 'c' && gap_rows[1].a == 4 && !gap_rows[1].b); \
    CHECK(reals[0].f == 1 && reals[0].l == 2 && !reals[0].p && reals[1].l == 0); \
    CHECK(large[1] == -1 && !large[2] && !large[999]);

static void soil_the_stack(void)
{
    char soil[16384];
    memset(soil, 0x55, sizeof soil);
}

static void statics(void) { OBJECTS(static) CHECKS }
static void constants(void) { OBJECTS(auto) CHECKS }
static struct point point(int x) { struct point p = {0, 9}; p.x = x; return p; }

static void run_time_values(int n)
{
    int a = n + 1, b = a * 2, c = {b++}, *p = {{&a}};
    struct point made = point(b), copy = made, chosen = n ? copy : point(0);
    const union number u = {{5, 6}}, v = u;
    static struct ring { struct ring *next; int n; } ring[2] = {{ring + 1, 1}, {ring, 2}};
    struct { char *text; int *address; struct point (*f)(int); } links = {"t", &ring[1].n, point};

    CHECK(*p == 2 && b == 5 && c == 4 && chosen.x == 5 && chosen.y == 9 && v.point.y == 6);
    CHECK(ring->next->next == ring && *links.text == 't' && links.f(*links.address).x == 2);
}

int main(void)
{
    statics();
    soil_the_stack();
    constants();
    constants();
    run_time_values(1);
    return report();
}
