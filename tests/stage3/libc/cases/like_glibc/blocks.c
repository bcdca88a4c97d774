/* memset, memcpy and memmove at each size, on both sides of where they change their method. */
#include <stdio.h>
#include <string.h>

static unsigned char bytes[640];

static void show_and_refill(void *result)
{
    unsigned long sum = 0;
    size_t i;
    for (i = 0; i < sizeof bytes; i++) {
        sum = sum * 31 + bytes[i];
        bytes[i] = (unsigned char)(i * 7 + 1);
    }
    printf(" %d:%lx", (int)((unsigned char *)result - bytes), sum);
}

int main(void)
{
    size_t size, shift;
    for (size = 0; size <= 300; size++) {
        shift = size % 9 + 1;
        show_and_refill(memset(bytes + shift, -(int)size, size));
        show_and_refill(memcpy(bytes + shift, bytes + 320, size));
        show_and_refill(memmove(bytes + 1, bytes + 1 + shift, size));
        show_and_refill(memmove(bytes + 1 + shift, bytes + 1, size));
        printf("\n");
    }
    return 0;
}
