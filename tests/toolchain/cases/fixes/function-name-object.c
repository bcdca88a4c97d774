#include <stdio.h>

static const char *other(void)
{
    return __func__;
}

int main(void)
{
    static const char *kept = __func__;
    printf("%zu %s %s %d\n", sizeof __func__, other(), __func__, kept == __func__);
    return 0;
}
