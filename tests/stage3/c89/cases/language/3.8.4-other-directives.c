/* #line, #pragma, the null directive and the predefined macros (to 3.8.8). */
#include "check.h"

#
# /* nothing */
#pragma
#pragma unknown to ( anyone
#define HERE __LINE__
#define NUMBER 500
#define NAME "macro.c"
#define GLUE(a, b) a##b
#define GLUE_VALUES(a, b) GLUE(a, b)

#if __LINE__ != 14 || __STDC__ != 1 || defined __cplusplus || defined __STDC_VERSION__
#error predefined macros
#endif

int main(void)
{
    static const char date[] = __DATE__, time[] = __TIME__, file[] = "in " __FILE__;
    int GLUE_VALUES(line, __LINE__) = HERE;
    int sum = 1 +
#pragma in the middle of an expression
#
        2;

    CHECK(line21 == 21 && sum == 3 && strstr(file, "3.8.4-other-directives.c"));
    CHECK(sizeof date == 12 && date[3] == ' ' && date[6] == ' ' && date[4] != '0');
    CHECK(sizeof time == 9 && time[2] == ':' && time[5] == ':');
    CHECK_TEXT(SPELL(__LINE__) SPELL_AS_IS(__LINE__), "30__LINE__");
#line 100
    CHECK(__LINE__ == 100 && strstr(__FILE__, "3.8.4"));
    /* two
       lines */ CHECK(HERE == 102);
#line 010 "a\\b\".c"
    CHECK(__LINE__ == 10);
    CHECK_TEXT(__FILE__, "a\\b\".c");
#line NUMBER NAME
#if 0
#line 1 "skipped.c"
#endif
    CHECK(__LINE__ == 503);
    CHECK_TEXT(__FILE__, "macro.c");
#line 32767 /* the largest */
    CHECK(__LINE__ == 32767);
    return report();
}
