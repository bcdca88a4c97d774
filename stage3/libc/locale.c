/* The "C" locale, which is the only one (C89 4.4, 4.10.7, 4.10.8, 4.11.4): a character is a byte,
   and texts sort by their bytes. */
#include <locale.h>

/* Ten texts, of which only the decimal point is not empty; eight numbers, none of them given. */
static struct lconv conventions = {".",      "",       "",       "",       "",       "",
                                   "",       "",       "",       "",       CHAR_MAX, CHAR_MAX,
                                   CHAR_MAX, CHAR_MAX, CHAR_MAX, CHAR_MAX, CHAR_MAX, CHAR_MAX};

struct lconv *localeconv(void)
{
    return &conventions;
}

int strcoll(const char *a, const char *b)
{
    return strcmp(a, b);
}

size_t strxfrm(char *to, const char *from, size_t size)
{
    return snprintf(to, size, "%s", from);
}

int mblen(const char *text, size_t size)
{
    return mbtowc(NULL, text, size);
}

char *setlocale(int category, const char *name)
{
    int is_c = !name || !*name || strcmp(name, "C") == 0 || strcmp(name, "POSIX") == 0;
    return is_c && category >= LC_CTYPE && category <= LC_ALL ? "C" : NULL;
}

int mbtowc(wchar_t *wide, const char *text, size_t size)
{
    if (!text)
        return 0; /* there are no shift states */
    if (size == 0)
        return -1;
    if (wide)
        *wide = (unsigned char)*text;
    return *text != '\0';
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
    size_t count = 0;
    while (count < size && wctomb(text + count, wide[count]) > 0 && wide[count] != 0)
        count++;
    return count < size && wide[count] != 0 ? (size_t)-1 : count;
}
