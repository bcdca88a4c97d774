#include <stdio.h>

static char *names[6] = {[1] = "old", [0 ... 4] = "many", [3] = "one"};

int main(void)
{
    for (int i = 0; i < 6; i++)
        puts(names[i] ? names[i] : "none");
    return 0;
}
