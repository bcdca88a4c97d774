/* Character constants are ints, with the value that a char or a wchar_t would have. */
#include <stddef.h>

#include "check.h"

int main(void)
{
    CHECK(sizeof 'a' == sizeof(int) && 'a' == 97 && '9' - '0' == 9);
    CHECK('\'' == 39 && '"' == 34 && '\"' == 34 && '\?' == '?' && '\\' == 92);
    CHECK('\0' == 0 && '\7' == 7 && '\77' == 63 && '\101' == 'A' && '\000' == 0);
    CHECK('\x7' == 7 && '\x4a' == 'J' && '\x4A' == 'J' && '\x0000000000000000041' == 'A');
    CHECK('\377' == -1 && '\xff' == -1 && '\200' == -128);
    CHECK('ab' == 'a' * 256 + 'b' && '\1011' == 'A' * 256 + '1' && '\18' == 256 + '8');
    CHECK('abcd' == 0x61626364 && '\1\377' == 0x1ff);
    CHECK(sizeof L'a' == sizeof(wchar_t) && L'a' == 'a' && L'\n' == 10 && L'\0' == 0);
    CHECK(L'\377' == 255 && L'\xff' == 255 && L'\777' == 511 && L'\x12345' == 0x12345);
    CHECK(L'\xffffffff' == (wchar_t)-1);
    CHECK('/*' != '*/');
    return report();
}
