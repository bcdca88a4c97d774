/* The "C" locale, which is the only one (C89 4.4, 4.10.7, 4.10.8, 4.11.4): a character is a byte,
   and texts sort by their bytes. */
#include "library.h"
#include <limits.h>
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

char *setlocale(int category, const char *name)
{
    if (category < LC_CTYPE || category > LC_ALL) /* the first and the last */
        return NULL;

    if (!name || !*name || strcmp(name, "C") == 0 || strcmp(name, "POSIX") == 0)
        return "C";
    return NULL;
}

/* An empty text, or CHAR_MAX, means that the locale has no such convention. */
struct lconv *localeconv(void)
{
    static struct lconv conventions = {
        ".",      /* decimal_point */
        "",       /* thousands_sep */
        "",       /* grouping */
        "",       /* int_curr_symbol */
        "",       /* currency_symbol */
        "",       /* mon_decimal_point */
        "",       /* mon_thousands_sep */
        "",       /* mon_grouping */
        "",       /* positive_sign */
        "",       /* negative_sign */
        CHAR_MAX, /* int_frac_digits */
        CHAR_MAX, /* frac_digits */
        CHAR_MAX, /* p_cs_precedes */
        CHAR_MAX, /* p_sep_by_space */
        CHAR_MAX, /* n_cs_precedes */
        CHAR_MAX, /* n_sep_by_space */
        CHAR_MAX, /* p_sign_posn */
        CHAR_MAX  /* n_sign_posn */
    };
    return &conventions;
}

/* --- The order of texts --- */

int strcoll(const char *a, const char *b)
{
    return strcmp(a, b);
}

size_t strxfrm(char *to, const char *from, size_t size)
{
    return snprintf(to, size, "%s", from);
}

/* --- Multibyte characters. A null text asks whether there are shift states: there are none. --- */

int mblen(const char *text, size_t size)
{
    return mbtowc(NULL, text, size);
}

int mbtowc(wchar_t *wide, const char *text, size_t size)
{
    if (!text)
        return 0;
    if (size == 0)
        return -1;

    if (wide)
        *wide = (unsigned char)*text;
    return *text == '\0' ? 0 : 1;
}

int wctomb(char *text, wchar_t wide)
{
    if (!text)
        return 0;
    if (wide < 0 || wide > UCHAR_MAX)
        return -1;

    *text = (char)wide;
    return 1;
}

size_t mbstowcs(wchar_t *wide, const char *text, size_t size)
{
    size_t count = 0;
    while (count < size && mbtowc(wide + count, text + count, 1) > 0)
        count++;
    return count;
}

size_t wcstombs(char *text, const wchar_t *wide, size_t size)
{
    size_t count;

    for (count = 0; count < size; count++) {
        if (wctomb(text + count, wide[count]) < 0)
            return (size_t)-1;
        if (wide[count] == 0)
            break;
    }
    return count;
}
