#include <stdio.h>

int main(void)
{
    printf("%d %d %d %d %d\n", __ORDER_LITTLE_ENDIAN__, __ORDER_BIG_ENDIAN__, __ORDER_PDP_ENDIAN__,
           __BYTE_ORDER__, __FLOAT_WORD_ORDER__);
    return 0;
}
