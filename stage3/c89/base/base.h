/* What all of c89 stands on. */
#ifdef __MINIC__
#include "../../libc/include/stdarg.h"
#else
#include <stdarg.h>
#endif

/* Two built-ins, which minic and c89 both have. The tests supply them for gcc. */
long __syscall(long number, long a, long b, long c, long d, long e, long f);
#ifndef __HEXROOT__
const char *__file_text(const char *path);
#endif

#define COUNT(array) ((int)(sizeof(array) / sizeof((array)[0])))
#define MAXIMUM(a, b) ((a) > (b) ? (a) : (b))

/* The limits that the README states. The first three keep recursion within a 1 MB stack. */
enum { LIMIT_NESTING = 512, LIMIT_EXPRESSION_DEPTH = 2048, LIMIT_TYPE_PARTS = 4096 };
enum { LIMIT_INCLUDE_DEPTH = 200, LIMIT_SOURCES = 100000, LIMIT_SOURCE_BYTES = 64 << 20 };
enum { LIMIT_MACRO_PARAMETERS = 1024, LIMIT_MACRO_TOKENS = 8 << 20, LIMIT_MACRO_WORK = 32 << 20 };
enum { LIMIT_OBJECT_BYTES = 1 << 30, LIMIT_PROGRAM_BYTES = 1536 << 20 };
