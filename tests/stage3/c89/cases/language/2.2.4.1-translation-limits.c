/* Every minimum limit is reached or passed. Macros do the repeating. */
#include "check.h"

#define TIMES4(m, p) m(p##0) m(p##1) m(p##2) m(p##3)
#define TIMES16(m, p) TIMES4(m, p##0) TIMES4(m, p##1) TIMES4(m, p##2) TIMES4(m, p##3)
#define TIMES64(m, p) TIMES16(m, p##0) TIMES16(m, p##1) TIMES16(m, p##2) TIMES16(m, p##3)
#define TIMES256(m, p) TIMES64(m, p##0) TIMES64(m, p##1) TIMES64(m, p##2) TIMES64(m, p##3)
#define TIMES1024(m, p) TIMES256(m, p##0) TIMES256(m, p##1) TIMES256(m, p##2) TIMES256(m, p##3)

#define DECLARE(name) int name;
#define INITIALIZE(name) int name = 1;
#define ADD(name) + name
#define LIST(name) name,
#define PARAMETER(name) long name,
#define CASE(number) case number: return #number;
#define TEXT(name) "ab"
#define OPEN_BLOCK(name) { int name = 1; while (name--) if (1) switch (1) default:
#define CLOSE_BLOCK(name) }
#define OPEN(name) (
#define CLOSE(name) )
#define OPEN_SUM(name) (one * one +
#define OPEN_REAL_SUM(name) (real * real +
#define OPEN_CALL(name) next(
#define OPEN_STRUCT(name) struct {
#define CLOSE_STRUCT(name) } m;
#define MEMBER(name) .m
#define STAR(name) *
#define DIMENSION(name) [1]
#define FIRST(name) [0]
#define ELSE_IF(number) if (one == number) one = 0; else
#define LAST_OF_31(a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, s, t, u, v, w, x, y, z, \
                   A, B, C, D, E) E

TIMES1024(DECLARE, external)
struct wide { TIMES256(DECLARE, member) };
enum { TIMES256(LIST, constant) last_constant };
struct deep { TIMES16(OPEN_STRUCT, x) int leaf; TIMES16(CLOSE_STRUCT, x) } deep = {5};
int TIMES64(OPEN, x) parenthesized TIMES64(CLOSE, x) = 3;
int TIMES16(STAR, x) pointers;
int dimensions TIMES16(DIMENSION, x) = {9};
static int a_name_of_thirty_one_characters = 1, a_name_of_thirty_one_characterz = 2;
static const char long_string[] = TIMES64(TEXT, x) TIMES64(TEXT, x) TIMES64(TEXT, x);

static long sum(TIMES64(PARAMETER, p) long last) { return last TIMES64(ADD, p); }
static int next(int n) { return n + 1; }

static const char *many_cases(int n)
{
    switch (n) { TIMES1024(CASE, 1) }
    return "none";
}

#if 1
#if 1
#if 1
#if 1
#if 1
#if 1
#if 1
#if 1
#if TIMES64(OPEN, x) 1 TIMES64(CLOSE, x)
#define DEEP_CONDITION 1
#endif
#endif
#endif
#endif
#endif
#endif
#endif
#endif
#endif

int main(void)
{
    TIMES256(INITIALIZE, local)
    char object[70000];
    int one = 1, reached = 0;
    long double real = 1;

    CHECK(0 TIMES256(ADD, local) == 256);
    external33333 = 2;
    CHECK(0 TIMES1024(ADD, external) == 2);
    CHECK(sizeof(struct wide) == 1024 && last_constant == 256);
    CHECK(deep TIMES16(MEMBER, x).leaf == 5);
    CHECK(parenthesized == 3 && sizeof(TIMES16(STAR, x) pointers) == sizeof(int));
    CHECK(dimensions TIMES16(FIRST, x) == 9);
    CHECK(a_name_of_thirty_one_characters + a_name_of_thirty_one_characterz == 3);
    CHECK(sizeof long_string == 385);
    CHECK(sum(TIMES64(LIST, local0) 6) == 70);
    CHECK_TEXT(many_cases(132103), "132103");
    CHECK_TEXT(many_cases(132104), "none");
    CHECK(TIMES64(OPEN_SUM, x) 0 TIMES64(CLOSE, x) == 64);
    CHECK(TIMES64(OPEN_REAL_SUM, x) 0 TIMES64(CLOSE, x) == 64);
    CHECK(TIMES64(OPEN_CALL, x) 0 TIMES64(CLOSE, x) == 64);
    TIMES16(OPEN_BLOCK, b) reached++; TIMES16(CLOSE_BLOCK, b)
    TIMES256(ELSE_IF, 1) reached++;
    CHECK(reached == 2 && DEEP_CONDITION);
    CHECK(LAST_OF_31(1, 2, 3, 4, 5, 6, 7, 8, 9, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 0, 1, 2, 3, 4, 5, 6,
                     7, 8, 9, 0, 31) == 31);
    memset(object, 1, sizeof object);
    CHECK(object[0] + object[69999] + local3333 == 3);
    return report();
}
