#include <stdio.h>

int main(void)
{
    printf("one\\
ntwo\\
\
\three\\n %d\n", '\\
0');
    return 0;
}
