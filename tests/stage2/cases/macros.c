#include "show.h"
static int x = 2, y = 3, self = 4;
static int f(int a) { return a + 1000; }
static int g(int a) { return a + 2000; }

#define self (self + 1)
#define x (y * 10)
#define y (x + 1)
#define f(a) f(2 * (a))
#define alias f
#define same(a) a
#define call(m, a) m(a)
#define g(a) a + same
#define none() 7
#define spaced (a)
#define second(a, b) b
#define EMPTY
#define long_one(a, /* comment */ b) \
    ((a) - \
     (b))
  # /* a null directive */
#define const

#ifdef EMPTY
#  ifndef EMPTY
#    if 1.5 // don't
#      error "skipped"
#    elif defined(x)
#    else
#    endif
     double skipped = 1e+3; /*
#  else
     */ "/*"
#  else
#    define CHOSEN 1
#  endif
#else
#  include <missing.h>
#endif

int main(void)
{
    const int a = 5;
    SHOW(self), SHOW(same(same(self))), SHOW(x), SHOW(y), SHOW(f(f(1))), SHOW((f)(1)), SHOW(alias(2));
    SHOW(call(f, 3)), SHOW(same(f)(4)), SHOW(g(1)(2)), SHOW(none( )), SHOW(spaced), SHOW(CHOSEN EMPTY);
    SHOW(second((1, 2), "a,b)"[1])), SHOW(same(EMPTY) -same(-1));
    SHOW(long_one
         (9,
          4));
#undef self
#undef never_defined
    SHOW(se\
lf);
    return 0;
}
