#include "../cases.h"

/* Scans a file and a string into raw bytes, and shows them and what is left of the file. */
static void try(const char *text, const char *format)
{
    long double targets[3][4];
    FILE *file = tmpfile();
    int pass, i, c;

    fputs(text, file);
    rewind(file);
    for (pass = 0; pass < 2; pass++) {
        memset(targets, 0x55, sizeof targets);
        printf("\n'%s' as '%s': %d ", text, format,
               pass ? fscanf(file, format, targets[0], targets[1], targets[2])
                    : sscanf(text, format, targets[0], targets[1], targets[2]));
        for (i = 0; i < 3; i++)
            print_bytes(targets[i], 10);
    }
    while ((c = getc(file)) != EOF)
        putchar(c);
    fclose(file);
}

int main(void)
{
    static const char *const texts[] = {
        "", "  ", "0", "12 34", "-12,+34", " 017 08", "abc def", "-", "1.5e3 .25", "5. -.5E-2z",
        "99999999999999999999 -1", "a-z]^", "% 5", "\351\352 1", "1 2 3", "."};
    static const char *const formats[] = {
        "%d", "%d%d", "%d,%d", "%i %i", "%hd%ld", "%u%lu", "%o%n", "%x %lX", "%2d%1d%n", "%*d%d",
        "%f%lf", "%Lg %e", "%2f%s", "%s%s", "%2s%c", "%c %c", "%2c%hn", "%[a-c]%n", "%[^ ]%*c%s",
        "%[]a-]%[^]]", "%3[0-9\351]%ln", "%%%d", " %n", "abc%n", "1 %d", "%*s%n", "", "%lld%zu"};
    static char long_number[30000];
    char word[20];
    size_t i, j;
    double real;
    int number;

    for (i = 0; i < COUNT(texts); i++)
        for (j = 0; j < COUNT(formats); j++)
            try(texts[i], formats[j]);
    try("0x1F -0XaB 0x7", "%i%x%p");
    memset(long_number, '0', sizeof long_number - 10);
    SHOW(sscanf(strcat(long_number, "42.5"), "%d", &number)), SHOW(number);
    SHOW(sscanf(long_number, "%lf", &real)), SHOW(real * 2);
    SHOW(scanf("%d%s", &number, word)), SHOW(number), puts(word);
    return 0;
}
