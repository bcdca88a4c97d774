#include <stdio.h>
#pragma unknown /* a comment
                                  that's long */ the reader's part

int main(void)
{
#if 0
    This isn't C.
#else
    puts("after an apostrophe");
#endif
#if 0
    Nor is it's "quote.
    /* a comment */ #else
    puts("after a comment");
#endif
    return 0;
}
