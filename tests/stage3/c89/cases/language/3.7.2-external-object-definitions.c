/* Tentative definitions, and definitions that come after their uses. */
#include "check.h"

int a = 1;
static int b = 2;
extern int c = 3;
int d;
static int e;
int a, d;
extern int a, b, c, d, e;
static int b, e;

int f, *to_f = &f, f = 6, f;
static int g;
int one_element[], neighbour = 7;
int sized_later[];
struct completed_later record;
static struct completed_later private_record;
const int constant;
static const char *const words[2];
extern int unused_and_undefined;
static int unused_and_undeclared_elsewhere(void);

static int peek(void) { return g + sized_later[2] + *words[1]; }

static int g = 8;
int sized_later[] = {1, 2, 3};
struct completed_later { long l[4]; };
static const char *const words[2] = {"", "\1"};
int after_record = 9;

int main(void)
{
    CHECK(a == 1 && b == 2 && c == 3 && d == 0 && e == 0 && *to_f == 6 && constant == 0);
    CHECK(peek() == 12 && one_element[0] == 0);
    one_element[0] = -1;
    memset(&record, -1, sizeof record);
    CHECK(neighbour == 7 && after_record == 9 && !d && !e && sizeof record == 32 && !private_record.l[3]);
    {
        extern int defined_last;
        CHECK(defined_last == 10);
    }
    return report();
}

int defined_last = 10;
