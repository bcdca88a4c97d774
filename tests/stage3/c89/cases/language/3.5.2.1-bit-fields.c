/* Bit-fields: gcc's layout, promotion, and every operator. */
#include "check.h"

struct fields { unsigned a : 3; int b : 4; signed c : 1; unsigned d : 24, whole : 32; int e : 32; unsigned f : 31; };
typedef unsigned typedefed;

static int is_laid_out(const void *object, const char *bytes, size_t size)
{
    return memcmp(object, bytes, size) == 0;
}

static void layout(void)
{
    static struct { unsigned a : 4, b : 8, : 4, c : 16; } packed = {1, 0x32, 0x7654};
    static struct { unsigned a : 20, b : 20; } no_straddling = {1, 2};
    static struct { unsigned a : 1, : 0, b : 1; } closed = {1, 1};
    static struct { char c; int a : 8; char d; } shared = {1, -1, 3};
    static struct { short s; unsigned a : 17; } moved = {1, 2};
    static union { unsigned a : 3; typedefed b : 9; } overlaid = {7};

    CHECK(sizeof packed == 4 && is_laid_out(&packed, "\x21\x03\x54\x76", 4));
    CHECK(sizeof no_straddling == 8 && is_laid_out(&no_straddling, "\1\0\0\0\2\0\0", 8));
    CHECK(sizeof closed == 8 && is_laid_out(&closed, "\1\0\0\0\1\0\0", 8));
    CHECK(sizeof shared == 4 && is_laid_out(&shared, "\1\377\3", 4));
    CHECK(sizeof moved == 8 && is_laid_out(&moved, "\1\0\0\0\2\0\0", 8));
    CHECK(sizeof overlaid == 4 && overlaid.b == 7);
    CHECK(sizeof(struct { char c; int : 4; }) == 2 && sizeof(struct { char c; int : 0; char d; }) == 5);
    CHECK(sizeof(struct { int a : 1; }) == 4 && sizeof(union { char c; int : 9; }) == 2);
    shared.a = shared.d = 5;
    shared.a += ++shared.c;
    CHECK(shared.c == 2 && shared.a == 7 && shared.d == 5);
}

static double unprototyped(n, u) unsigned u; { return n + (double)u; }

int main(void)
{
    static union { struct low { unsigned low : 31; } *pointer, fields; } own;
    struct fields s = {7, -8, -1, 0xffffff, 0xffffffff, -1, 1}, array[2] = {{0}}, *p = array;
    volatile struct fields v;
    int n = 9;

    layout();
    CHECK(s.a == 7 && s.b == -8 && s.c == -1 && s.d == 0xffffff && s.whole == 0xffffffff && s.e == -1);
    CHECK(IS_INT(s.a) && IS_INT(s.f) && IS_UNSIGNED(s.whole) && IS_INT(s.e));
    CHECK(s.a - 8 < 0 && -s.a == -7 && ~s.a == -8 && s.a > -1 && s.a / -1 == -7 && s.f - 2 < 0);
    CHECK((s.a << 1) - 15 < 0 && (n ? s.a : -1) > -1 && (unsigned)s.a - 8 > 0);
    CHECK(s.whole + 0L == 4294967295 && s.e + 0L == -1 && s.b * 0.5 == -4);
    CHECK(unprototyped(s.b, s.whole) == 4294967287.0);
    CHECK((s.a = n) == 1 && (s.b = n) == -7 && (s.c = 1) == -1 && (n = s.a = 14) == 6);
    CHECK((s.a = 1) - 2 < 0 && (s.a += 1) - 3 < 0 && ++s.a - 4 < 0 && (0, s.a) - 4 < 0);
    s.a = 7;
    CHECK(s.a++ == 7 && s.a == 0 && s.a-- == 0 && s.a == 7 && ++s.a == 0 && --s.a == 7);
    s.b = 7;
    CHECK(s.b++ == 7 && s.b == -8 && --s.b == 7 && ++s.b == -8);
    CHECK((s.a += 3) == 2 && (s.a -= 3) == 7 && (s.a *= 3) == 5 && (s.a /= -1) == 3);
    CHECK((s.a <<= 2) == 4 && (s.a >>= 1) == 2 && (s.a |= 9) == 3 && (s.a ^= 6) == 5);
    CHECK((s.a &= 6) == 4 && (s.a %= -3) == 1 && (s.b >>= 1) == -4 && (s.b /= 2) == -2);
    CHECK((s.a = 5.9) == 5 && (s.a *= 0.5) == 2 && (s.b += 0.5L) == -1);
    CHECK(s.c == -1 && s.d == 0xffffff && s.whole++ == 0xffffffff && !s.whole && s.e == -1);
    s.a = s.b = s.d = 0x15;
    CHECK(s.a == 5 && s.b == 5 && s.d == 0x15);
    if (s.a = 8)
        CHECK(0);
    p++->b -= 3;
    p--->d++;
    CHECK(p == array && p->b == -3 && !p->a && !p->c && p[1].d == 1);
    own.pointer = &own.fields; /* the store changes the pointer through which it is made */
    CHECK((own.pointer->low = 5) == 5);
    v = s;
    v.b = -v.b;
    switch (v.b) {
    case -5:
        CHECK(v.d && !v.a);
        break;
    default:
        CHECK(0);
    }
    return report();
}
