#include <stdio.h>
#include <wchar.h>
#define \u00e9t\u00e9 5

int main(void)
{
    int caf\u00e9 = 1, \U00004e2d = 2;
    printf("%d\n", caf\U000000E9 + \u4e2d + \u00e9t\u00e9);
    printf("%s %s\n", "\u00e9a\u20ac1\U0001F600f\u0024", "\\u00e9");
    printf("%d %x %x\n", (int)wcslen(L"\u00e9abc"), L"\u20acd"[0], L'\U0001F600');
    return 0;
}
