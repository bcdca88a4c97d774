/* What TinyCC's bounds checker expects of glibc. */

typedef int __int32_t;

/* musl has these three for glibc's programs, and declares them nowhere. */
const unsigned short **__ctype_b_loc(void);
const __int32_t **__ctype_tolower_loc(void);
const __int32_t **__ctype_toupper_loc(void);

/* glibc frees its own memory here, before leaks are reported. */
static void __libc_freeres(void)
{
}
