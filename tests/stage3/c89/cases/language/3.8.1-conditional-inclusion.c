/* #if computes in long and unsigned long, and skipped groups are barely read. */
#include "check.h"

#define ZERO 0
#define EMPTY
#define TWICE(x) (2 * (x))
#define PLUS +
#define ALIAS UNDEFINED
enum { ENUMERATOR = 1 };

#if !(defined ZERO && defined(EMPTY) && defined ( TWICE ) && !defined UNDEFINED && defined ALIAS)
#error defined
#endif
#if !defined __FILE__ || !defined(__LINE__) || !defined __STDC__ || !defined __DATE__
#error predefined macros
#endif
#if UNDEFINED || ENUMERATOR || ALIAS || int || sizeof || TWICE || true || EMPTY ZERO
#error names that are left count as 0
#endif
#if TWICE(TWICE(1) PLUS 1) != 6 || 010 != 8 || 0x10 != 16 || 1L != 1u
#error replacement
#endif
#if 2147483647 + 1 < 0 || 1 << 40 != 0x10000000000 || 0xffffffff + 1 == 0 || -0x80000000 > 0
#error int acts as long
#endif
#if -1 < 0u || 0u - 1 != 0xffffffffffffffff || ~0u >> 63 != 1 || 0x8000000000000000 < 0
#error unsigned acts as unsigned long
#endif
#if (1 ? -1 : 0u) < 0 || (0 ? 0u : -1) < 0 || -1 / 2u == 0 || -1 % 10u != 5
#error the usual conversions
#endif
#if -1 >> 1u > 0 || (0u < 1) - 2 > 0 || !0u - 2 > 0 || (1u && 1u) - 2 > 0 || (1u ? -1 : 0) > 0
#error results that stay signed
#endif
#if (1 < 2) << 40 == 0 || !0 << 40 == 0 || 'a' << 40 == 0 || defined ZERO << 40 == 0
#error results are long too
#endif
#if 0 && 1 / 0 || !(1 || 1 % 0) || (1 ? 0 : 1 / 0) || (0 ? 1 / 0 : 0)
#error operands that are not evaluated
#endif
#if 'a' != 97 || '\n' != 10 || '\377' >= 0 || L'a' != 97 || '\0'
#error character constants
#endif
#if 1 + 2 * 3 != 7 || 7 - 2 - 1 != 4 || (1 | 2 ^ 3 & 1) != 3 || -7 / 2 != -3 || - -+1 != 1 || \
    (0 ? 1 : 0 ? 2 : 3) != 3 || 3 > 2 > 1 || !(1 <= 1) || !(1 >= 1)
#error precedence
#endif

#if 0
#unknown directive
#include <no such file>
#define
#error skipped
#line nonsense
# 123 @ 09 1.2.3
#if any ( nonsense
#elif 1 / 0
#else
#error nested
#endif
#ifdef
#endif
/*
#endif
*/
"/*" '"'
text #endif
#elif 0
#error first elif
#elif 1
#define CHOSEN 1
#elif 1
#error only the first true group counts
#else
#error else
#endif

#ifdef UNDEFINED
#error ifdef
#elif defined ZERO /* a comment
over two lines */ && 1
#ifndef ZERO
#error ifndef
#else /* comment */
#define NESTED 2
#endif /* comment */
#endif

#if 0
  /* before */ # /* inside */ el\
se
#define SPLICED 3
	#	endif

#if 0
http://two slashes are no comment here /*
#endif */
#endif
#define SLASHES a//b

int main(void)
{
    CHECK(CHOSEN + NESTED + SPLICED == 6);
    CHECK_TEXT(SPELL(SLASHES), "a//b");
    return report();
}
