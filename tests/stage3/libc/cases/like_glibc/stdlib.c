#include "../cases.h"
#include <limits.h>
#include <locale.h>

static int compare(const void *a, const void *b)
{
    return memcmp(a, b, 3);
}

static void sorting(void)
{
    static char items[200][3];
    int count, i;

    for (count = 0; count <= 200; count += 1 + count / 8) {
        for (i = 0; i < count * 3; i++)
            items[i / 3][i % 3] = (char)('a' + below(4));
        qsort(items, count, 3, compare);
        printf("%.*s\n", count * 3, items[0]);
        for (i = 0; i < count; i++)
            CHECK(compare(bsearch(items[i], items, count, 3, compare), items[i]) == 0);
        SHOW(bsearch("bcb", items, count, 3, compare) != NULL);
        CHECK(!bsearch("AAA", items, count, 3, compare) && !bsearch("zzz", items, count, 3, compare));
    }
}

static void locales(void)
{
    struct lconv *c = localeconv();
    wchar_t wide[4] = {9, 9, 9, 9};
    char text[4] = "???";

    printf("%s %s %s\n", setlocale(LC_ALL, NULL), setlocale(LC_ALL, ""), setlocale(LC_TIME, "C"));
    SHOW(setlocale(LC_ALL, "no such") == NULL);
    printf("%s|%s%s%s%s%s%s%s%s%s|", c->decimal_point, c->thousands_sep, c->grouping,
           c->int_curr_symbol, c->currency_symbol, c->mon_decimal_point, c->mon_thousands_sep,
           c->mon_grouping, c->positive_sign, c->negative_sign);
    SHOW(c->int_frac_digits + c->frac_digits + c->p_cs_precedes + c->p_sep_by_space +
         c->n_cs_precedes + c->n_sep_by_space + c->p_sign_posn + c->n_sign_posn);
    SHOW(MB_CUR_MAX), SHOW(mblen(NULL, 0)), SHOW(mblen("", 1)), SHOW(mblen("ab", 2));
    SHOW(mbtowc(wide, "x", 1)), SHOW(wide[0]), SHOW(mbtowc(wide, "x", 0) < 0);
    SHOW(wctomb(NULL, 0)), SHOW(wctomb(text, L'y')), SHOW(wctomb(text, 0x100) < 0), puts(text);
    SHOW(mbstowcs(wide, "abcdef", 3)), SHOW(wide[3]), SHOW(mbstowcs(wide, "ab", 4)), SHOW(wide[2]);
    SHOW(wcstombs(text, L"pqr", 2)), puts(text), SHOW(wcstombs(text, L"s", 4)), puts(text);
    SHOW(wcstombs(text, L"\x100", 4) == (size_t)-1);
}

static void first(void)
{
    printf("registered first, with no newline");
}

static void late(void)
{
    puts("registered during exit");
}

static void second(void)
{
    puts("registered second");
    atexit(late);
}

int main(int argc, char **argv)
{
    int i;

    sorting();
    locales();
    SHOW(abs(-3) + abs(4)), SHOW(labs(-LONG_MAX));
    SHOW(div(-7, 2).quot), SHOW(div(-7, 2).rem), SHOW(ldiv(LONG_MIN, -3).quot), SHOW(ldiv(7, -2).rem);
    SHOW(argc), SHOW(argv[argc] == NULL);
    puts(getenv("SAMPLE"));
    SHOW(getenv("SAMPL") == NULL), SHOW(getenv("SAMPLES") == NULL);
    fflush(stdout);
    SHOW(system("echo $SAMPLE; exit 3")), SHOW(system(NULL) != 0);
    atexit(first);
    for (i = 0; i < 40; i++)
        CHECK(atexit(second) == 0);
    return 0;
}
