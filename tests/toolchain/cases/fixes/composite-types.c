#include <stdio.h>

static void show(double x) { printf("%g\n", x); }

extern int padded[4];
int padded[] = {1}, after = 9;

extern char (*rows)[];
char (*rows)[7];

extern void (*pointer)();
void (*pointer)(double) = show;

void (*getter(void))(double);
void (*getter(void))() { return show; }

double half();

static void declare(void)
{
    double half(double);
    show(half(1));
}

int main(void)
{
    void (*old)() = show;
    long a = 1, b = 2, c = 3, d = 4;
    printf("%zu %d %zu\n", sizeof padded, padded[1], sizeof *rows);
    pointer(a);
    getter()(b);
    (a ? pointer : old)(c);
    declare();
    show(half(8.0));
    return 0;
}

double half(double x) { return x / 2; }
