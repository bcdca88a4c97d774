#include <stdio.h>
#define PLACE 70 "both.y"
#define NAME "name.y"

int main(void)
{
#line 20 "parser.y"
    printf("%s:%d\n", __FILE__, __LINE__);
#line 010
    printf("%s:%d\n", __FILE__, __LINE__);
#line PLACE
    printf("%s:%d\n", __FILE__, __LINE__);
#line 5 NAME
    printf("%s:%d\n", __FILE__, __LINE__);
# 90 "/marker.y"
    printf("%s:%d\n", __FILE__, __LINE__);
    return 0;
}
