/* What the cases share. */
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))

/* Prints an expression, its value and the errno that it left. */
#define SHOW(expression) (errno = 0, show(#expression, (long)(expression)))
#define CHECK(test) ((test) ? (void)0 : fail(#test, __LINE__))

static void show(const char *expression, long value)
{
    printf("%s = %ld, errno %d\n", expression, value, value == -1 ? errno : 0);
}

static void fail(const char *test, int line)
{
    printf("line %d: %s is false\n", line, test);
    exit(1);
}

/* Marsaglia's xorshift, always from the same seed. */
static unsigned long random_bits(void)
{
    static unsigned long state = 88172645463325252UL;

    state ^= state << 13;
    state ^= state >> 7;
    return state ^= state << 17;
}

static int below(int limit)
{
    return (int)(random_bits() >> 33) % limit;
}

static void print_bytes(const void *object, int size)
{
    while (size-- > 0)
        printf("%02x", ((const unsigned char *)object)[size]);
    putchar(' ');
}
