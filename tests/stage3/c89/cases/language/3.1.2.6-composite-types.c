/* Declarations of one entity add up: sizes and prototypes, at any depth, within their scope. */
#include "check.h"

extern int a[];
int a[3];
extern int a[];

extern int (*rows)[];
extern int (*rows)[5];
int (*rows)[];

double half();
double half(double);
double half();

int apply(double (*)(), int (*)[3]);
int apply(double (*)(double), int (*)[]);

extern int sized_first[4];
int sized_first[] = {1, 2};

long adjusted(int[], int(void), const int, register char *const);
long adjusted(int *, int (*)(void), int, char *);
long adjusted(int a[10], int f(), volatile int n, char c[]) { return *a + f() + n + *c; }

double (*pointer)();
double (*pointer)(double) = half;
double (*returns_pointer(void))(double);
double (*returns_pointer())() { return half; }

extern int in_block[];
static int seven(void) { return 7; }

int main(void)
{
    double (*plain)() = half;
    int (*unsized)[] = &a, (*sized)[3] = unsized;

    CHECK(sizeof a == 12 && sizeof *rows == 20 && sizeof sized_first == 16 && !sized_first[3]);
    CHECK(half(3) == 1.5 && pointer(5) == 2.5 && returns_pointer()(7) == 3.5);
    CHECK(apply(half, &a) == 2);
    CHECK(adjusted(sized_first, seven, 2, "\3") == 13);
    CHECK((a[0] ? plain : half)(1) == 0.5);
    CHECK(sizeof *(a[0] ? unsized : sized) == 12 && sized == unsized);
    {
        extern int in_block[6], a[];
        double half();

        CHECK(sizeof in_block == 24 && sizeof a == 12 && half(9) == 4.5);
    }
    return report();
}

int in_block[6];
double half(x) double x; { return x / 2; }
int apply(double (*f)(double), int (*p)[3]) { return f(4) + (*p)[0]; }
