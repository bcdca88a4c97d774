/* Arrays and functions become pointers, void discards, and what counts as a null pointer. */
#include <stddef.h>

#include "check.h"

static int calls;
static int count(void) { return ++calls; }
static void nothing(void) {}
static int is_null(int (*f)(void), char *p) { return !f && !p; }
static char *returns_null(void) { return 1 - 1; }

int main(void)
{
    enum { ZERO };
    int a[2][3] = {1, 2, 3, 4, 5, 6};
    char *nulls[] = {0, 0L, 0u, '\0', ZERO, 5 / 6, (char)0, (int)0.5, !sizeof(int), (void *)0, NULL};
    int (*f)(void) = (void *)0;
    void *v = a;
    const volatile void *qualified = v;
    void (*other)(double) = (void (*)(double))count;
    size_t i;

    CHECK(sizeof a == 24 && sizeof *a == 12 && sizeof(a + 0) == 8 && sizeof *&a == 24);
    CHECK(sizeof(0, a) == 8 && sizeof(1 ? a : a) == 8 && sizeof((a)) == 24 && sizeof(0, count) == 8);
    CHECK((char *)(&a + 1) - (char *)a == 24 && **(a + 1) == 4 && ***&a == 1);
    CHECK(count == &count && *count == count && (****count)() == 1 && (&*&count)() == 2);
    for (i = 0; i < sizeof nulls / sizeof *nulls; i++)
        CHECK(nulls[i] == 0 && !nulls[i]);
    CHECK(f == NULL && 0 == f && f != count && is_null(0, 0) && is_null(NULL, 2 * ZERO));
    CHECK(returns_null() == (char *)(int *)0);
    CHECK(((int *)v)[4] == 5 && qualified == a && ((int (*)(void))other)() == 3);
    nulls[0] = calls ? (void *)(void *)0 : &i; /* no null pointer constant, so the type is void * */
    CHECK(!nulls[0]);
    (void)count();
    (void)(void)nothing();
    (void)a, (void)count, (void)1.5L, (void)"text";
    calls ? nothing() : (void)count();
    for (nothing(); calls < 5; nothing())
        count();
    CHECK((nothing(), calls) == 5);
    return report();
}
