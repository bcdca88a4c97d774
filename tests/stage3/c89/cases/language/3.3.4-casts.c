/* Casts narrow, round and reinterpret, and parse as unary operators. */
#include "check.h"

typedef int T;
static char global[] = "a";
static int triple(int n) { return 3 * n; }

int main(void)
{
    int i = 0x12345680, x = 2, *p = &x;
    long l = -1;
    double d = 16777217;
    char bytes[8];

    CHECK((char)i == -128 && (unsigned char)(char)i == 128 && (short)(unsigned char)i == 128);
    CHECK((long)(unsigned)l == 4294967295 && (unsigned long)(int)(unsigned)l == -1ul);
    CHECK((unsigned)(char)i == 0xffffff80 && (long)(unsigned short)(char)i == 0xff80);
    CHECK((double)(float)d == 16777216 && (int)(float)(int)d == 16777216);
    CHECK((double)1 / 2 == 0.5 && (int)2.5 * 2.5 == 5 && (double)(1 / 2) == 0);
    CHECK((T)-1 == -1 && (x)-1 == 1 && (T)*p == 2 && (x)*x == 4 && (T)+1 == 1 && (T)(x) == 2);
    CHECK((long)&x == (long)p && (int *)(unsigned long)p == p && (char)sizeof(T) == 4);
    CHECK(-(char)x == -2 && !(char)256 && ~(unsigned char)0 == -1 && *(char *)&i == -128);
    CHECK((const volatile int)x == 2 && (enum { A, B })1 == B && (T)x++ == 2);
    CHECK((char *)((short *)bytes + 2) == bytes + 4 && *(char(*)[2])bytes == bytes);
    CHECK(((int (*)())triple)(2) == 6 && ((int (*)(int))(long)triple)(3) == 9);
    CHECK((long)(char *)-1 == -1 && (int)(char *)5 == 5);
    CHECK((long)global + 0x7fffffff - (long)global == 0x7fffffff);
    CHECK((long)global + 0x40000000 + 0x40000000 - (long)global == 0x80000000);
    CHECK((long)bytes - 0x7fffffff - 1 - (long)bytes == -0x80000000L);
    CHECK(*(char *)((long)global + (l - 0x7ffffffe) + 0x7fffffff) == 'a');
    if ((char)(i << 1) || (int)(l << 32) || (int)0.5)
        CHECK(0);
    return report();
}
