/* musl's fork.c puts the addresses of aliases in a table, and GCC 3.4 does not take such an address
 * for a constant. It does if the assembler makes the alias. */
#include <features.h>

#undef weak_alias
#define weak_alias(original, alias)                                                                \
    extern __typeof(original) alias __attribute__((__weak__));                                     \
    __asm__(".weak " #alias "\n.set " #alias ", " #original)
