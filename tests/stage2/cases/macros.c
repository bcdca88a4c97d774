#include "show.h"
static int y = 3, gone = 4;
static int f(int a) { return a + 1000; }
static int g(int a) { return a + 2000; }

#define gone (x + 1)
#define x (y * 10)
#define f(a) (3000 + 2 * (a))
#define PAIR 1, 2
#define second_of(pair) second(pair)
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
#    if 1.5 / don't
#      error "skipped"
#    elif defined(x)
#    else
#      pragma # endif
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
    SHOW(gone), SHOW(same(same(gone))), SHOW(second_of(PAIR)), SHOW(f(f(1))), SHOW((f)(1)), SHOW(alias(2));
    SHOW(call(f, 3)), SHOW(same(f)(4)), SHOW(g(1)(2)), SHOW(none( )), SHOW(spaced), SHOW(CHOSEN EMPTY);
    SHOW(second((1, 2), "a,b)"[1])), SHOW(same(EMPTY) -same(-1));
    SHOW(long_one
         (9,
          4));
#undef gone
#undef never_defined
    SHOW(gone);
    return 0;
}
