#include <stdio.h>

enum { WHO = 1 };

int main(void)
{
    if (sizeof(enum { WHO = 2 }) == 0)
        (void)(enum { WHO = 3 })0;
    else
        printf("%d\n", WHO);
    do
        printf("%d\n", (enum { WHO = 4 })WHO);
    while (WHO != 1);
    switch (sizeof(enum { WHO = 5 }))
    default:
        printf("%d\n", WHO);
    while (!sizeof(enum { WHO = 6 }))
        ;
    printf("%d\n", WHO);
    return 0;
}
