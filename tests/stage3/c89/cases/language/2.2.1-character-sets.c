/* Trigraphs, escapes and white space. */
??=include "check.h"
??=define GLUE(a, b) a ??=??= b
??=define QUOTE(a) ??=a
#define CONTINUED 1 + ??/
    2

int main(void)
??<
    int a??(2??) = ??< 5, 3 ??>;

    CHECK((a??(0??) ??' a??(1??)) == 6);
    CHECK((a[0] ??! a[1]) == 7 && (0 ??!??! 1) && (0 |??! 1));
    CHECK(??-a[0] == -6);
    a[0] ??'= 1;
    a[0] ??!= 8;
    CHECK(a[0] == 12);
    CHECK(GLUE(1, 2) == 12 && CONTINUED == 3);
    CHECK_TEXT(QUOTE(??<), "{");
    CHECK_TEXT("??=??(??)??'??<??!??>??-", "#[]^{|}~");
    CHECK_TEXT("??/??/??/n??/"", "\\\n\"");
    CHECK_TEXT("???=", "?#");
    CHECK(sizeof "?\?=" == 4 && sizeof "??" "=" == 4 && sizeof "??a" == 4 && sizeof "????" == 5);
    CHECK(sizeof "?\
?=" == 4);
    CHECK('??'' == '^' && '??/'' == 39);
    /* The comment ends after the splice: *??/
/
    CHECK('\a' == 7 && '\b' == 8 && '\t' == 9 && '\n' == 10);
    CHECK('\v' == 11 && '\f' == 12 && '\r' == 13);
    CHECK(1 +	1 == 2);
    return report();
??>
