#include "show.h"
#define TYPED(x) (SHOW(x), SHOW(sizeof(x)), SHOW((x) * 0 - 1 < 0))

int main(void)
{
    TYPED(0), TYPED(017), TYPED(0XaBc), TYPED(2147483647), TYPED(2147483648), TYPED(4294967296);
    TYPED(0x7fffffff), TYPED(0x80000000), TYPED(037777777777), TYPED(0x100000000);
    TYPED(0xffffffffffffffff), TYPED(9223372036854775807), TYPED(18446744073709551615u);
    TYPED(1u), TYPED(1L), TYPED(1UL), TYPED(1lu), TYPED(4294967295U), TYPED(4294967296U);
    TYPED('a'), TYPED('\377'), TYPED('\x80'), TYPED('\0'), TYPED('"'), TYPED('\''), TYPED(sizeof 1);
    SHOW_BYTES("\a\b\f\n\r\t\v\'\"\?\\ ' ? /* */ //");
    SHOW_BYTES("\0\18\1234\x41g\x000042" "3" "");
    SHOW_BYTES("");
    SHOW_BYTES("spli" \
               "ced");
    return 0;
}
