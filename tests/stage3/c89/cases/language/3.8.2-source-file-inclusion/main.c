/* Every form of #include, found from the including file, nested and repeated. */
#include"../check.h"
#  include /* comment */ <limits.h> /* comment */

#define stddef broken
#include <stddef.h>
#undef stddef
#define ANGLED <float.h>
#include ANGLED
#define HEADER(name) <name.h>
#include HEADER(stdarg)
#include "errno.h"

#define NAME(number) SPELL(nested/part##number.h)
#define item(n) n,
static const int items[] = {
#include NAME(x)
#undef item
#define item(n) -n,
#define QUOTED "nested/partx.h"
#include QUOTED
};

#include "recursive.h"
#include "guarded.h"
#include "guarded.h"
#undef GUARDED_H
#define guarded guarded_again
#include "guarded.h"

int main(void)
{
    va_list *declared = NULL;

    CHECK(INT_MAX > 0 && DBL_DIG > 0 && EDOM > 0 && !declared);
    CHECK(sizeof items == 4 * sizeof(int) && items[1] == 2 && items[3] == -2);
    CHECK(sizeof depth == 9 && guarded_again == 1 && SEEN_TWICE);
    CHECK(strstr(header_name, "guarded.h") && strstr(__FILE__, "main.c") && __LINE__ == 38);
    return report();
}
