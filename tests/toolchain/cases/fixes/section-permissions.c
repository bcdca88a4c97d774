#include <stdio.h>

__attribute__((section("counters"))) int counter = 1;
__attribute__((section("code"))) int get(void) { return counter; }

extern int in_assembly;
__asm__(".pushsection words, \"aw\"\n.globl in_assembly\nin_assembly: .long 5\n.popsection");

int main(void)
{
    counter++;
    in_assembly++;
    printf("%d %d\n", get(), in_assembly);
    return 0;
}
