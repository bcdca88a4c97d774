/* What GCC's torture tests expect of gcc, though they are otherwise standard C. */
#define __INT_LEAST8_TYPE__ signed char
#define __INT16_TYPE__ short
#define __INT32_TYPE__ int
#define __INT64_TYPE__ long
#define __INTPTR_TYPE__ long
#define __UINT8_TYPE__ unsigned char
#define __UINT16_TYPE__ unsigned short
#define __UINT32_TYPE__ unsigned
#define __UINT_LEAST32_TYPE__ unsigned
#define __UINT64_TYPE__ unsigned long
#define __UINTPTR_TYPE__ unsigned long
#define __SIZEOF_SHORT__ 2
#define __SIZEOF_FLOAT__ 4
#define __SIZEOF_DOUBLE__ 8
#define __SCHAR_MAX__ 127
#define __FLT_MIN__ 0x1p-126f
#define __FLT_MAX__ 0x1.fffffep127f
#define __DBL_MAX__ 1.7976931348623157e308
#define __DBL_EPSILON__ 0x1p-52
#define __DBL_MANT_DIG__ 53
#define __DBL_MIN_EXP__ (-1021)
#define __LDBL_MAX__ 1.18973149535723176502e4932L

/* The library's functions under names of their own, since a test may declare them in any way. */
void __builtin_exit(int) __asm__("exit");
int __builtin_abs(int) __asm__("abs");
int __builtin_printf(const char *, ...) __asm__("printf");
int __builtin_sprintf(char *, const char *, ...) __asm__("sprintf");
int __builtin_snprintf(char *, unsigned long, const char *, ...) __asm__("snprintf");
double __builtin_fabs(double) __asm__("fabs");
float __builtin_fabsf(float) __asm__("fabsf");
long double __builtin_fabsl(long double) __asm__("fabsl");
double __builtin_copysign(double, double) __asm__("copysign");
float __builtin_copysignf(float, float) __asm__("copysignf");
long double __builtin_copysignl(long double, long double) __asm__("copysignl");
#define __builtin_inff() 1e5000f
#define __builtin_inf() 1e5000
#define __builtin_infl() 1e5000L
#define __builtin_huge_valf() 1e5000f
#define __builtin_huge_val() 1e5000
#define __builtin_huge_vall() 1e5000L
#define __builtin_nanf(tag) (0.0f / 0.0f)
#define __builtin_nan(tag) (0.0 / 0.0)
#define __builtin_nanl(tag) (0.0L / 0.0L)

/* TinyCC has these: __builtin_abort __builtin_malloc __builtin_free __builtin_memcmp
 * __builtin_memcpy __builtin_memmove __builtin_memset __builtin_strchr __builtin_strcmp
 * __builtin_strcpy __builtin_strlen __builtin_strncpy __builtin_offsetof __builtin_va_list
 * __builtin_va_start __builtin_va_arg __builtin_va_end */
