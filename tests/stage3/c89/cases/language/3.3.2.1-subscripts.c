/* a[i] is *(a + i), for every kind of array, pointer and index. */
#include "check.h"

static struct odd { char c[3]; } odds[4] = {"a", "b", "c", "d"};
static short cube[2][3][4];
static int *middle(void) { static int a[] = {1, 2, 3, 4, 5}; return a + 2; }

int main(void)
{
    int a[300], *p = a + 200, i, j, k;
    char minus_one = -1;
    unsigned char large = 200;
    unsigned wraps = 4294967295u;
    long wide = 0x100000001;
    struct { int bits : 3; } field = {-2};
    enum { TWO = 2 } two = TWO;

    for (i = 0; i < 300; i++)
        i[a] = i;
    CHECK(p[-1] == 199 && (-1)[p] == 199 && -1[p] == -201 && p[minus_one] == 199);
    CHECK(a[large] == 200 && p[field.bits] == 198 && two[a] == 2 && a['a'] == 97);
    CHECK(a[wraps + 2] == 1 && a[(int)wide] == 1 && a[(unsigned char)(large + 100)] == 44);
    CHECK(a[a[a[7] + 1] + 1] == 9 && (a[1, 2] == 2) && (a)[3] == 3 && (&a[5])[-2] == 3);
    CHECK(middle()[-2] == 1 && 2[middle()] == 5 && (i ? a : p)[4] == 4);
    for (i = 0; i < 2; i++)
        for (j = 0; j < 3; j++)
            for (k = 0; k < 4; k++)
                cube[i][j][k] = 100 * i + 10 * j + k;
    CHECK(3[2[1[cube]]] == 123 && *cube[1][1] == 110 && (*cube)[2][1] == 21);
    CHECK(&cube[1][0][0] == (short *)((char *)cube + 24));
    CHECK(odds[two].c[0] == 'c' && *3[odds].c == 'd' && &a[300] - a == 300);
    return report();
}
