/* Every function on random short texts over a small alphabet, so that they often match. */
#include "../cases.h"

static void fill(char *text)
{
    int length = below(4) ? below(5) : below(30);

    text[length] = '\0';
    while (length-- > 0)
        text[length] = "aaab,\351"[below(6)];
}

static void sign(int order)
{
    printf("%d ", (order > 0) - (order < 0));
}

static void place(const void *found, const char *text)
{
    printf("%ld ", found ? (long)((const char *)found - text) : -1L);
}

/* The errors of obsolete or special devices and protocols, for which the library has no words. */
static int is_obscure(int number)
{
    static const char others[] = {64, 65, 68, 69, 73, 76, 78, 79, 81, 82, 83, 85, 86, 94, 96, 109,
                                  118, 119, 120, (char)132, 0};

    return number < 60 || strchr(others, number);
}

int main(void)
{
    static char a[100], b[100], c[100];
    char *token;
    int round, number;

    for (round = 0; round < 3000; round++) {
        int size = below(34), letter = "ab,\351"[below(5)], from = below(20), to = below(20);

        fill(a);
        fill(b);
        if (round % 3 == 0)
            memcpy(b, a, size);
        sign(strcmp(a, b)), sign(strcoll(a, b)), sign(strncmp(a, b, size)), sign(memcmp(a, b, size));
        place(strchr(a, letter), a), place(strrchr(a, letter), a), place(memchr(a, letter, size), a);
        place(strstr(a, b), a), place(strpbrk(a, b), a);
        printf("%lu %lu %lu %lu ", strlen(a), strspn(a, b), strcspn(a, b), strxfrm(NULL, a, 0));
        place(memset(c, '.' + 256, sizeof c - 1), c), place(strncpy(c, a, size), c);
        print_bytes(c, 40);
        printf("%s ", strncat(strcat(strcpy(c, a), b), a, size));
        place(memmove(c + to, c + from, size), c), place(memcpy(c + 60, b, size), c);
        print_bytes(c, sizeof c);
        strxfrm(c, a, sizeof c);
        for (token = strtok(c, ","); token; token = strtok(NULL, ",b"))
            printf("[%s]", token);
        printf("%d\n", strtok(NULL, ",") == NULL);
    }
    for (number = -1; number <= 43; number++)
        puts(strerror(number));
    for (number = 44; number <= 134; number++)
        if (!is_obscure(number))
            puts(strerror(number));
    return 0;
}
