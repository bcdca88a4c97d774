/* An assignment has the value stored; a compound one computes in the common type, once. */
#include "check.h"

#define UPDATES(type, start, op, operand, expected) \
    { \
        type automatic = start, array[2] = {start, 0}, *p = array; \
        register type in_register = start; \
        static type in_memory = start; \
        CHECK((automatic op operand) == (expected) && automatic == (expected)); \
        CHECK((in_register op operand) == (expected) && in_register == (expected)); \
        CHECK((in_memory op operand) == (expected) && in_memory == (expected)); \
        CHECK((*p++ op operand) == (expected) && p[-1] == (expected) && *p == 0); \
    }

static int calls, cells[2];
static int *cell(void) { return &cells[calls++ % 2]; }
static int identity(int n) { return n; }

int main(void)
{
    char c;
    unsigned char uc;
    int i, j = 3;
    float f;
    double d;
    long double l;
    const char *to_constant;
    void *v;
    struct { int a[3]; } s = {{1, 2, 3}}, t, *p = &t;

    UPDATES(char, 100, +=, 100, -56)
    UPDATES(char, -100, /=, 200, 0)
    UPDATES(char, -1, /=, 2u, -1)
    UPDATES(char, -128, >>=, 1, -64)
    UPDATES(unsigned char, 200, /=, -2, 156)
    UPDATES(unsigned char, 255, <<=, 4, 240)
    UPDATES(unsigned char, 5, %=, 256, 5)
    UPDATES(short, 300, *=, 300, 24464)
    UPDATES(unsigned short, 0, -=, 1, 65535)
    UPDATES(int, -6, /=, 2u, 2147483645)
    UPDATES(int, -6, %=, 0x100000005, -6)
    UPDATES(int, -8, >>=, 1ul, -4)
    UPDATES(int, 10, *=, 0.25, 2)
    UPDATES(int, 1, -=, 0.5L, 0)
    UPDATES(int, 16777217, +=, 0.f, 16777216)
    UPDATES(int, 12, &=, identity(10), 8)
    UPDATES(int, 12, |=, j, 15)
    UPDATES(int, 12, ^=, j + 2, 9)
    UPDATES(int, 1, <<=, j, 8)
    UPDATES(unsigned, 6, /=, -2L, 4294967293L)
    UPDATES(unsigned, 1, -=, 2, 4294967295L)
    UPDATES(long, -1, &=, 0x80000000, 0x80000000)
    UPDATES(long, 0, +=, -j, -3)
    UPDATES(unsigned long, 0xfffffffffffff000, *=, 0.75, 0xbffffffffffff000)
    UPDATES(float, 1, +=, 5.9604644775390626e-8 + 1e-15, 1.00000011920928955078125)
    UPDATES(float, 1, /=, j, 1.f / 3)
    UPDATES(double, 1, -=, 0.25L, 0.75)
    UPDATES(long double, 1, /=, identity(4), 0.25)
    UPDATES(long double, 1, -=, 4u, -3)

    CHECK((i = c = 0x1ff) == -1 && (i = uc = -1) == 255 && (d = i = 2.5) == 2);
    CHECK((l = d = f = 0.1L) == 0.1f && (d = l = 0.1L) == 0.1 && l == 0.1L);
    *cell() += 5;
    (*cell())++;
    CHECK(calls == 2 && cells[0] == 5 && cells[1] == 1);
    i = 2;
    i *= j += 1 + 1;
    (i) -= i / 2;
    CHECK(i == 5 && j == 5);
    i = j - i * (i + 1);
    j = 1 - j;
    CHECK(i == -25 && j == -4);
    to_constant = v = &c;
    *p++ = s;
    s.a[2] = 0;
    t = t;
    CHECK(to_constant == &c && t.a[2] == 3 && p == &t + 1);
    return report();
}
