#include <stdio.h>
#define JOIN(a, b) a##b
#define TEXT(a) #a
#define SHOW(a) puts(TEXT(a))
#define EMPTY_FIRST(none, b) JOIN(1, none b)
#define EMPTY_LAST(a, none) JOIN(a none, 2)
#define QUOTE_BOTH(a, b) TEXT(a b)
#define LIST(first, ...) TEXT((first, ##__VA_ARGS__))
#define PASS(none) LIST(x none)

int main(void)
{
    SHOW(EMPTY_FIRST(, 7));
    SHOW(EMPTY_LAST(8, ));
    SHOW(JOIN(, ) JOIN(, 3) JOIN(4, ));
    printf("[%s] [%s] %s\n", QUOTE_BOTH(, b), QUOTE_BOTH(a, ), PASS());
    return 0;
}
