/* Small functions that the whole library uses. */
#include "library.h"
#include <errno.h>

int errno;

int __fail_with(int error)
{
    errno = error;
    return -1;
}

long __min(long a, long b)
{
    return a < b ? a : b;
}

long __max(long a, long b)
{
    return a > b ? a : b;
}

long __clamp(long value, long limit)
{
    return __min(limit, __max(-limit, value));
}
