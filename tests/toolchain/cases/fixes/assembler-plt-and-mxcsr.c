#include <stdio.h>

int greet(const char *text);
__asm__(".text\n.globl greet\ngreet: jmp puts@PLT");

int main(void)
{
    unsigned toward_zero = 0x7f80, first, second;
    __asm__ volatile("stmxcsr %0" : "=m"(first));
    __asm__ volatile("ldmxcsr %1; stmxcsr %0" : "=m"(second) : "m"(toward_zero));
    printf("%x %x\n", first, second);
    greet("through the PLT");
    return 0;
}
