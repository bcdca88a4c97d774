#include <math.h>
#include <stdio.h>

int main(int argc, char **argv)
{
    printf("hello %.0f\n", sqrt(argc * 16.0));
    return 0;
}
