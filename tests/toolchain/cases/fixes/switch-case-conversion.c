#include <stdio.h>

/* With more than eight labels, the search is binary. */
#define TRY(type, value)                                                      \
    switch ((type)(seen = value)) {                                           \
    case 10: case 20: case 30: case 40: case 50: case 60: case 70: case 80:   \
        puts("small"); break;                                                 \
    case -2: puts("-2"); break;                                               \
    case 0x80000000u: puts("0x80000000"); break;                              \
    case 0x100000005: puts("0x100000005"); break;                             \
    default: puts("none");                                                    \
    }

int main(void)
{
    volatile long seen;
    TRY(unsigned, -2) TRY(unsigned, 5) TRY(unsigned, 0x80000000) TRY(unsigned, 80)
    TRY(int, -2) TRY(int, 5) TRY(int, 0x80000000) TRY(int, 10)
    TRY(unsigned char, -2) TRY(signed char, 254) TRY(unsigned short, 5)
    TRY(unsigned long, -2) TRY(long, 5) TRY(long, 0x100000005)
    return 0;
}
