/* TinyCC converts long double to an integer by way of double, which may round up: 1.99...9L gives
 * 2, and printf a digit too large. musl's file does that to its variable y, in two do-loops whose
 * other arithmetic is exact. So here those loops run with the x87 rounding toward zero. */
#include <fenv.h>

static unsigned short set_rounding(unsigned short mode)
{
    unsigned short old = 0, new;
    __asm__("fnstcw (%0)" : : "r"(&old) : "memory");
    new = (old & ~FE_TOWARDZERO) | mode;
    __asm__("fldcw (%0)" : : "r"(&new) : "memory");
    return old & FE_TOWARDZERO;
}

/* The file's third do-loop sees this y, and is left alone. */
static char y;
#define CONVERTS (sizeof y == sizeof(long double))

/* clang-format off */
#define do \
    for (int old = CONVERTS ? set_rounding(FE_TOWARDZERO) : 0, once = 1; once; \
         once = 0, CONVERTS && set_rounding(old)) do
#include "src/stdio/vfprintf.c"
