#include <stdio.h>
#define PRAGMA(words) _Pragma(#words)
#define PACKED(declaration) PRAGMA(pack(push, 1)) declaration; PRAGMA(pack(pop))
#define VALUE 1

_Pragma("STDC FP_CONTRACT OFF")
PACKED(struct tight { char first; int second; })
struct loose { char first; int second; };

PRAGMA(push_macro("VALUE"))
#undef VALUE
_Pragma ( "pop_macro(\"VALUE\")" )

int main(void)
{
    printf("%zu %zu %d\n", sizeof(struct tight), sizeof(struct loose), VALUE);
    return 0;
}
