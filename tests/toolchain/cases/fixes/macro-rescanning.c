#include <stdio.h>
#define TEXT(a) #a
#define SHOW(a) puts(TEXT(a))
#define JOIN(a, b) a##b
#define BEFORE(a) JOIN(, a)
#define AFTER(a) JOIN(a, )
#define SAME(a) a
#define count count + 1
#define opened SAME(opened

int main(void)
{
    int opened) = 2;
#undef opened
    SHOW(BEFORE(count));
    SHOW(AFTER(count));
    printf("%d\n", opened);
    return 0;
}
