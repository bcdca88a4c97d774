/* The arguments hold a tab, a form feed and a vertical tab. */
#include <stdio.h>
#define SHOW(a) puts(#a)

int main(void)
{
    SHOW(a	bcd 	 e);
    SHOW(`@);
    return 0;
}
