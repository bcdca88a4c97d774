#include <stdio.h>
#define twice(x) (2 * (x))
#define ends_in_name 1 + twice

int main(void)
{
    int twice /* not a call */

#if 1
        = 30;
#endif
    int sum = ends_in_name
#define THREE 3
        ;
#if !twice
    (void)puts("the condition ended with its line");
#endif
    printf("%d %d %d %d\n", sum, twice /\
 THREE, twice
           (4), __LINE__ > 18);
    return 0;
}
