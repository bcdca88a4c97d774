/* musl's hypotl scales extreme arguments by constants that TinyCC reads as 0 and infinity. Here it
 * gets only arguments near 1, which need no scaling. */
#include <math.h>
#define hypotl __unscaled_hypotl
#include "src/math/hypotl.c"
#undef hypotl

long double hypotl(long double x, long double y)
{
    int exponent = 0;
    if (isfinite(x) && isfinite(y))
        frexpl(fmaxl(fabsl(x), fabsl(y)), &exponent);
    return scalbnl(__unscaled_hypotl(scalbnl(x, -exponent), scalbnl(y, -exponent)), exponent);
}
