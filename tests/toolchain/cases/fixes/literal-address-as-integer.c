#include <stdio.h>

static long text = (long)"some text", rest = 5 + (long)"some text";
static unsigned long numbers = (unsigned long)(int[]){4, 5};

int main(void)
{
    printf("%s, %s, %d\n", (char *)text, (char *)rest, ((int *)numbers)[1]);
    return 0;
}
