/* A typedef name can be redeclared, and is a type only where no other type has been given. */
#include "check.h"

typedef signed int T;
typedef int function(int), array[3], *pointer;
typedef void nothing;
typedef struct { int T; } holder;
typedef char U, V[sizeof(U) + 1];

struct fields { unsigned T : 4; const T : 5; T other : 5; };
struct members { T T; T after; };

static function twice, *chosen = twice;
static int twice(int n) { return 2 * n; }
static nothing takes_nothing(nothing) {}
static long hides(long T) { return T * T; }
static int hides_with_itself(T T) { return T + 1; }
int hidden_for_the_prototype(int T), visible_again(T);
static int adjusts(array a, function f) { return sizeof a + f(*a); }
static T old_style(a) T a; { T b = a; return b; }

static int as_a_label(void)
{
    goto T;
T:
    { T x = 1; goto U; U: return x; }
}

int main(void)
{
    struct fields fields = {15, -16};
    struct members members = {1, 2};
    array a = {1, 2, 3}, rows[2];
    const pointer fixed = a;
    holder h;
    int x = 3;

    *fixed = 4;
    h.T = 5;
    takes_nothing();
    CHECK(fields.T == 15 && fields.other == -16 && members.T + members.after + (&h)->T == 8);
    CHECK(sizeof rows == 24 && sizeof(V) == 2 && chosen(2) == 4 && adjusts(a, twice) == 16);
    CHECK(hides(3) == 9 && hides_with_itself(1) == 2 && old_style(6) == 6 && as_a_label());
    {
        unsigned T = 2;
        T * x;
        T++;
        CHECK((T) * x == 9 && (T)-1 == 2 && sizeof(T) == 4);
        {
            typedef double T;
            T * x = 0;
            CHECK(sizeof *x == 8);
        }
        CHECK((T)&x);
    }
    {
        T before = 1, T = before + 1, after = (T) + 1;
        CHECK(T == 2 && after == 3);
    }
    {
        enum { T = 7, W = T + 1 };
        long (U) = W;
        CHECK(U == 8);
    }
    {
        typedef T T[2];
        T (x);
        function later;
        CHECK(sizeof x == 8 && later(1) == 3);
    }
    if (x) { int T; T = 1; x = T; }
    { T y = x; CHECK(y == 1); }
    return report();
}

int later(int n) { return n + 2; }
