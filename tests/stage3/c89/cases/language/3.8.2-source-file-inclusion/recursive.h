/* Includes itself until a three-bit counter is full: eight levels. */
#ifndef STARTED
#define STARTED
static const char depth[] =
#include "recursive.h"
;
#else
"x"
#if !defined ONE
#define ONE
#include "recursive.h"
#elif !defined TWO
#undef ONE
#define TWO
#include "recursive.h"
#elif !defined FOUR
#undef ONE
#undef TWO
#define FOUR
#include "recursive.h"
#endif
#endif
