/* Labels, tags, each structure's members and ordinary identifiers do not clash. */
#include "check.h"

typedef struct s { struct s *s; int t; } s;
union t { char t; long s; };
enum e { e, t };
struct other { char padding[16]; int t; };

int main(void)
{
    s x;
    union t u;
    struct other other;
    enum e main = t;

    x.s = &x;
    x.t = 1;
    other.t = 2;
    u.s = 0;
    goto s;
e:
    {
        s s;
        s.s = x.s;
        CHECK(s.s->s->t + other.t + u.s + main + e == 4);
        goto main;
    }
s:
    goto e;
main:
    return report();
}
