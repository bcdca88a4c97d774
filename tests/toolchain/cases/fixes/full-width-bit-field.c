#include <stdio.h>

struct gap { char first; int : 32; char last; };
union either { long : 64; char only; };
#pragma pack(1)
struct tight { unsigned low : 4, word : 32, high : 4; };
#pragma pack()

int main(void)
{
    struct gap gap = {1, 2};
    union either either = {3};
    struct tight tight = {4, 0xfffffff5, 6};
    printf("%d %d %d %zu\n", gap.first, gap.last, either.only, sizeof gap);
    printf("%d %d %x %d %zu\n", tight.low, tight.word > 0, tight.word, tight.high, sizeof tight);
    return 0;
}
