/* Line splicing comes before tokens, comments before directives, escapes before concatenation. */
#include "check.h"

in\
t spl\
it = 1\
2;

#def\
ine JOI\
NED(a, \
b) a +\
+ + b

/\
* a comment with split ends *\
/

/* before */ # /* inside */ define /* over
   two lines */ SPACED /* and
   again */ 7 /* to the
   end */

#define NOT_A_FUNCTION/**/(1)
#define STILL_A_FUNCTION\
(x) x
#define EMPTY

\
#define AFTER_SPLICE 3

int main(void)
{
    int a = 1, b = 2, *p = &b;

    CHECK(split == 12);
    CHECK((JOINED(a, b)) == 3 && a == 2);
    CHECK(SPACED == 7);
    CHECK(NOT_A_FUNCTION == 1);
    CHECK(STILL_A_FUNCTION(4) == 4);
    CHECK(AFTER_SPLICE == 3);
    CHECK_TEXT("a\
b", "ab");
    CHECK_TEXT("a\\
n", "a\n");
    CHECK('\
a' == 'a');
    CHECK(sizeof "\x1" "2" == 3 && ("\x1" "2")[1] == '2');
    CHECK(sizeof "\1" "23" == 4);
    CHECK(sizeof "/* no comment */" == 17);
    CHECK(sizeof "// none" == 8);
    CHECK(a/**/-/**/-b == 4);
    CHECK(a-EMPTY-b == 4);
    CHECK(4 / *p == 2);
    CHECK(1 /*/ + 1 /*/ == 1);
    CHECK(1 /***/ + 1 /* /* " ' **/ == 2);
    a <\
<\
= 2;
    CHECK(a == 8);
    CHECK(1.\
5e\
+\
1 == 15);
    CHECK(__LINE__ == 65);
    return report();
}
