/* The standard leaves this open, but GCC allows it and programs rely on it. */
#include <stdio.h>
#define ENABLED 1
#define sum(a, b) a + b
#define hundred_and 100 + sum

int main(void)
{
    int first = sum(20,
#if ENABLED
                    3
#endif
    );
    int second = hundred_and(40,
#define FIVE 5
                             FIVE);
    printf("%d %d\n", first, second);
    return 0;
}
