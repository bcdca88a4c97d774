/* String literals are static arrays, narrow or wide, and adjacent ones are joined. */
#include <stddef.h>

#include "check.h"

#define PART "b"

static const char *outlives_its_call(void) { return "static"; }

int main(void)
{
    const wchar_t *wide = L"a\x1234" L"5\777";
    char (*whole)[4] = &"abc";

    CHECK(sizeof "" == 1 && sizeof "abc" == 4 && sizeof("a" "" PART /* */ "c") == 4);
    CHECK(sizeof "a\0b" == 4 && "a\0b"[2] == 'b' && "a\0c"[2] == 'c' && "a\0" "1"[2] == '1');
    CHECK(sizeof "\1234" == 3 && sizeof "\08" == 3 && sizeof "\x41g" == 3);
    CHECK("\377"[0] == -1 && *"'" == '\'' && 1["xy"] == 'y' && *("xy" + 2) == 0);
    CHECK(sizeof *whole == 4 && (*whole)[2] == 'c' && sizeof &"abc" == 8);
    CHECK(sizeof("abcdefghijk" + 0) == 8 && sizeof *"abc" == 1);
    CHECK(sizeof L"" == 4 && sizeof L"ab" L"c" == 16 && sizeof *L"a" == sizeof(wchar_t));
    CHECK(wide[0] == 'a' && wide[1] == 0x1234 && wide[2] == '5' && wide[3] == 511 && !wide[4]);
    CHECK(*"x" && (size_t)L"aligned" % sizeof(wchar_t) == 0 && L"\xff"[0] == 255);
    CHECK_TEXT(outlives_its_call(), "static");
    CHECK("" && !!"" == 1 && ("a" ? 1 : 0));
    return report();
}
