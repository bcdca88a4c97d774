/* Only the lower half of rax belongs to an int result. The cast stands for another compiler. */
#include <stdio.h>

static long whole_register(void)
{
    return 0x1234567800000005;
}

int main(void)
{
    unsigned (*volatile five)(void) = (unsigned (*)(void))whole_register;

    printf("%lu %g\n", (unsigned long)five(), (double)five());
    return 0;
}
