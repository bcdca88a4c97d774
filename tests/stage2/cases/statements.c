#include "show.h"

static int classify(long value)
{
    int result = 0;
    switch (value) {
    case -1:
        return 1;
    default:
        result += 10;
    case 1L << 32:
    case 'a':
        result += 100;
        break;
    case 0:
        switch ((unsigned char)(value - 1)) {
        case -1:
            return 2;
        case 255:
            result = 3;
            break;
        }
        if (0) {
        case 5:
            result = 4;
        }
    }
    return result;
}

static char narrow(int value) { return value; }
static long widen(unsigned char a, short b, unsigned c) { return a + b + (long)c; }
static void early(int stop) { if (stop) return; goto done; SHOW(0); done: SHOW(1); }

int main(void)
{
    int i, j;
    SHOW(classify(-1)), SHOW(classify(7)), SHOW(classify(1L << 32)), SHOW(classify(0)), SHOW(classify(5));
    switch (-1u) case -1: SHOW(1);
    for (i = 0; i < 5; i++) {
        switch (i) { case 1: continue; case 2: break; }
        for (j = 0;; j++)
            if (j == i)
                break;
        SHOW(j);
    }
    do {
        if (--i % 2)
            continue;
        SHOW(i);
    } while (i);
    while (i < 3)
        if (i++) if (i == 2) SHOW(20); else SHOW(30);
    goto done;
    while (i < 6) {
        SHOW(i);
    done:
        i++;
    }
    for (;;)
        break;
    SHOW(narrow(384)), SHOW(widen(257, 65535, -1)), early(1), early(0);
    SHOW(i++ && i++), SHOW(0 && i++), SHOW(i++ || i++), SHOW(i), SHOW(1L << 32 && 1), SHOW(1L << 32 ? 1 : 2);
    return 0;
}
