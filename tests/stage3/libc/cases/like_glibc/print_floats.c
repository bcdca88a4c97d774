/* Random bits of each floating type, the ends of their ranges, and ties. */
#include "../cases.h"
#include <math.h>

int main(void)
{
    union {
        unsigned long words[2];
        float single;
        double twice;
        long double extended;
    } u;
    int round;

    for (round = 0; round < 6000; round++) {
        int precision = below(10) ? below(25) : below(1200);
        double tie = ldexp(below(100000), -(round % 12));

        u.words[0] = random_bits() >> (round % 8 ? 0 : round / 8 % 64);
        printf("%.*e %.*f %.*g\n", precision, u.twice, precision, u.twice, precision, u.twice);
        printf("%.9g %f\n", u.single, u.single);
        precision = below(12);
        printf("%.*e %.*f %.*g\n", precision, tie, precision, tie, precision, tie);
        u.words[0] |= 1UL << 63;
        u.words[1] = round % 40 ? 16383 - 200 + below(400) : 1 + below(32766);
        printf("%.25Le %.*Lf %.21Lg\n", u.extended, precision, u.extended, -u.extended);
    }
    for (round = 0; round < 64; round += 9) {
        u.words[0] = ~0UL >> round;
        u.words[1] = round == 0;
        printf("%.16500Lf %Lg\n", u.extended, u.extended);
    }
    u.words[0] = ~0UL, u.words[1] = 32766;
    printf("%Lf\n", u.extended);
    return 0;
}
