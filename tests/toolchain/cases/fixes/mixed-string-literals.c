#include <stdio.h>
#include <stddef.h>

static void show(const wchar_t *text, size_t size)
{
    for (size_t i = 0; i < size / sizeof *text; i++)
        printf("%x ", (unsigned)text[i]);
    puts("");
}

#define SHOW(text) show(text, sizeof text)

int main(void)
{
    wchar_t first[] = L"a" "b", last[5] = {"c" "" L"d"};
    int codes[] = {"ef"[1], "g" L"h"[1]};
    SHOW(first), SHOW(last), SHOW(codes);
    SHOW("i" L"\x1234" "\xe9" "é€");
    return 0;
}
