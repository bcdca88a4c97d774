#include <stdio.h>
#define RECORD(name) struct name { char first; long second; }

#pragma pack(2)
#pragma pack(push)
RECORD(kept);
#pragma pack(1)
RECORD(changed);
#pragma pack(push, 0)
RECORD(natural);
#pragma pack(pop)
#pragma pack(pop)
RECORD(restored);

int main(void)
{
    printf("%zu %zu %zu %zu\n", sizeof(struct kept), sizeof(struct changed),
           sizeof(struct natural), sizeof(struct restored));
    return 0;
}
