/* Prints "function x y result" for random arguments. math_judge.c reads that. */
#include "cases.h"
#include <math.h>

#define ONE(f, argument) (x = (argument), printf(#f " %.17g 0 %.17g\n", x, f(x)))
#define TWO(f, a, b) (x = (a), y = (b), printf(#f " %.17g %.17g %.17g\n", x, y, f(x, y)))

/* A number of either sign, whose exponent is between these. */
static double number(int least, int most)
{
    double fraction = ldexp((double)(random_bits() >> 11 | 1UL << 52), -53);

    return ldexp(below(2) ? fraction : -fraction, least + below(most - least + 1));
}

int main(void)
{
    double x, y;
    int round;

    for (round = 0; round < 2000; round++) {
        double near_one = 1 + number(-52, -1), near_zero_of_sine = below(2000000) * 1.5707963267948966;

        ONE(sin, number(-30, 30)), ONE(cos, number(-30, 30)), ONE(tan, number(-30, 30));
        ONE(sin, number(0, 1024)), ONE(cos, number(0, 1024)), ONE(tan, number(0, 1024));
        ONE(sin, near_zero_of_sine), ONE(cos, near_zero_of_sine);
        ONE(asin, number(-30, 0)), ONE(acos, number(-30, 0)), ONE(acos, 1 - fabs(number(-52, 0)));
        ONE(atan, number(-60, 60)), TWO(atan2, number(-60, 60), number(-60, 60));
        ONE(exp, number(-10, 9)), ONE(sinh, number(-40, 9)), ONE(cosh, number(-40, 9));
        ONE(tanh, number(-40, 6)), ONE(sqrt, fabs(number(-1070, 1024)));
        ONE(log, fabs(number(-1070, 1024))), ONE(log, near_one), ONE(log10, near_one);
        ONE(log10, fabs(number(-1070, 1024))), TWO(fmod, number(-20, 1024), number(-100, 100));
        TWO(pow, fabs(number(-10, 10)), number(-10, 6)), TWO(pow, number(-3, 3), below(400) - 200);
        TWO(pow, near_one, number(0, 9) / log(near_one));
        TWO(pow, fabs(number(-1070, 1024)), number(-10, -1));
    }
    ONE(cos, ldexp(6381956970095103.0, 797)); /* the double that is nearest to a multiple of pi/2 */
    return 0;
}
