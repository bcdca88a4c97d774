/* The longest token wins, and words that only later dialects reserve are ordinary names. */
#include "check.h"

#define E 5
#define x 1
#define L 2
#define DROP(tokens)

int restrict = 1, asm = 2, typeof = 3, bool = 4, true = 5, class = 6, fortran = 7, entry = 8;
int linux = 1, unix = 2, defined = 3, include = 4, define = 5, pragma = 6, elif = 7, line = 8;
int If, INT, int_, sizeofx, u8, u, U, alignof, nullptr, static_assert;

int main(void)
{
    int a = 5, b = 3, *p = &a;

    CHECK(a+++b == 8 && a == 6);
    CHECK(a---b == 3 && a == 5);
    CHECK(a+ ++b == 9);
    CHECK(a-->b && a == 4);
    CHECK(a&&*p&*&a);
    a=-1;
    b=*p;
    CHECK(a == -1 && b == -1);
    CHECK(- -a == -1 && -~a == 0 && !-a == 0 && a<-a);
    CHECK((a?.5:1.) == .5);
    CHECK(0xE + 1 == 15);
    CHECK_TEXT(SPELL(1E+x 1.x .1x 0xE+x 1F+x 1..E), "1E+x 1.x .1x 0xE+x 1F+1 1..E");
    CHECK_TEXT(SPELL(L'a' L"a" L 'a'), "L'a' L\"a\" 2 'a'");
    CHECK_TEXT(SPELL(..x ...x), "..1 ...1");
    DROP(@ ` 1.2.3 09 0x 1uu)
    CHECK(restrict + asm + typeof + bool + true + class + fortran + entry == 36);
    CHECK(linux + unix + defined + include + define + pragma + elif + line == 36);
    return report();
}
