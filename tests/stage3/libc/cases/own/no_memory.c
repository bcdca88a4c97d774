/* printf needs no memory, however long its text is, and may be called from a signal's handler. */
#include "../cases.h"
#include <float.h>
#include <signal.h>

enum { LONG = 3 * BUFSIZ };

static FILE *file;
static char text[LONG + 1];
static int count;

static void handler(int number)
{
    count = fprintf(file, "%s%*d%-*d%.*Lf", text, LONG, number, LONG, 7, LONG, LDBL_MAX);
}

static int byte_at(long place)
{
    CHECK(fseek(file, place, SEEK_SET) == 0);
    return getc(file);
}

int main(void)
{
    size_t size;

    CHECK((file = tmpfile()) != NULL);
    memset(text, 'a', LONG);
    for (size = 1 << 20; size > 0; size /= 2)
        while (malloc(size))
            continue;
    signal(SIGINT, handler);
    raise(SIGINT);
    CHECK(count == 4 * LONG + LDBL_MAX_10_EXP + 2 && ftell(file) == count);
    CHECK(byte_at(LONG - 1) == 'a' && getc(file) == ' ');
    CHECK(byte_at(2 * LONG - 1) == '0' + SIGINT && getc(file) == '7' && getc(file) == ' ');
    CHECK(byte_at(3 * LONG) == '1' && byte_at(count - LONG - 1) == '.');
    return 0;
}
