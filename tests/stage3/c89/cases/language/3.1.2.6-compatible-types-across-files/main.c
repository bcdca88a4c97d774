/* Two files may spell one type differently. Here the definitions come after their uses. */
#include "../check.h"

typedef struct { int x; double y; char name[5]; } point;
extern point origin;
extern char matrix[][3];
extern union number { long l; double d; } number;
extern enum state { OFF, ON } state;
point moved(point, int);
double old_style(double, int);
long prototyped();
extern char *names[];
extern long double tentative_array[];

int main(void)
{
    CHECK(moved(origin, 2).x == 3 && moved(origin, 2).y == 2.5 && origin.x == 1);
    CHECK(matrix[1][2] == 6 && number.d == 1.5 && state == ON);
    CHECK(old_style(0.5, 'a') == 97.5);
    CHECK(prototyped(1L << 40, 2.0f, (char)3) == (1L << 40) + 5);
    CHECK_TEXT(names[1], "name");
    CHECK(tentative_array[0] == 0 && (unsigned long)tentative_array % 16 == 0);
    return report();
}
