/* Declarators and type names that nest, and parentheses that do and do not matter (and 3.5.5). */
#include "check.h"

typedef int T;
static int (plain) = 1, ((twice))[2] = {2, 3}, (*(pointer)) = &plain, (function)(int), *results(void);
static int (function)(int (n)) { return n + 1; }
static int *results(void) { return twice; }
static int (*table[2])(int) = {0, function};
static int (*(*table_address(void))[2])(int) { return &table; }
static int (*(*(*indirect)(void))[2])(int) = table_address;
static char grid[2][3] = {"ab", "cd"};
static char (*last_row(char rows[][3], int n))[3] { return rows + n - 1; }
static int (*install(int n, int (*f)(int)))(int) { return n ? f : 0; }
static int ((wrapped(int a, int b))) { return a - b; }

/* In a parameter, a typedef name in parentheses is a type, so this takes a function. */
static int takes_function(int(T));
static int takes_function(int f(T)) { return f(1); }
static int abstract(int *, int[], int[][3], int (*)[3], int *(), int (*)(), int(), int(*const), int([2]),
                    int (*const[])(unsigned, ...), int((*)));

int a, *b, c[2], d(void), (*e)(void), *const *volatile f;
int d() { return 4; }

int main(void)
{
    int local(void), after = 5;
    T (parenthesized) = 6, (*also)[2] = &twice;

    CHECK(*pointer + twice[1] + results()[0] + (*also)[1] == 9);
    CHECK((*indirect())[1](2) == 3 && (*(*(*indirect)())[1])(3) == 4);
    CHECK((*last_row(grid, 2))[1] == 'd' && install(1, function)(5) == 6 && wrapped(3, 1) == 2);
    CHECK(takes_function(function) == 2 && local() + after + parenthesized + d() == 22);
    CHECK(sizeof(int *[3]) == 24 && sizeof(int (*)[3]) == 8 && sizeof *(int (*)[3])0 == 12);
    CHECK(sizeof(char (*[2][3])(void)) == 48 && sizeof(char([2])[3]) == 6 && sizeof(char(*)) == 8);
    CHECK(sizeof(*(short (*(*)(T))[5])0)(1)[0] == 10 && sizeof(T(*)(T(*)(T))) == 8);
    CHECK(sizeof a + sizeof b + sizeof c + sizeof e + sizeof **f == 32);
    return report();
}

int local(void) { return 7; }
