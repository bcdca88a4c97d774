/* The sizes and alignments of LP64, and incomplete types that are completed later. */
#include <stddef.h>

#include "check.h"

#define ALIGNMENT(type) (sizeof(struct { char c; type t; }) - sizeof(type))

extern int later[];
extern struct completed early, *pointer;
extern union never never, *unused(union never);
struct completed make(void);
typedef int unsized[];
int (*to_unsized)[] = &later;
struct completed { int n; } early = {4}, *pointer = &early;
struct completed make(void) { return early; }

int main(void)
{
    char c = -1;
    enum e { ONE };
    unsized two = {1, 2}, three = {1, 2, 3};

    CHECK(sizeof(char) == 1 && sizeof(short) == 2 && sizeof(int) == 4 && sizeof(long) == 8);
    CHECK(sizeof(float) == 4 && sizeof(double) == 8 && sizeof(long double) == 16);
    CHECK(sizeof(void *) == 8 && sizeof(void (*)()) == 8 && sizeof(enum e) == 4);
    CHECK(ALIGNMENT(short) == 2 && ALIGNMENT(float) == 4 && ALIGNMENT(long) == 8);
    CHECK(ALIGNMENT(long double) == 16 && ALIGNMENT(char *) == 8);
    CHECK(IS_UNSIGNED_LONG((size_t)0) && IS_LONG((ptrdiff_t)0) && sizeof(wchar_t) == 4);
    CHECK(c < 0 && (signed char)c < 0 && (unsigned char)c == 255);
    CHECK(4294967295u + 1 == 0 && 0ul - 1 == 18446744073709551615ul);
    CHECK(later[2] == 3 && (*to_unsized)[1] == 2 && pointer->n == make().n);
    CHECK(sizeof two == 8 && sizeof three == 12);
    return report();
}

int later[] = {1, 2, 3};
